-- pg_dump --no-owner --no-privileges --column-inserts of the fourth stored format. Never edit it.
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
CREATE TABLE public.queue_large_upto_4 (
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
CREATE TABLE public.queue_large_4 (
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
CREATE TABLE public.queue_small_upto_4 (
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
CREATE TABLE public.queue_small_4 (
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
ALTER TABLE ONLY public.queue_large_upto_4 ATTACH PARTITION public.queue_large_4 FOR VALUES IN ('job-4');
ALTER TABLE ONLY public.queue_large_upto_3 ATTACH PARTITION public.queue_large_all FOR VALUES IN ('job', 'job-2');
ALTER TABLE ONLY public.queue_large_upto_4 ATTACH PARTITION public.queue_large_upto_3 FOR VALUES IN ('job', 'job-2', 'job-3');
ALTER TABLE ONLY public.queue_small_all ATTACH PARTITION public.queue_small FOR VALUES IN ('job');
ALTER TABLE ONLY public.queue_small_all ATTACH PARTITION public.queue_small_2 FOR VALUES IN ('job-2');
ALTER TABLE ONLY public.queue_small_upto_3 ATTACH PARTITION public.queue_small_3 FOR VALUES IN ('job-3');
ALTER TABLE ONLY public.queue_small_upto_4 ATTACH PARTITION public.queue_small_4 FOR VALUES IN ('job-4');
ALTER TABLE ONLY public.queue_small_upto_3 ATTACH PARTITION public.queue_small_all FOR VALUES IN ('job', 'job-2');
ALTER TABLE ONLY public.queue_small_upto_4 ATTACH PARTITION public.queue_small_upto_3 FOR VALUES IN ('job', 'job-2', 'job-3');
INSERT INTO public.content (id, owner, digest, stored_bytes) VALUES ('bf53c1f8-cc79-458e-a7a9-1f53608b4f3a', 'key:d63a62545ebf194c5f0559e6826a73df', '\xed131d98cebcb1e054077d259eb2583a7e120f394b194a436a292a1fa946b408', 4859);
INSERT INTO public.content (id, owner, digest, stored_bytes) VALUES ('ca239b01-babd-4217-90f5-85442dd9f0bb', 'key:d63a62545ebf194c5f0559e6826a73df', '\xef1f5673cb039e4a6facb4229a95a906ec6b554eafe440756fc95e30457bf74f', 2626);
INSERT INTO public.content (id, owner, digest, stored_bytes) VALUES ('d9d412c7-fe88-4ed6-8fbc-500b5fdbe5b7', 'key:d63a62545ebf194c5f0559e6826a73df', '\x0fbd6c320aed82092423fee9ed2165286baed4892154686b965df18ade5d542b', 2020);
INSERT INTO public.content (id, owner, digest, stored_bytes) VALUES ('f984bac4-8dec-4558-af63-c3ebac35b417', 'key:d63a62545ebf194c5f0559e6826a73df', '\x5bdd749457f9bd9cc4ed09ae412014b1e29db9c5a2f92bb61893c1f32b057758', 1190);
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('bf53c1f8-cc79-458e-a7a9-1f53608b4f3a', 'description', 0, '\x0200000004000000050000007370656e640b000000706c616e3d616e6e75616c09000000706c616e3d667265650c000000706c616e3d6d6f6e74686c790200000004000000636f64650a0000006964656e746966696572040000006e6f746504000000746578740200000073000000436f6c756d6e2022636f64652220776173206c656674206f75743a20697473206e756d6265727320646f206e6f74207365656d20746f206265206d6561737572656d656e747320286964656e746966696572292e20546f207573652069742c206c69737420697420696e20636f6c756d6e732e6500000044726f70706564203120726f7720776974682061206d697373696e672076616c756520696e20227370656e64222028666972737420696e206c696e652034292e20546f206b656570207375636820726f77732c20736574206d697373696e673d6d65616e2e0100000004000000706c616e0300000006000000616e6e75616c0400000066726565070000006d6f6e74686c7901000000');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('bf53c1f8-cc79-458e-a7a9-1f53608b4f3a', 'points', 0, '\x010000000400000010000000000000000000f03f000000000000f03f000000000000000000000000000000000000000000000840000000000000f03f00000000000000000000000000000000000000000040594000000000000000000000000000000000000000000000f03f0000000000c059400000000000000000000000000000f03f00000000000000000104000000000000000000f03f000000000000f03f000000000000f03f000000000000f03f');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('bf53c1f8-cc79-458e-a7a9-1f53608b4f3a', 'origin', 0, '\x010000000500000001000000020000000100000000000000010000000200000001040000006e616d650b000000416e6e426f43794469456405000000030000000500000007000000090000000b000000');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('bf53c1f8-cc79-458e-a7a9-1f53608b4f3a', 'preview', 0, '\x010000000400000074657874010000000100000004000000050000007370656e640b000000706c616e3d616e6e75616c09000000706c616e3d667265650c000000706c616e3d6d6f6e74686c7905000000020000000103000000416e6e0400000001000000000000f03f01000000000000f03f01000000000000000001000000000000000000030000000102000000426f0400000001000000000000084001000000000000f03f010000000000000000010000000000000000000400000001020000004379040000000001000000000000000001000000000000000001000000000000f03f0105000000010200000044690400000001000000000040594001000000000000000001000000000000000001000000000000f03f00060000000102000000456404000000010000000000c0594001000000000000000001000000000000f03f01000000000000000000');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('bf53c1f8-cc79-458e-a7a9-1f53608b4f3a', 'file-columns', 0, '\x0100000006000000040000006e616d65020000006964010100000000000000050000007370656e64060000006e756d6265720001000000000000010017000000312c3030332c30306e2f613130312c30303130332c30300500000004000000080000000b000000110000001700000004000000706c616e0800000063617465676f7279010100000000000001001e000000616e6e75616c616e6e75616c6d6f6e74686c796d6f6e74686c796672656505000000060000000c000000130000001a0000001e00000004000000636f6465040000006b657074010100000000000001000f000000303037303038303039303130303131050000000300000006000000090000000c0000000f00000001000000770600000077656967687400010000000000000100050000003131313131050000000100000002000000030000000400000005000000040000006e6f7465040000006b657074010100000000000001001100000066c3bc7220646963683d312b31613b627805000000090000000d0000000d0000001000000011000000');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('ca239b01-babd-4217-90f5-85442dd9f0bb', 'description', 0, '\x020000000300000007000000636f6c756d6e3109000000636f6c756d6e323d3109000000636f6c756d6e323d320100000007000000636f6c756d6e33150000006e6f74206c697374656420696e20636f6c756d6e73010000006600000044726f70706564203120726f7720776974682061206d697373696e672076616c756520696e2022636f6c756d6e31222028666972737420696e20726f772033292e20546f206b656570207375636820726f77732c20736574206d697373696e673d6d65616e2e0100000007000000636f6c756d6e32020000000100000031010000003201000000');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('ca239b01-babd-4217-90f5-85442dd9f0bb', 'points', 0, '\x020000000300000009000000cdcccc3d0000803f000000009a99993e0000803f0000000066661e41000000000000803f00');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('ca239b01-babd-4217-90f5-85442dd9f0bb', 'origin', 0, '\x01000000040000000100000002000000000000000000000000');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('ca239b01-babd-4217-90f5-85442dd9f0bb', 'preview', 0, '\x01000000030000006e7079000000000300000007000000636f6c756d6e3109000000636f6c756d6e323d3109000000636f6c756d6e323d320400000001000000000300000001000000a09999b93f01000000000000f03f0100000000000000000002000000000300000001000000403333d33f01000000000000f03f010000000000000000000300000000030000000001000000000000000001000000000000f03f0104000000000300000001000000c0cccc234001000000000000000001000000000000f03f00');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('ca239b01-babd-4217-90f5-85442dd9f0bb', 'file-columns', 0, '\x010000000300000007000000636f6c756d6e31060000006e756d6265720000010100000000000000000007000000636f6c756d6e320800000063617465676f7279010001000000000001000400000031313232040000000100000002000000030000000400000007000000636f6c756d6e33040000006b65707400010100000000010101000000040000000000e04000000041000010410000c07f0000');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('d9d412c7-fe88-4ed6-8fbc-500b5fdbe5b7', 'description', 0, '\x01000000020000000100000078010000007900000000010000006100000044726f70706564203120726f7720776974682061206d697373696e672076616c756520696e202278222028666972737420696e206c696e652033292e20546f206b656570207375636820726f77732c20736574206d697373696e673d6d65616e2e');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('d9d412c7-fe88-4ed6-8fbc-500b5fdbe5b7', 'points', 0, '\x010000000200000006000000000000000000f03f0000000000000040000000000000084000000000000000400000000000002240000000000000224000');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('d9d412c7-fe88-4ed6-8fbc-500b5fdbe5b7', 'origin', 0, '\x010000000400000001000000010000000100000000000000010000000200000001040000006e616d6504000000616263640400000001000000020000000300000004000000');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('d9d412c7-fe88-4ed6-8fbc-500b5fdbe5b7', 'preview', 0, '\x0100000004000000746578740100000001000000020000000100000078010000007904000000020000000101000000610200000001000000000000f03f01000000000000004000030000000101000000620200000000010000000000000c4001040000000101000000630200000001000000000000084001000000000000004000050000000101000000640200000001000000000000224001000000000000224000');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('d9d412c7-fe88-4ed6-8fbc-500b5fdbe5b7', 'file-columns', 0, '\x01000000030000000100000078060000006e756d62657200000001000000000000000001010100000001000000020000004e4101000000020000000100000079060000006e756d6265720000000100000001000000010001000000010000000000000000000c400000040000006e616d65020000006964010000000000000000');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('f984bac4-8dec-4558-af63-c3ebac35b417', 'description', 0, '\x010000000200000004000000765b305d04000000765b315d00000000010000005500000054686520636f6c756d6e2773206d65616e207374616e647320696e20666f722032206d697373696e672076616c75657320696e2022765b305d222c2022765b315d222028666972737420696e206c696e652033292e');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('f984bac4-8dec-4558-af63-c3ebac35b417', 'points', 0, '\x010000000200000006000000000000000000f03f0000000000000040000000000000144000000000000014400000000000002240000000000000204000');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('f984bac4-8dec-4558-af63-c3ebac35b417', 'origin', 0, '\x0100000003000000000000000100000000000000010000000200000000');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('f984bac4-8dec-4558-af63-c3ebac35b417', 'preview', 0, '\x01000000040000007465787401000000010000000200000004000000765b305d04000000765b315d0300000002000000000200000001000000000000f03f010000000000000040000300000000020000000100000000000014400100000000000014400004000000000200000001000000000000224001000000000000204000');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('f984bac4-8dec-4558-af63-c3ebac35b417', 'file-columns', 0, '\x0100000001000000010000007606000000766563746f720100000200000000000000010000000001010100000001000000020000004e410100000002000000');
INSERT INTO public.dataset (id, owner, content_id, stored_bytes, row_count, dropped_rows, expires_at) VALUES ('da122f28-5bca-4c55-99eb-dc761589d0b2', 'key:d63a62545ebf194c5f0559e6826a73df', 'ca239b01-babd-4217-90f5-85442dd9f0bb', 512, 3, 1, '2126-11-26 05:41:04.550598+00');
INSERT INTO public.dataset (id, owner, content_id, stored_bytes, row_count, dropped_rows, expires_at) VALUES ('36acbb1d-5c0c-4a63-b2ac-fca1b01e2255', 'key:d63a62545ebf194c5f0559e6826a73df', 'd9d412c7-fe88-4ed6-8fbc-500b5fdbe5b7', 512, 3, 1, '2126-11-26 05:41:04.801339+00');
INSERT INTO public.dataset (id, owner, content_id, stored_bytes, row_count, dropped_rows, expires_at) VALUES ('966f5188-f9b4-4e20-addf-bb0d40613338', 'key:d63a62545ebf194c5f0559e6826a73df', 'f984bac4-8dec-4558-af63-c3ebac35b417', 512, 3, 0, '2126-11-26 05:41:04.965232+00');
INSERT INTO public.dataset (id, owner, content_id, stored_bytes, row_count, dropped_rows, expires_at) VALUES ('213844bf-12cd-4406-80ff-863f32ec5382', 'key:d63a62545ebf194c5f0559e6826a73df', 'bf53c1f8-cc79-458e-a7a9-1f53608b4f3a', 512, 4, 1, '2126-11-26 05:41:05.426542+00');
INSERT INTO public.flyway_schema_history (installed_rank, version, description, type, script, checksum, installed_by, installed_on, execution_time, success) VALUES (1, '1', 'jobs and datasets', 'SQL', 'V1__jobs_and_datasets.sql', 172646349, 'postgres', '2026-12-20 05:40:49.139927', 192, true);
INSERT INTO public.flyway_schema_history (installed_rank, version, description, type, script, checksum, installed_by, installed_on, execution_time, success) VALUES (2, '2', 'settings documents', 'SQL', 'V2__settings_documents.sql', -479909478, 'postgres', '2026-12-20 05:40:49.452245', 97, true);
INSERT INTO public.flyway_schema_history (installed_rank, version, description, type, script, checksum, installed_by, installed_on, execution_time, success) VALUES (3, '3', 'queues of format 3', 'SQL', 'V3__queues_of_format_3.sql', 1437408800, 'postgres', '2026-12-20 05:40:49.608133', 96, true);
INSERT INTO public.flyway_schema_history (installed_rank, version, description, type, script, checksum, installed_by, installed_on, execution_time, success) VALUES (4, '4', 'queues of format 4', 'SQL', 'V4__queues_of_format_4.sql', 95525670, 'postgres', '2026-12-20 05:40:49.745976', 124, true);
INSERT INTO public.job (id, owner, created_at, idempotency_key, fingerprint, content_id, row_count, dimensions, input_bytes, working_bytes, stored_bytes, algorithm, k, k_min, k_max, facility_cost, epsilon, certify, effort, swap_size, seed, scaling, geometry, time_limit_nanos, dataset_id, state, attempt, lost_workers, cancel_requested, progress_phase, progress_fraction, progress_cost, progress_centers, started_at, finished_at, expires_at, failure_kind, failure_detail) VALUES ('60ceab8b-4975-41a7-a741-d87e5952c433', 'key:d63a62545ebf194c5f0559e6826a73df', '2026-12-20 05:41:05.020178+00', NULL, NULL, 'f984bac4-8dec-4558-af63-c3ebac35b417', 3, 2, 1190, 165324, 4388, 'kmeans', 2, NULL, NULL, NULL, 0.05, false, 'balanced', 2, 0, 'standardize', 'euclidean', 3600000000000, '966f5188-f9b4-4e20-addf-bb0d40613338', 'succeeded', 1, 0, false, 'polish', 1, 1.5, 2, '2026-12-20 05:41:05.094404+00', '2026-12-20 05:41:05.108948+00', '2126-11-26 05:41:05.108948+00', NULL, NULL);
INSERT INTO public.job (id, owner, created_at, idempotency_key, fingerprint, content_id, row_count, dimensions, input_bytes, working_bytes, stored_bytes, algorithm, k, k_min, k_max, facility_cost, epsilon, certify, effort, swap_size, seed, scaling, geometry, time_limit_nanos, dataset_id, state, attempt, lost_workers, cancel_requested, progress_phase, progress_fraction, progress_cost, progress_centers, started_at, finished_at, expires_at, failure_kind, failure_detail) VALUES ('16fc4bb9-342f-4b53-abbb-96522fe7524a', 'key:d63a62545ebf194c5f0559e6826a73df', '2026-12-20 05:41:05.454286+00', NULL, NULL, 'bf53c1f8-cc79-458e-a7a9-1f53608b4f3a', 4, 4, 4859, 198352, 4464, 'kmeans', 2, NULL, NULL, NULL, 0.05, false, 'balanced', 2, 0, 'none', 'euclidean', 3600000000000, '213844bf-12cd-4406-80ff-863f32ec5382', 'pending', 0, 0, false, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.job (id, owner, created_at, idempotency_key, fingerprint, content_id, row_count, dimensions, input_bytes, working_bytes, stored_bytes, algorithm, k, k_min, k_max, facility_cost, epsilon, certify, effort, swap_size, seed, scaling, geometry, time_limit_nanos, dataset_id, state, attempt, lost_workers, cancel_requested, progress_phase, progress_fraction, progress_cost, progress_centers, started_at, finished_at, expires_at, failure_kind, failure_detail) VALUES ('975a5371-0c4b-4f81-a0a6-3723da651427', 'key:d63a62545ebf194c5f0559e6826a73df', '2026-12-20 05:41:03.709891+00', NULL, NULL, 'bf53c1f8-cc79-458e-a7a9-1f53608b4f3a', 4, 4, 4859, 198384, 4464, 'kmeans', 2, NULL, NULL, NULL, 0.05, false, 'balanced', 2, 0, 'standardize', 'euclidean', 3600000000000, '213844bf-12cd-4406-80ff-863f32ec5382', 'succeeded', 1, 0, false, 'polish', 1, 1.0015993602558977, 2, '2026-12-20 05:41:04.052173+00', '2026-12-20 05:41:04.163544+00', '2126-11-26 05:41:04.163544+00', NULL, NULL);
INSERT INTO public.job (id, owner, created_at, idempotency_key, fingerprint, content_id, row_count, dimensions, input_bytes, working_bytes, stored_bytes, algorithm, k, k_min, k_max, facility_cost, epsilon, certify, effort, swap_size, seed, scaling, geometry, time_limit_nanos, dataset_id, state, attempt, lost_workers, cancel_requested, progress_phase, progress_fraction, progress_cost, progress_centers, started_at, finished_at, expires_at, failure_kind, failure_detail) VALUES ('50e789a8-de71-46ab-ba40-47e158d94fec', 'key:d63a62545ebf194c5f0559e6826a73df', '2026-12-20 05:41:04.600457+00', NULL, NULL, 'ca239b01-babd-4217-90f5-85442dd9f0bb', 3, 3, 2626, 181564, 4420, 'kmeans', 2, NULL, NULL, NULL, 0.05, false, 'balanced', 2, 0, 'standardize', 'euclidean', 3600000000000, 'da122f28-5bca-4c55-99eb-dc761589d0b2', 'succeeded', 1, 0, false, 'polish', 1, 0.0009562262705662668, 2, '2026-12-20 05:41:04.668528+00', '2026-12-20 05:41:04.685809+00', '2126-11-26 05:41:04.685809+00', NULL, NULL);
INSERT INTO public.job (id, owner, created_at, idempotency_key, fingerprint, content_id, row_count, dimensions, input_bytes, working_bytes, stored_bytes, algorithm, k, k_min, k_max, facility_cost, epsilon, certify, effort, swap_size, seed, scaling, geometry, time_limit_nanos, dataset_id, state, attempt, lost_workers, cancel_requested, progress_phase, progress_fraction, progress_cost, progress_centers, started_at, finished_at, expires_at, failure_kind, failure_detail) VALUES ('c44c72d4-a9b8-4c0a-b65e-9c0655620b10', 'key:d63a62545ebf194c5f0559e6826a73df', '2026-12-20 05:41:04.815752+00', NULL, NULL, 'd9d412c7-fe88-4ed6-8fbc-500b5fdbe5b7', 3, 2, 2020, 165324, 4388, 'kmeans', 2, NULL, NULL, NULL, 0.05, false, 'balanced', 2, 0, 'standardize', 'euclidean', 3600000000000, '36acbb1d-5c0c-4a63-b2ac-fca1b01e2255', 'succeeded', 1, 0, false, 'polish', 1, 0.17307692307692313, 2, '2026-12-20 05:41:04.869168+00', '2026-12-20 05:41:04.889597+00', '2126-11-26 05:41:04.889597+00', NULL, NULL);
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('975a5371-0c4b-4f81-a0a6-3723da651427', 'given-centers', 0, '\x010000000000');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('975a5371-0c4b-4f81-a0a6-3723da651427', 'result', 0, '\x0100000004000000080000000000000000000040000000000000f03f0000000000000000000000000000000000000000008059400000000000000000000000000000e03f000000000000e03f00090000006575636c696465616e040000000000000000004a4000000000000000000000000000000000000000000000000004000000fd6cb1a547014940000000000000f03f000000000000f03f000000000000f03f04000000050000007370656e640b000000706c616e3d616e6e75616c09000000706c616e3d667265650c000000706c616e3d6d6f6e74686c79020000000200000002000000020000000000000000000040000000000000004002000000122f97ff33344a3fe6f27f864603f03fcce5ff0c8d06f03f000000000000000009000000636f6e7665726765640000000000000200000073000000436f6c756d6e2022636f64652220776173206c656674206f75743a20697473206e756d6265727320646f206e6f74207365656d20746f206265206d6561737572656d656e747320286964656e746966696572292e20546f207573652069742c206c69737420697420696e20636f6c756d6e732e6500000044726f70706564203120726f7720776974682061206d697373696e672076616c756520696e20227370656e64222028666972737420696e206c696e652034292e20546f206b656570207375636820726f77732c20736574206d697373696e673d6d65616e2e05000000302e312e301900000031372e302e31352b362d44656269616e2d3164656231327531060000007363616c617202000000');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('975a5371-0c4b-4f81-a0a6-3723da651427', 'result-details', 0, '\x0100000000cce5ff0c8d06f03f00000100020000000000000000000040000000000000004002000000c0eecfecd479943fe4017935efa2e63f02000000e0eecfecd479943fe4017935efa2e63f00');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('975a5371-0c4b-4f81-a0a6-3723da651427', 'result-categories', 0, '\x010000000100000004000000706c616e0300000006000000616e6e75616c0400000066726565070000006d6f6e74686c7901000000');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('975a5371-0c4b-4f81-a0a6-3723da651427', 'assignment', 0, '\x01000000040000000000000000000000010000000100000004000000a0eecfecd479943fe0eecfecd479943fe4017935efa2e63fe4017935efa2e63f');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('50e789a8-de71-46ab-ba40-47e158d94fec', 'given-centers', 0, '\x010000000000');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('50e789a8-de71-46ab-ba40-47e158d94fec', 'result', 0, '\x010000000300000006000000f0ffffa79999c93f000000000000f03f0000000000000000000000c0cccc23400000000000000000000000000000f03f00090000006575636c696465616e030000000000006777770b40000000000000000000000000000000000300000005c5c4f01c4b1240000000000000f03f000000000000f03f0300000007000000636f6c756d6e3109000000636f6c756d6e323d3109000000636f6c756d6e323d32020000000200000001000000020000000000000000000040000000000000f03f02000000f2e0a24768554f3f0000000000000000f2e0a24768554f3f000000000000000009000000636f6e766572676564000000000000010000006600000044726f70706564203120726f7720776974682061206d697373696e672076616c756520696e2022636f6c756d6e31222028666972737420696e20726f772033292e20546f206b656570207375636820726f77732c20736574206d697373696e673d6d65616e2e05000000302e312e301900000031372e302e31352b362d44656269616e2d3164656231327531060000007363616c617202000000');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('50e789a8-de71-46ab-ba40-47e158d94fec', 'result-details', 0, '\x0100000000f2e0a24768554f3f00000100020000000000000000000040000000000000f03f02000000107f64e2fc63963f000000000000000002000000207f64e2fc63963f000000000000000000');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('50e789a8-de71-46ab-ba40-47e158d94fec', 'result-categories', 0, '\x010000000100000007000000636f6c756d6e32020000000100000031010000003201000000');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('50e789a8-de71-46ab-ba40-47e158d94fec', 'assignment', 0, '\x010000000300000000000000000000000100000003000000007f64e2fc63963f207f64e2fc63963f0000000000000000');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('c44c72d4-a9b8-4c0a-b65e-9c0655620b10', 'given-centers', 0, '\x010000000000');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('c44c72d4-a9b8-4c0a-b65e-9c0655620b10', 'result', 0, '\x010000000200000004000000000000000000004000000000000000400000000000002240000000000000224000090000006575636c696465616e0200000055555555555511405555555555551140020000009deac27edc310b40191b3f220e660a400200000001000000780100000079020000000200000001000000020000000000000000000040000000000000f03f02000000786227766227c63f0000000000000000786227766227c63f000000000000000009000000636f6e766572676564000000000000010000006100000044726f70706564203120726f7720776974682061206d697373696e672076616c756520696e202278222028666972737420696e206c696e652033292e20546f206b656570207375636820726f77732c20736574206d697373696e673d6d65616e2e05000000302e312e301900000031372e302e31352b362d44656269616e2d3164656231327531060000007363616c617202000000');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('c44c72d4-a9b8-4c0a-b65e-9c0655620b10', 'result-details', 0, '\x0100000000786227766227c63f00000100020000000000000000000040000000000000f03f020000009618fd08c0d3d23f0000000000000000020000009618fd08c0d3d23f000000000000000000');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('c44c72d4-a9b8-4c0a-b65e-9c0655620b10', 'assignment', 0, '\x0100000003000000000000000000000001000000030000009618fd08c0d3d23f9518fd08c0d3d23f0000000000000000');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('60ceab8b-4975-41a7-a741-d87e5952c433', 'given-centers', 0, '\x010000000000');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('60ceab8b-4975-41a7-a741-d87e5952c433', 'result', 0, '\x01000000020000000400000000000000000008400000000000000c400000000000002240000000000000204000090000006575636c696465616e0200000000000000000014400000000000001440020000003e2c0c70bd200a402e2109148e9803400200000004000000765b305d04000000765b315d020000000200000001000000020000000000000000000040000000000000f03f02000000000000000000f83f0000000000000000000000000000f83f000000000000000009000000636f6e766572676564000000000000010000005500000054686520636f6c756d6e2773206d65616e207374616e647320696e20666f722032206d697373696e672076616c75657320696e2022765b305d222c2022765b315d222028666972737420696e206c696e652033292e05000000302e312e301900000031372e302e31352b362d44656269616e2d3164656231327531060000007363616c617202000000');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('60ceab8b-4975-41a7-a741-d87e5952c433', 'result-details', 0, '\x0100000000000000000000f83f00000100020000000000000000000040000000000000f03f02000000aa4c58e87ab6eb3f000000000000000002000000aa4c58e87ab6eb3f000000000000000000');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('60ceab8b-4975-41a7-a741-d87e5952c433', 'assignment', 0, '\x010000000300000000000000000000000100000003000000aa4c58e87ab6eb3faa4c58e87ab6eb3f0000000000000000');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('16fc4bb9-342f-4b53-abbb-96522fe7524a', 'given-centers', 0, '\x010000000000');
INSERT INTO public.job_document (job_id, settings, failure) VALUES ('975a5371-0c4b-4f81-a0a6-3723da651427', '{"inputs": ["table"], "options": {"k": 2, "seed": 0, "effort": "balanced", "certify": false, "epsilon": 0.05, "scaling": "standardize", "geometry": "euclidean", "swapSize": 2, "algorithm": "kmeans", "datasetId": "213844bf-12cd-4406-80ff-863f32ec5382", "timeLimitSeconds": 3600.0}, "version": 1}', NULL);
INSERT INTO public.job_document (job_id, settings, failure) VALUES ('50e789a8-de71-46ab-ba40-47e158d94fec', '{"inputs": ["float32", "table"], "options": {"k": 2, "seed": 0, "effort": "balanced", "certify": false, "epsilon": 0.05, "scaling": "standardize", "geometry": "euclidean", "swapSize": 2, "algorithm": "kmeans", "datasetId": "da122f28-5bca-4c55-99eb-dc761589d0b2", "timeLimitSeconds": 3600.0}, "version": 1}', NULL);
INSERT INTO public.job_document (job_id, settings, failure) VALUES ('c44c72d4-a9b8-4c0a-b65e-9c0655620b10', '{"inputs": [], "options": {"k": 2, "seed": 0, "effort": "balanced", "certify": false, "epsilon": 0.05, "scaling": "standardize", "geometry": "euclidean", "swapSize": 2, "algorithm": "kmeans", "datasetId": "36acbb1d-5c0c-4a63-b2ac-fca1b01e2255", "timeLimitSeconds": 3600.0}, "version": 1}', NULL);
INSERT INTO public.job_document (job_id, settings, failure) VALUES ('60ceab8b-4975-41a7-a741-d87e5952c433', '{"inputs": [], "options": {"k": 2, "seed": 0, "effort": "balanced", "certify": false, "epsilon": 0.05, "scaling": "standardize", "geometry": "euclidean", "swapSize": 2, "algorithm": "kmeans", "datasetId": "966f5188-f9b4-4e20-addf-bb0d40613338", "timeLimitSeconds": 3600.0}, "version": 1}', NULL);
INSERT INTO public.job_document (job_id, settings, failure) VALUES ('16fc4bb9-342f-4b53-abbb-96522fe7524a', '{"inputs": ["table"], "options": {"k": 2, "seed": 0, "effort": "balanced", "certify": false, "epsilon": 0.05, "scaling": "none", "geometry": "euclidean", "swapSize": 2, "algorithm": "kmeans", "datasetId": "213844bf-12cd-4406-80ff-863f32ec5382", "timeLimitSeconds": 3600.0}, "version": 1}', NULL);
INSERT INTO public.queue_small_4 (task_name, task_instance, task_data, execution_time, picked, picked_by, last_success, last_failure, consecutive_failures, last_heartbeat, version, priority) VALUES ('job-4', '16fc4bb9-342f-4b53-abbb-96522fe7524a', NULL, '1970-01-01 00:00:00.001+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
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
ALTER TABLE ONLY public.queue_large_upto_4
    ADD CONSTRAINT queue_large_upto_4_pkey PRIMARY KEY (task_name, task_instance);
ALTER TABLE ONLY public.queue_large_upto_3
    ADD CONSTRAINT queue_large_upto_3_pkey PRIMARY KEY (task_name, task_instance);
ALTER TABLE ONLY public.queue_large_all
    ADD CONSTRAINT queue_large_all_pkey PRIMARY KEY (task_name, task_instance);
ALTER TABLE ONLY public.queue_large_2
    ADD CONSTRAINT queue_large_2_pkey PRIMARY KEY (task_name, task_instance);
ALTER TABLE ONLY public.queue_large_3
    ADD CONSTRAINT queue_large_3_pkey PRIMARY KEY (task_name, task_instance);
ALTER TABLE ONLY public.queue_large_4
    ADD CONSTRAINT queue_large_4_pkey PRIMARY KEY (task_name, task_instance);
ALTER TABLE ONLY public.queue_large
    ADD CONSTRAINT queue_large_pkey PRIMARY KEY (task_name, task_instance);
ALTER TABLE ONLY public.queue_small_upto_4
    ADD CONSTRAINT queue_small_upto_4_pkey PRIMARY KEY (task_name, task_instance);
ALTER TABLE ONLY public.queue_small_upto_3
    ADD CONSTRAINT queue_small_upto_3_pkey PRIMARY KEY (task_name, task_instance);
ALTER TABLE ONLY public.queue_small_all
    ADD CONSTRAINT queue_small_all_pkey PRIMARY KEY (task_name, task_instance);
ALTER TABLE ONLY public.queue_small_2
    ADD CONSTRAINT queue_small_2_pkey PRIMARY KEY (task_name, task_instance);
ALTER TABLE ONLY public.queue_small_3
    ADD CONSTRAINT queue_small_3_pkey PRIMARY KEY (task_name, task_instance);
ALTER TABLE ONLY public.queue_small_4
    ADD CONSTRAINT queue_small_4_pkey PRIMARY KEY (task_name, task_instance);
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
CREATE INDEX queue_large_upto_4_execution_time_idx ON ONLY public.queue_large_upto_4 USING btree (execution_time);
CREATE INDEX queue_large_upto_3_execution_time_idx ON ONLY public.queue_large_upto_3 USING btree (execution_time);
CREATE INDEX queue_large_all_execution_time_idx ON ONLY public.queue_large_all USING btree (execution_time);
CREATE INDEX queue_large_2_execution_time_idx ON public.queue_large_2 USING btree (execution_time);
CREATE INDEX queue_large_3_execution_time_idx ON public.queue_large_3 USING btree (execution_time);
CREATE INDEX queue_large_4_execution_time_idx ON public.queue_large_4 USING btree (execution_time);
CREATE INDEX queue_large_execution_time_idx ON public.queue_large USING btree (execution_time);
CREATE INDEX queue_small_upto_4_execution_time_idx ON ONLY public.queue_small_upto_4 USING btree (execution_time);
CREATE INDEX queue_small_upto_3_execution_time_idx ON ONLY public.queue_small_upto_3 USING btree (execution_time);
CREATE INDEX queue_small_all_execution_time_idx ON ONLY public.queue_small_all USING btree (execution_time);
CREATE INDEX queue_small_2_execution_time_idx ON public.queue_small_2 USING btree (execution_time);
CREATE INDEX queue_small_3_execution_time_idx ON public.queue_small_3 USING btree (execution_time);
CREATE INDEX queue_small_4_execution_time_idx ON public.queue_small_4 USING btree (execution_time);
CREATE INDEX queue_small_execution_time_idx ON public.queue_small USING btree (execution_time);
ALTER INDEX public.queue_large_all_execution_time_idx ATTACH PARTITION public.queue_large_2_execution_time_idx;
ALTER INDEX public.queue_large_all_pkey ATTACH PARTITION public.queue_large_2_pkey;
ALTER INDEX public.queue_large_upto_3_execution_time_idx ATTACH PARTITION public.queue_large_3_execution_time_idx;
ALTER INDEX public.queue_large_upto_3_pkey ATTACH PARTITION public.queue_large_3_pkey;
ALTER INDEX public.queue_large_upto_4_execution_time_idx ATTACH PARTITION public.queue_large_4_execution_time_idx;
ALTER INDEX public.queue_large_upto_4_pkey ATTACH PARTITION public.queue_large_4_pkey;
ALTER INDEX public.queue_large_upto_3_execution_time_idx ATTACH PARTITION public.queue_large_all_execution_time_idx;
ALTER INDEX public.queue_large_upto_3_pkey ATTACH PARTITION public.queue_large_all_pkey;
ALTER INDEX public.queue_large_all_execution_time_idx ATTACH PARTITION public.queue_large_execution_time_idx;
ALTER INDEX public.queue_large_all_pkey ATTACH PARTITION public.queue_large_pkey;
ALTER INDEX public.queue_large_upto_4_execution_time_idx ATTACH PARTITION public.queue_large_upto_3_execution_time_idx;
ALTER INDEX public.queue_large_upto_4_pkey ATTACH PARTITION public.queue_large_upto_3_pkey;
ALTER INDEX public.queue_small_all_execution_time_idx ATTACH PARTITION public.queue_small_2_execution_time_idx;
ALTER INDEX public.queue_small_all_pkey ATTACH PARTITION public.queue_small_2_pkey;
ALTER INDEX public.queue_small_upto_3_execution_time_idx ATTACH PARTITION public.queue_small_3_execution_time_idx;
ALTER INDEX public.queue_small_upto_3_pkey ATTACH PARTITION public.queue_small_3_pkey;
ALTER INDEX public.queue_small_upto_4_execution_time_idx ATTACH PARTITION public.queue_small_4_execution_time_idx;
ALTER INDEX public.queue_small_upto_4_pkey ATTACH PARTITION public.queue_small_4_pkey;
ALTER INDEX public.queue_small_upto_3_execution_time_idx ATTACH PARTITION public.queue_small_all_execution_time_idx;
ALTER INDEX public.queue_small_upto_3_pkey ATTACH PARTITION public.queue_small_all_pkey;
ALTER INDEX public.queue_small_all_execution_time_idx ATTACH PARTITION public.queue_small_execution_time_idx;
ALTER INDEX public.queue_small_all_pkey ATTACH PARTITION public.queue_small_pkey;
ALTER INDEX public.queue_small_upto_4_execution_time_idx ATTACH PARTITION public.queue_small_upto_3_execution_time_idx;
ALTER INDEX public.queue_small_upto_4_pkey ATTACH PARTITION public.queue_small_upto_3_pkey;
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
