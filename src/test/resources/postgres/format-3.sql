-- pg_dump --no-owner --no-privileges --column-inserts of the third stored format. Never edit it.
SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE public.content (
    id text NOT NULL COLLATE pg_catalog."C",
    owner text NOT NULL,
    digest bytea NOT NULL,
    stored_bytes bigint NOT NULL
);
CREATE TABLE public.content_chunk (
    parent_id text NOT NULL COLLATE pg_catalog."C",
    part text NOT NULL,
    "position" integer NOT NULL,
    bytes bytea NOT NULL
);
ALTER TABLE ONLY public.content_chunk ALTER COLUMN bytes SET STORAGE EXTERNAL;
CREATE TABLE public.dataset (
    id text NOT NULL COLLATE pg_catalog."C",
    owner text NOT NULL,
    content_id text NOT NULL COLLATE pg_catalog."C",
    stored_bytes bigint NOT NULL,
    row_count integer NOT NULL,
    dropped_rows integer NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE public.flyway_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);
CREATE TABLE public.job (
    id text NOT NULL COLLATE pg_catalog."C",
    owner text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    idempotency_key text,
    fingerprint text,
    content_id text NOT NULL COLLATE pg_catalog."C",
    row_count integer NOT NULL,
    dimensions integer NOT NULL,
    input_bytes bigint NOT NULL,
    working_bytes bigint NOT NULL,
    stored_bytes bigint NOT NULL,
    algorithm text NOT NULL,
    k integer,
    k_min integer,
    k_max integer,
    facility_cost double precision,
    epsilon double precision NOT NULL,
    certify boolean NOT NULL,
    effort text NOT NULL,
    swap_size integer NOT NULL,
    seed bigint NOT NULL,
    scaling text NOT NULL,
    geometry text NOT NULL,
    time_limit_nanos bigint NOT NULL,
    dataset_id text,
    state text NOT NULL,
    attempt integer NOT NULL,
    lost_workers integer NOT NULL,
    cancel_requested boolean NOT NULL,
    progress_phase text,
    progress_fraction double precision,
    progress_cost double precision,
    progress_centers integer,
    started_at timestamp with time zone,
    finished_at timestamp with time zone,
    expires_at timestamp with time zone,
    failure_kind text,
    failure_detail text
);
CREATE TABLE public.job_chunk (
    parent_id text NOT NULL COLLATE pg_catalog."C",
    part text NOT NULL,
    "position" integer NOT NULL,
    bytes bytea NOT NULL
);
ALTER TABLE ONLY public.job_chunk ALTER COLUMN bytes SET STORAGE EXTERNAL;
CREATE TABLE public.job_document (
    job_id text NOT NULL COLLATE pg_catalog."C",
    settings jsonb NOT NULL,
    failure jsonb
);
CREATE TABLE public.queue_large_upto_3 (
    task_name text NOT NULL,
    task_instance text NOT NULL COLLATE pg_catalog."C",
    task_data bytea,
    execution_time timestamp with time zone NOT NULL,
    picked boolean NOT NULL,
    picked_by text,
    last_success timestamp with time zone,
    last_failure timestamp with time zone,
    consecutive_failures integer,
    last_heartbeat timestamp with time zone,
    version bigint NOT NULL,
    priority smallint
)
PARTITION BY LIST (task_name);
CREATE TABLE public.queue_large_all (
    task_name text NOT NULL,
    task_instance text NOT NULL COLLATE pg_catalog."C",
    task_data bytea,
    execution_time timestamp with time zone NOT NULL,
    picked boolean NOT NULL,
    picked_by text,
    last_success timestamp with time zone,
    last_failure timestamp with time zone,
    consecutive_failures integer,
    last_heartbeat timestamp with time zone,
    version bigint NOT NULL,
    priority smallint
)
PARTITION BY LIST (task_name);
CREATE TABLE public.queue_large (
    task_name text NOT NULL,
    task_instance text NOT NULL COLLATE pg_catalog."C",
    task_data bytea,
    execution_time timestamp with time zone NOT NULL,
    picked boolean NOT NULL,
    picked_by text,
    last_success timestamp with time zone,
    last_failure timestamp with time zone,
    consecutive_failures integer,
    last_heartbeat timestamp with time zone,
    version bigint NOT NULL,
    priority smallint
);
CREATE TABLE public.queue_large_2 (
    task_name text NOT NULL,
    task_instance text NOT NULL COLLATE pg_catalog."C",
    task_data bytea,
    execution_time timestamp with time zone NOT NULL,
    picked boolean NOT NULL,
    picked_by text,
    last_success timestamp with time zone,
    last_failure timestamp with time zone,
    consecutive_failures integer,
    last_heartbeat timestamp with time zone,
    version bigint NOT NULL,
    priority smallint
);
CREATE TABLE public.queue_large_3 (
    task_name text NOT NULL,
    task_instance text NOT NULL COLLATE pg_catalog."C",
    task_data bytea,
    execution_time timestamp with time zone NOT NULL,
    picked boolean NOT NULL,
    picked_by text,
    last_success timestamp with time zone,
    last_failure timestamp with time zone,
    consecutive_failures integer,
    last_heartbeat timestamp with time zone,
    version bigint NOT NULL,
    priority smallint
);
CREATE TABLE public.queue_small_upto_3 (
    task_name text NOT NULL,
    task_instance text NOT NULL COLLATE pg_catalog."C",
    task_data bytea,
    execution_time timestamp with time zone NOT NULL,
    picked boolean NOT NULL,
    picked_by text,
    last_success timestamp with time zone,
    last_failure timestamp with time zone,
    consecutive_failures integer,
    last_heartbeat timestamp with time zone,
    version bigint NOT NULL,
    priority smallint
)
PARTITION BY LIST (task_name);
CREATE TABLE public.queue_small_all (
    task_name text NOT NULL,
    task_instance text NOT NULL COLLATE pg_catalog."C",
    task_data bytea,
    execution_time timestamp with time zone NOT NULL,
    picked boolean NOT NULL,
    picked_by text,
    last_success timestamp with time zone,
    last_failure timestamp with time zone,
    consecutive_failures integer,
    last_heartbeat timestamp with time zone,
    version bigint NOT NULL,
    priority smallint
)
PARTITION BY LIST (task_name);
CREATE TABLE public.queue_small (
    task_name text NOT NULL,
    task_instance text NOT NULL COLLATE pg_catalog."C",
    task_data bytea,
    execution_time timestamp with time zone NOT NULL,
    picked boolean NOT NULL,
    picked_by text,
    last_success timestamp with time zone,
    last_failure timestamp with time zone,
    consecutive_failures integer,
    last_heartbeat timestamp with time zone,
    version bigint NOT NULL,
    priority smallint
);
CREATE TABLE public.queue_small_2 (
    task_name text NOT NULL,
    task_instance text NOT NULL COLLATE pg_catalog."C",
    task_data bytea,
    execution_time timestamp with time zone NOT NULL,
    picked boolean NOT NULL,
    picked_by text,
    last_success timestamp with time zone,
    last_failure timestamp with time zone,
    consecutive_failures integer,
    last_heartbeat timestamp with time zone,
    version bigint NOT NULL,
    priority smallint
);
CREATE TABLE public.queue_small_3 (
    task_name text NOT NULL,
    task_instance text NOT NULL COLLATE pg_catalog."C",
    task_data bytea,
    execution_time timestamp with time zone NOT NULL,
    picked boolean NOT NULL,
    picked_by text,
    last_success timestamp with time zone,
    last_failure timestamp with time zone,
    consecutive_failures integer,
    last_heartbeat timestamp with time zone,
    version bigint NOT NULL,
    priority smallint
);
ALTER TABLE ONLY public.queue_large_all ATTACH PARTITION public.queue_large FOR VALUES IN ('job');
ALTER TABLE ONLY public.queue_large_all ATTACH PARTITION public.queue_large_2 FOR VALUES IN ('job-2');
ALTER TABLE ONLY public.queue_large_upto_3 ATTACH PARTITION public.queue_large_3 FOR VALUES IN ('job-3');
ALTER TABLE ONLY public.queue_large_upto_3 ATTACH PARTITION public.queue_large_all FOR VALUES IN ('job', 'job-2');
ALTER TABLE ONLY public.queue_small_all ATTACH PARTITION public.queue_small FOR VALUES IN ('job');
ALTER TABLE ONLY public.queue_small_all ATTACH PARTITION public.queue_small_2 FOR VALUES IN ('job-2');
ALTER TABLE ONLY public.queue_small_upto_3 ATTACH PARTITION public.queue_small_3 FOR VALUES IN ('job-3');
ALTER TABLE ONLY public.queue_small_upto_3 ATTACH PARTITION public.queue_small_all FOR VALUES IN ('job', 'job-2');
INSERT INTO public.content (id, owner, digest, stored_bytes) VALUES ('d6b52e5c-9ec6-4a4a-a7eb-c58d90adefb1', 'key:d63a62545ebf194c5f0559e6826a73df', '\xed8d9f3eb7fe0a8c12017356d55e908e238dd97f650afdb04a1e7da8373152ed', 700);
INSERT INTO public.content (id, owner, digest, stored_bytes) VALUES ('fa63655d-b810-4d92-9280-9469ce2c9c31', 'key:d63a62545ebf194c5f0559e6826a73df', '\xf1831abc6043d80c6b74b0917b0f6421dedfced63a4f6918101e6786bc4a7694', 1132);
INSERT INTO public.content (id, owner, digest, stored_bytes) VALUES ('3d14d52b-60d3-431f-97a5-93d19f2785eb', 'key:d63a62545ebf194c5f0559e6826a73df', '\x19fc4b2559de912910c887d7d716f59c0990cbcefcb38341930ab608d5673b8d', 564);
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('d6b52e5c-9ec6-4a4a-a7eb-c58d90adefb1', 'description', 0, '\x010000000200000007000000636f6c756d6e3107000000636f6c756d6e320000000000000000');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('d6b52e5c-9ec6-4a4a-a7eb-c58d90adefb1', 'points', 0, '\x020000000200000008000000cdcccc3dcdcc4c3e9a99993e3333333f66661e416f12833a9a9921419a9919bf00');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('d6b52e5c-9ec6-4a4a-a7eb-c58d90adefb1', 'origin', 0, '\x010000000400000000000000000000000000000000');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('d6b52e5c-9ec6-4a4a-a7eb-c58d90adefb1', 'preview', 0, '\x01000000030000006e7079000000000200000007000000636f6c756d6e3107000000636f6c756d6e320400000001000000000200000001000000a09999b93f01000000a09999c93f0002000000000200000001000000403333d33f01000000606666e63f0003000000000200000001000000c0cccc234001000000e04d62503f0004000000000200000001000000403333244001000000403333e3bf00');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('fa63655d-b810-4d92-9280-9469ce2c9c31', 'description', 0, '\x010000000200000007000000636f6c756d6e3107000000636f6c756d6e3200000000010000006600000044726f70706564203120726f7720776974682061206d697373696e672076616c756520696e2022636f6c756d6e31222028666972737420696e20726f772033292e20546f206b656570207375636820726f77732c20736574206d697373696e673d6d65616e2e');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('fa63655d-b810-4d92-9280-9469ce2c9c31', 'points', 0, '\x02000000020000000800000000000000000000000000000000000040000020410000000000002041000000400104000000000000000000f03f0000000000000840000000000000f03f000000000000f03f');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('fa63655d-b810-4d92-9280-9469ce2c9c31', 'origin', 0, '\x01000000050000000100000002000000000000000000000000');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('fa63655d-b810-4d92-9280-9469ce2c9c31', 'preview', 0, '\x01000000030000006e7079000000000200000007000000636f6c756d6e3107000000636f6c756d6e320500000001000000000200000001000000000000000001000000000000000000020000000002000000010000000000000000010000000000000040000300000000020000000001000000000000f03f010400000000020000000100000000000024400100000000000000000005000000000200000001000000000000244001000000000000004000');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('3d14d52b-60d3-431f-97a5-93d19f2785eb', 'description', 0, '\x010000000200000007000000636f6c756d6e3107000000636f6c756d6e320000000000000000');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('3d14d52b-60d3-431f-97a5-93d19f2785eb', 'points', 0, '\x020000000200000006000000000000000000803f000020410000803f0000b0400000803f00');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('3d14d52b-60d3-431f-97a5-93d19f2785eb', 'origin', 0, '\x010000000300000000000000000000000000000000');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('3d14d52b-60d3-431f-97a5-93d19f2785eb', 'preview', 0, '\x01000000030000006e7079000000000200000007000000636f6c756d6e3107000000636f6c756d6e320300000001000000000200000001000000000000000001000000000000f03f0002000000000200000001000000000000244001000000000000f03f0003000000000200000001000000000000164001000000000000f03f00');
INSERT INTO public.dataset (id, owner, content_id, stored_bytes, row_count, dropped_rows, expires_at) VALUES ('c1ff59b9-907d-4465-b710-58102c153df6', 'key:d63a62545ebf194c5f0559e6826a73df', 'd6b52e5c-9ec6-4a4a-a7eb-c58d90adefb1', 512, 4, 0, '2126-11-26 04:54:06.957055+00');
INSERT INTO public.dataset (id, owner, content_id, stored_bytes, row_count, dropped_rows, expires_at) VALUES ('6bf1daf7-d0cd-4d73-b336-430cd635bbd7', 'key:d63a62545ebf194c5f0559e6826a73df', 'fa63655d-b810-4d92-9280-9469ce2c9c31', 512, 4, 1, '2126-11-26 04:54:09.316696+00');
INSERT INTO public.dataset (id, owner, content_id, stored_bytes, row_count, dropped_rows, expires_at) VALUES ('dc40b807-3d3b-4c0f-9cf6-94cd0187edc6', 'key:d63a62545ebf194c5f0559e6826a73df', '3d14d52b-60d3-431f-97a5-93d19f2785eb', 512, 3, 0, '2126-11-26 04:54:09.485254+00');
INSERT INTO public.flyway_schema_history (installed_rank, version, description, type, script, checksum, installed_by, installed_on, execution_time, success) VALUES (1, '1', 'jobs and datasets', 'SQL', 'V1__jobs_and_datasets.sql', 172646349, 'locus', '2026-12-20 04:53:52.967814', 234, true);
INSERT INTO public.flyway_schema_history (installed_rank, version, description, type, script, checksum, installed_by, installed_on, execution_time, success) VALUES (2, '2', 'settings documents', 'SQL', 'V2__settings_documents.sql', -479909478, 'locus', '2026-12-20 04:53:53.464911', 116, true);
INSERT INTO public.flyway_schema_history (installed_rank, version, description, type, script, checksum, installed_by, installed_on, execution_time, success) VALUES (3, '3', 'queues of format 3', 'SQL', 'V3__queues_of_format_3.sql', 1437408800, 'locus', '2026-12-20 04:53:53.688087', 63, true);
INSERT INTO public.job (id, owner, created_at, idempotency_key, fingerprint, content_id, row_count, dimensions, input_bytes, working_bytes, stored_bytes, algorithm, k, k_min, k_max, facility_cost, epsilon, certify, effort, swap_size, seed, scaling, geometry, time_limit_nanos, dataset_id, state, attempt, lost_workers, cancel_requested, progress_phase, progress_fraction, progress_cost, progress_centers, started_at, finished_at, expires_at, failure_kind, failure_detail) VALUES ('08b5f8f2-83a7-4efe-ad45-b054d5626ae2', 'key:d63a62545ebf194c5f0559e6826a73df', '2026-12-20 04:54:09.534372+00', NULL, NULL, 'fa63655d-b810-4d92-9280-9469ce2c9c31', 4, 2, 1207, 167380, 4483, 'kmeans', 2, NULL, NULL, NULL, 0.05, false, 'thorough', 3, 0, 'none', 'euclidean', 3600000000000, '6bf1daf7-d0cd-4d73-b336-430cd635bbd7', 'pending', 0, 0, false, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.job (id, owner, created_at, idempotency_key, fingerprint, content_id, row_count, dimensions, input_bytes, working_bytes, stored_bytes, algorithm, k, k_min, k_max, facility_cost, epsilon, certify, effort, swap_size, seed, scaling, geometry, time_limit_nanos, dataset_id, state, attempt, lost_workers, cancel_requested, progress_phase, progress_fraction, progress_cost, progress_centers, started_at, finished_at, expires_at, failure_kind, failure_detail) VALUES ('19bfef3e-234b-402f-afd0-a835e85430ab', 'key:d63a62545ebf194c5f0559e6826a73df', '2026-12-20 04:54:03.687932+00', NULL, NULL, 'd6b52e5c-9ec6-4a4a-a7eb-c58d90adefb1', 4, 2, 700, 165584, 4400, 'kmeans', 2, NULL, NULL, NULL, 0.05, false, 'balanced', 2, 0, 'none', 'euclidean', 3600000000000, 'c1ff59b9-907d-4465-b710-58102c153df6', 'succeeded', 1, 0, false, 'polish', 1, 0.3456006615812667, 2, '2026-12-20 04:54:04.108998+00', '2026-12-20 04:54:05.837436+00', '2126-11-26 04:54:05.837436+00', NULL, NULL);
INSERT INTO public.job (id, owner, created_at, idempotency_key, fingerprint, content_id, row_count, dimensions, input_bytes, working_bytes, stored_bytes, algorithm, k, k_min, k_max, facility_cost, epsilon, certify, effort, swap_size, seed, scaling, geometry, time_limit_nanos, dataset_id, state, attempt, lost_workers, cancel_requested, progress_phase, progress_fraction, progress_cost, progress_centers, started_at, finished_at, expires_at, failure_kind, failure_detail) VALUES ('9d1237b7-5e76-478f-9c1b-c6b35700be65', 'key:d63a62545ebf194c5f0559e6826a73df', '2026-12-20 04:54:07.062152+00', NULL, NULL, 'fa63655d-b810-4d92-9280-9469ce2c9c31', 4, 2, 1132, 166768, 4528, 'sos-fl', NULL, NULL, NULL, 10, 0.05, false, 'balanced', 2, 0, 'none', 'euclidean', 3600000000000, '6bf1daf7-d0cd-4d73-b336-430cd635bbd7', 'succeeded', 1, 0, false, 'polish', 1, 25, 2, '2026-12-20 04:54:07.202298+00', '2026-12-20 04:54:07.366782+00', '2126-11-26 04:54:07.366782+00', NULL, NULL);
INSERT INTO public.job (id, owner, created_at, idempotency_key, fingerprint, content_id, row_count, dimensions, input_bytes, working_bytes, stored_bytes, algorithm, k, k_min, k_max, facility_cost, epsilon, certify, effort, swap_size, seed, scaling, geometry, time_limit_nanos, dataset_id, state, attempt, lost_workers, cancel_requested, progress_phase, progress_fraction, progress_cost, progress_centers, started_at, finished_at, expires_at, failure_kind, failure_detail) VALUES ('2a348e87-41d1-4436-9bb7-e6432688329e', 'key:d63a62545ebf194c5f0559e6826a73df', '2026-12-20 04:54:08.018899+00', NULL, NULL, 'fa63655d-b810-4d92-9280-9469ce2c9c31', 4, 2, 1207, 167380, 4483, 'kmeans', 2, NULL, NULL, NULL, 0.05, false, 'balanced', 2, 0, 'none', 'euclidean', 3600000000000, '6bf1daf7-d0cd-4d73-b336-430cd635bbd7', 'succeeded', 1, 0, false, 'start', 1, 6, 2, '2026-12-20 04:54:08.121346+00', '2026-12-20 04:54:08.26922+00', '2126-11-26 04:54:08.26922+00', NULL, NULL);
INSERT INTO public.job (id, owner, created_at, idempotency_key, fingerprint, content_id, row_count, dimensions, input_bytes, working_bytes, stored_bytes, algorithm, k, k_min, k_max, facility_cost, epsilon, certify, effort, swap_size, seed, scaling, geometry, time_limit_nanos, dataset_id, state, attempt, lost_workers, cancel_requested, progress_phase, progress_fraction, progress_cost, progress_centers, started_at, finished_at, expires_at, failure_kind, failure_detail) VALUES ('5f523732-d84b-44f3-8e76-f1b21607276f', 'key:d63a62545ebf194c5f0559e6826a73df', '2026-12-20 04:54:09.211907+00', NULL, NULL, 'fa63655d-b810-4d92-9280-9469ce2c9c31', 4, 2, 1132, 166768, 4528, 'sos-fl', NULL, NULL, NULL, 10, 0.05, false, 'thorough', 3, 0, 'none', 'euclidean', 3600000000000, '6bf1daf7-d0cd-4d73-b336-430cd635bbd7', 'pending', 0, 0, false, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('19bfef3e-234b-402f-afd0-a835e85430ab', 'given-centers', 0, '\x010000000000');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('19bfef3e-234b-402f-afd0-a835e85430ab', 'result', 0, '\x010000000200000004000000000000a89999c93f000000c8ccccdc3f000000000000244000001019022bd3bf00090000006575636c696465616e00000000000000000200000007000000636f6c756d6e3107000000636f6c756d6e32020000000200000002000000020000000000000000000040000000000000004002000000dda3701d5c8fc23f4e330b5c48adc93f96ebbd3c521ed63f000000000000000009000000636f6e766572676564000000000000010000007c000000436f6c756d6e2022636f6c756d6e312220636172726965732039392e312025206f66207468652076617269616e63652c20736f20746865206f746865727320626172656c7920636f756e742e20496620746865697220756e697473206469666665722c20757365207363616c696e673d7374616e64617264697a652e05000000302e312e301900000031372e302e31352b362d44656269616e2d31646562313275310a000000766563746f722d32353602000000');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('19bfef3e-234b-402f-afd0-a835e85430ab', 'result-details', 0, '\x010000000096ebbd3c521ed63f000001000200000000000000000000400000000000000040020000002796c7e4863bd13fa6cda1a2d944d43f020000002796c7e4863bd13fa6cda1a2d944d43f00');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('19bfef3e-234b-402f-afd0-a835e85430ab', 'assignment', 0, '\x010000000400000000000000000000000100000001000000040000002796c7e4863bd13f2796c7e4863bd13fa6cda1a2d944d43fa6cda1a2d944d43f');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('9d1237b7-5e76-478f-9c1b-c6b35700be65', 'given-centers', 0, '\x010000000000');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('9d1237b7-5e76-478f-9c1b-c6b35700be65', 'result', 0, '\x0100000002000000040000000000000000000000000000000000f83f0000000000002440000000000000f03f00090000006575636c696465616e00000000000000000200000007000000636f6c756d6e3107000000636f6c756d6e32020000000200000002000000020000000000000000001040000000000000004002000000000000000000084000000000000000400000000000001440000000000000344009000000636f6e766572676564000000000000010000006600000044726f70706564203120726f7720776974682061206d697373696e672076616c756520696e2022636f6c756d6e31222028666972737420696e20726f772033292e20546f206b656570207375636820726f77732c20736574206d697373696e673d6d65616e2e05000000302e312e301900000031372e302e31352b362d44656269616e2d31646562313275310a000000766563746f722d32353602000000');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('9d1237b7-5e76-478f-9c1b-c6b35700be65', 'result-details', 0, '\x0100000000000000000000144000000100020000000000000000001040000000000000004002000000000000000000e83f000000000000f03f02000000000000000000f83f000000000000f03f00');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('9d1237b7-5e76-478f-9c1b-c6b35700be65', 'assignment', 0, '\x01000000040000000000000000000000010000000100000004000000000000000000f83f000000000000e03f000000000000f03f000000000000f03f');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('2a348e87-41d1-4436-9bb7-e6432688329e', 'given-centers', 0, '\x010000000000');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('2a348e87-41d1-4436-9bb7-e6432688329e', 'candidates', 0, '\x020000000200000006000000000000000000803f000020410000803f0000b0400000803f0003000000000000000000f87f000000000000f87f000000000000f87f03000000000000000000f87f000000000000f87f000000000000f87f03000000000000030000000000000000000000000000000000000000');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('2a348e87-41d1-4436-9bb7-e6432688329e', 'result', 0, '\x0100000002000000040000000000000000000000000000000000f03f0000000000002440000000000000f03f00090000006575636c696465616e00000000000000000200000007000000636f6c756d6e3107000000636f6c756d6e32020000000200000002000000020000000000000000001040000000000000004002000000000000000000104000000000000000400000000000001840000000000000000009000000636f6e76657267656400000000000002000000010100005468697320616e7377657220636f6d65732066726f6d206120736572766572206f6620616e206561726c6965722072656c656173652c20776869636820646f6573206e6f74206b6e6f772074686973206a6f62277320616c676f726974686d206f7220636f6e73747261696e74732e205468652063656e7472657320616e642074686520636f7374206172652072696768742c20627574207265717565737420616e6420737365206d6179206e6f742062652c20616e6420736f6d65206669656c647320617265206d697373696e672e2047657420746865206a6f6220616761696e206f6e6365206576657279207365727665722069732075706772616465642e6600000044726f70706564203120726f7720776974682061206d697373696e672076616c756520696e2022636f6c756d6e31222028666972737420696e20726f772033292e20546f206b656570207375636820726f77732c20736574206d697373696e673d6d65616e2e05000000302e312e301900000031372e302e31352b362d44656269616e2d31646562313275310a000000766563746f722d32353602000000');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('2a348e87-41d1-4436-9bb7-e6432688329e', 'result-details', 0, '\x01000000010000000000001840000100000000000018400101020000000000000001000000020000000000000000001040000000000000004002000000000000000000f03f000000000000f03f02000000000000000000f03f000000000000f03f00');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('2a348e87-41d1-4436-9bb7-e6432688329e', 'assignment', 0, '\x01000000040000000000000000000000010000000100000004000000000000000000f03f000000000000f03f000000000000f03f000000000000f03f');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('5f523732-d84b-44f3-8e76-f1b21607276f', 'given-centers', 0, '\x010000000000');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('08b5f8f2-83a7-4efe-ad45-b054d5626ae2', 'given-centers', 0, '\x010000000000');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('08b5f8f2-83a7-4efe-ad45-b054d5626ae2', 'candidates', 0, '\x020000000200000006000000000000000000803f000020410000803f0000b0400000803f0003000000000000000000f87f000000000000f87f000000000000f87f03000000000000000000f87f000000000000f87f000000000000f87f03000000000000030000000000000000000000000000000000000000');
INSERT INTO public.job_document (job_id, settings, failure) VALUES ('19bfef3e-234b-402f-afd0-a835e85430ab', '{"inputs": ["float32"], "options": {"k": 2, "seed": 0, "effort": "balanced", "certify": false, "epsilon": 0.05, "scaling": "none", "geometry": "euclidean", "swapSize": 2, "algorithm": "kmeans", "datasetId": "c1ff59b9-907d-4465-b710-58102c153df6", "timeLimitSeconds": 3600.0}, "version": 1}', NULL);
INSERT INTO public.job_document (job_id, settings, failure) VALUES ('9d1237b7-5e76-478f-9c1b-c6b35700be65', '{"inputs": ["float32"], "options": {"seed": 0, "effort": "balanced", "certify": false, "epsilon": 0.05, "scaling": "none", "geometry": "euclidean", "swapSize": 2, "algorithm": "sos-fl", "datasetId": "6bf1daf7-d0cd-4d73-b336-430cd635bbd7", "facilityCost": 10.0, "timeLimitSeconds": 3600.0}, "version": 1}', NULL);
INSERT INTO public.job_document (job_id, settings, failure) VALUES ('2a348e87-41d1-4436-9bb7-e6432688329e', '{"inputs": ["candidates", "float32"], "options": {"k": 2, "seed": 0, "effort": "balanced", "certify": false, "epsilon": 0.05, "scaling": "none", "geometry": "euclidean", "swapSize": 2, "algorithm": "kmedian", "datasetId": "6bf1daf7-d0cd-4d73-b336-430cd635bbd7", "timeLimitSeconds": 3600.0, "candidatesDatasetId": "dc40b807-3d3b-4c0f-9cf6-94cd0187edc6"}, "version": 1}', NULL);
INSERT INTO public.job_document (job_id, settings, failure) VALUES ('5f523732-d84b-44f3-8e76-f1b21607276f', '{"inputs": ["float32"], "options": {"seed": 0, "effort": "thorough", "certify": false, "epsilon": 0.05, "scaling": "none", "geometry": "euclidean", "swapSize": 3, "algorithm": "sos-fl", "datasetId": "6bf1daf7-d0cd-4d73-b336-430cd635bbd7", "facilityCost": 10.0, "timeLimitSeconds": 3600.0}, "version": 1}', NULL);
INSERT INTO public.job_document (job_id, settings, failure) VALUES ('08b5f8f2-83a7-4efe-ad45-b054d5626ae2', '{"inputs": ["candidates", "float32"], "options": {"k": 2, "seed": 0, "effort": "thorough", "certify": false, "epsilon": 0.05, "scaling": "none", "geometry": "euclidean", "swapSize": 3, "algorithm": "kmedian", "datasetId": "6bf1daf7-d0cd-4d73-b336-430cd635bbd7", "timeLimitSeconds": 3600.0, "candidatesDatasetId": "dc40b807-3d3b-4c0f-9cf6-94cd0187edc6"}, "version": 1}', NULL);
INSERT INTO public.queue_large_3 (task_name, task_instance, task_data, execution_time, picked, picked_by, last_success, last_failure, consecutive_failures, last_heartbeat, version, priority) VALUES ('job-3', '5f523732-d84b-44f3-8e76-f1b21607276f', NULL, '1970-01-01 00:00:00.001+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
INSERT INTO public.queue_large_3 (task_name, task_instance, task_data, execution_time, picked, picked_by, last_success, last_failure, consecutive_failures, last_heartbeat, version, priority) VALUES ('job-3', '08b5f8f2-83a7-4efe-ad45-b054d5626ae2', NULL, '1970-01-01 00:00:00.002+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
ALTER TABLE ONLY public.content_chunk
    ADD CONSTRAINT content_chunk_pkey PRIMARY KEY (parent_id, part, "position");
ALTER TABLE ONLY public.content
    ADD CONSTRAINT content_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.dataset
    ADD CONSTRAINT dataset_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY public.job_chunk
    ADD CONSTRAINT job_chunk_pkey PRIMARY KEY (parent_id, part, "position");
ALTER TABLE ONLY public.job_document
    ADD CONSTRAINT job_document_pkey PRIMARY KEY (job_id);
ALTER TABLE ONLY public.job
    ADD CONSTRAINT job_owner_idempotency_key_key UNIQUE (owner, idempotency_key);
ALTER TABLE ONLY public.job
    ADD CONSTRAINT job_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.queue_large_upto_3
    ADD CONSTRAINT queue_large_upto_3_pkey PRIMARY KEY (task_name, task_instance);
ALTER TABLE ONLY public.queue_large_all
    ADD CONSTRAINT queue_large_all_pkey PRIMARY KEY (task_name, task_instance);
ALTER TABLE ONLY public.queue_large_2
    ADD CONSTRAINT queue_large_2_pkey PRIMARY KEY (task_name, task_instance);
ALTER TABLE ONLY public.queue_large_3
    ADD CONSTRAINT queue_large_3_pkey PRIMARY KEY (task_name, task_instance);
ALTER TABLE ONLY public.queue_large
    ADD CONSTRAINT queue_large_pkey PRIMARY KEY (task_name, task_instance);
ALTER TABLE ONLY public.queue_small_upto_3
    ADD CONSTRAINT queue_small_upto_3_pkey PRIMARY KEY (task_name, task_instance);
ALTER TABLE ONLY public.queue_small_all
    ADD CONSTRAINT queue_small_all_pkey PRIMARY KEY (task_name, task_instance);
ALTER TABLE ONLY public.queue_small_2
    ADD CONSTRAINT queue_small_2_pkey PRIMARY KEY (task_name, task_instance);
ALTER TABLE ONLY public.queue_small_3
    ADD CONSTRAINT queue_small_3_pkey PRIMARY KEY (task_name, task_instance);
ALTER TABLE ONLY public.queue_small
    ADD CONSTRAINT queue_small_pkey PRIMARY KEY (task_name, task_instance);
CREATE INDEX content_by_digest ON public.content USING btree (owner, digest);
CREATE INDEX dataset_by_content ON public.dataset USING btree (content_id);
CREATE INDEX dataset_by_expiry ON public.dataset USING btree (expires_at);
CREATE INDEX flyway_schema_history_s_idx ON public.flyway_schema_history USING btree (success);
CREATE INDEX job_by_content ON public.job USING btree (content_id);
CREATE INDEX job_by_expiry ON public.job USING btree (expires_at);
CREATE INDEX job_by_position ON public.job USING btree (owner, created_at, id);
CREATE INDEX job_pending ON public.job USING btree (owner) WHERE (state = 'pending'::text);
CREATE INDEX queue_large_upto_3_execution_time_idx ON ONLY public.queue_large_upto_3 USING btree (execution_time);
CREATE INDEX queue_large_all_execution_time_idx ON ONLY public.queue_large_all USING btree (execution_time);
CREATE INDEX queue_large_2_execution_time_idx ON public.queue_large_2 USING btree (execution_time);
CREATE INDEX queue_large_3_execution_time_idx ON public.queue_large_3 USING btree (execution_time);
CREATE INDEX queue_large_execution_time_idx ON public.queue_large USING btree (execution_time);
CREATE INDEX queue_small_upto_3_execution_time_idx ON ONLY public.queue_small_upto_3 USING btree (execution_time);
CREATE INDEX queue_small_all_execution_time_idx ON ONLY public.queue_small_all USING btree (execution_time);
CREATE INDEX queue_small_2_execution_time_idx ON public.queue_small_2 USING btree (execution_time);
CREATE INDEX queue_small_3_execution_time_idx ON public.queue_small_3 USING btree (execution_time);
CREATE INDEX queue_small_execution_time_idx ON public.queue_small USING btree (execution_time);
ALTER INDEX public.queue_large_all_execution_time_idx ATTACH PARTITION public.queue_large_2_execution_time_idx;
ALTER INDEX public.queue_large_all_pkey ATTACH PARTITION public.queue_large_2_pkey;
ALTER INDEX public.queue_large_upto_3_execution_time_idx ATTACH PARTITION public.queue_large_3_execution_time_idx;
ALTER INDEX public.queue_large_upto_3_pkey ATTACH PARTITION public.queue_large_3_pkey;
ALTER INDEX public.queue_large_upto_3_execution_time_idx ATTACH PARTITION public.queue_large_all_execution_time_idx;
ALTER INDEX public.queue_large_upto_3_pkey ATTACH PARTITION public.queue_large_all_pkey;
ALTER INDEX public.queue_large_all_execution_time_idx ATTACH PARTITION public.queue_large_execution_time_idx;
ALTER INDEX public.queue_large_all_pkey ATTACH PARTITION public.queue_large_pkey;
ALTER INDEX public.queue_small_all_execution_time_idx ATTACH PARTITION public.queue_small_2_execution_time_idx;
ALTER INDEX public.queue_small_all_pkey ATTACH PARTITION public.queue_small_2_pkey;
ALTER INDEX public.queue_small_upto_3_execution_time_idx ATTACH PARTITION public.queue_small_3_execution_time_idx;
ALTER INDEX public.queue_small_upto_3_pkey ATTACH PARTITION public.queue_small_3_pkey;
ALTER INDEX public.queue_small_upto_3_execution_time_idx ATTACH PARTITION public.queue_small_all_execution_time_idx;
ALTER INDEX public.queue_small_upto_3_pkey ATTACH PARTITION public.queue_small_all_pkey;
ALTER INDEX public.queue_small_all_execution_time_idx ATTACH PARTITION public.queue_small_execution_time_idx;
ALTER INDEX public.queue_small_all_pkey ATTACH PARTITION public.queue_small_pkey;
ALTER TABLE ONLY public.content_chunk
    ADD CONSTRAINT content_chunk_parent_id_fkey FOREIGN KEY (parent_id) REFERENCES public.content(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.dataset
    ADD CONSTRAINT dataset_content_id_fkey FOREIGN KEY (content_id) REFERENCES public.content(id);
ALTER TABLE ONLY public.job_chunk
    ADD CONSTRAINT job_chunk_parent_id_fkey FOREIGN KEY (parent_id) REFERENCES public.job(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.job
    ADD CONSTRAINT job_content_id_fkey FOREIGN KEY (content_id) REFERENCES public.content(id);
ALTER TABLE ONLY public.job_document
    ADD CONSTRAINT job_document_job_id_fkey FOREIGN KEY (job_id) REFERENCES public.job(id) ON DELETE CASCADE;
