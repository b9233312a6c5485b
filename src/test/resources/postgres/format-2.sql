-- pg_dump --no-owner --no-privileges --column-inserts of the second stored format. Never edit it.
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
ALTER TABLE ONLY public.queue_large_all ATTACH PARTITION public.queue_large FOR VALUES IN ('job');
ALTER TABLE ONLY public.queue_large_all ATTACH PARTITION public.queue_large_2 FOR VALUES IN ('job-2');
ALTER TABLE ONLY public.queue_small_all ATTACH PARTITION public.queue_small FOR VALUES IN ('job');
ALTER TABLE ONLY public.queue_small_all ATTACH PARTITION public.queue_small_2 FOR VALUES IN ('job-2');
INSERT INTO public.content (id, owner, digest, stored_bytes) VALUES ('f4030ee2-69eb-4e5c-92db-3ee5cf43526e', 'key:d63a62545ebf194c5f0559e6826a73df', '\x96add16786f3e3e7e02402b54f883ee24dd2ca538331e1554136112ab3458126', 1292);
INSERT INTO public.content (id, owner, digest, stored_bytes) VALUES ('96402969-f1b0-48dc-892c-c0b520d0348c', 'key:d63a62545ebf194c5f0559e6826a73df', '\xdb896d94227dc03eaf48aef35468117d601ce015f7f3da0fdbf5dbbe12f6e6db', 1125);
INSERT INTO public.content (id, owner, digest, stored_bytes) VALUES ('aca02d14-5234-48d8-82ff-30e4988c0abe', 'key:d63a62545ebf194c5f0559e6826a73df', '\x595e2a64ad4aa0b85ff95d6f9434935c6d5b314208842c411766a29721d1e778', 953);
INSERT INTO public.content (id, owner, digest, stored_bytes) VALUES ('df2a3f3c-2d43-477a-b288-83984da59ab2', 'key:d63a62545ebf194c5f0559e6826a73df', '\x2951dc0bcb2eb52a8c107c332345fd745dcced7d0696f45d9b0fca838364c892', 252);
INSERT INTO public.content (id, owner, digest, stored_bytes) VALUES ('7d48efa8-982f-408c-bc4f-fe6df3c0a118', 'key:d63a62545ebf194c5f0559e6826a73df', '\x22f34d2a9cf7776cc844298bf153dfb46ba284aec72434e7349a911480b8406f', 220);
INSERT INTO public.content (id, owner, digest, stored_bytes) VALUES ('dafb7fc0-7f94-4b1a-baf0-32124f80d7e2', 'key:d63a62545ebf194c5f0559e6826a73df', '\x47085dc27679c1bda79ce61c7804796e594a556019857711d33c723421d546d6', 158);
INSERT INTO public.content (id, owner, digest, stored_bytes) VALUES ('526fda4c-4b20-418b-a07b-ecf82178a663', 'key:d63a62545ebf194c5f0559e6826a73df', '\xd0fe2ce4cdde92832e3eeefcdbe89441f039ed3fa1a13506964ebef5cbd3fea5', 142);
INSERT INTO public.content (id, owner, digest, stored_bytes) VALUES ('97c5c044-2225-416d-98e9-57b60ba8ae52', 'key:d63a62545ebf194c5f0559e6826a73df', '\xbeb291cef6bf7e61b7b09ed3ba7c2d2384f0432400ea75612a96c2e42529fdc8', 126);
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('f4030ee2-69eb-4e5c-92db-3ee5cf43526e', 'description', 0, '\x0100000002000000030000006c6174030000006c6f6e00000000010000006300000044726f70706564203120726f7720776974682061206d697373696e672076616c756520696e20226c6174222028666972737420696e206c696e652033292e20546f206b656570207375636820726f77732c20736574206d697373696e673d6d65616e2e');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('f4030ee2-69eb-4e5c-92db-3ee5cf43526e', 'points', 0, '\x0100000002000000080000003333333333f34d4066666666666625409a99999999d94d409a999999999925403333333333334e403333333333331540cdcccccccc4c4e409a9999999999194001040000000000000000001c40000000000000f03f0000000000000840000000000000f03f');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('f4030ee2-69eb-4e5c-92db-3ee5cf43526e', 'origin', 0, '\x010000000500000001000000010000000100000000000000010000000200000001040000006e616d65140000004f736c6f676170c3857342657267656e566f73730500000004000000070000000a0000001000000014000000');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('f4030ee2-69eb-4e5c-92db-3ee5cf43526e', 'preview', 0, '\x010000000400000074657874010000000100000002000000030000006c6174030000006c6f6e050000000200000001040000004f736c6f02000000013333333333f34d4001666666666666254000030000000103000000676170020000000001000000000000f03f01040000000103000000c3857302000000019a99999999d94d40019a999999999925400005000000010600000042657267656e02000000013333333333334e4001333333333333154000060000000104000000566f73730200000001cdcccccccc4c4e40019a9999999999194000');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('f4030ee2-69eb-4e5c-92db-3ee5cf43526e', 'siting-values', 0, '\x010000000104000000000000000000084000000000000000400000000000000040000000000000f03f000000');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('96402969-f1b0-48dc-892c-c0b520d0348c', 'description', 0, '\x0100000002000000030000006c6f6e030000006c617400000000010000006300000044726f70706564203120726f7720776974682061206d697373696e672076616c756520696e20226c6f6e222028666972737420696e206c696e652032292e20546f206b656570207375636820726f77732c20736574206d697373696e673d6d65616e2e');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('96402969-f1b0-48dc-892c-c0b520d0348c', 'points', 0, '\x0100000002000000060000003333333333332540cdcccccccccc4d4000000000000016403333333333334e40cdcccccccccc21409a99999999594e4000');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('96402969-f1b0-48dc-892c-c0b520d0348c', 'origin', 0, '\x0100000004000000010000000000000001000000000000000100000002000000010400000073697465120000006c6f73744472c3b862616b41726e61476f6c04000000040000000b0000000f00000012000000');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('96402969-f1b0-48dc-892c-c0b520d0348c', 'preview', 0, '\x010000000400000074657874010000000100000002000000030000006c6f6e030000006c6174040000000200000001040000006c6f73740200000000010000000000004e40010300000001070000004472c3b862616b0200000001333333333333254001cdcccccccccc4d400004000000010400000041726e6102000000010000000000001640013333333333334e4000050000000103000000476f6c0200000001cdcccccccccc2140019a99999999594e4000');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('96402969-f1b0-48dc-892c-c0b520d0348c', 'siting-values', 0, '\x01000000000103000000000000000000f87f0000000000003440000000000000144001030000000000000000001040000000000000f87f00000000000000400103000000010000');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('aca02d14-5234-48d8-82ff-30e4988c0abe', 'description', 0, '\x0100000001000000010000007800000000010000006100000044726f70706564203120726f7720776974682061206d697373696e672076616c756520696e202278222028666972737420696e206c696e652033292e20546f206b656570207375636820726f77732c20736574206d697373696e673d6d65616e2e');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('aca02d14-5234-48d8-82ff-30e4988c0abe', 'points', 0, '\x0100000001000000040000000000000000000000000000000000f03f0000000000000840000000000000594000');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('aca02d14-5234-48d8-82ff-30e4988c0abe', 'origin', 0, '\x010000000500000001000000010000000100000000000000010000000200000001040000006e616d650700000041676170424344050000000100000004000000050000000600000007000000');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('aca02d14-5234-48d8-82ff-30e4988c0abe', 'preview', 0, '\x010000000400000074657874010000000100000001000000010000007805000000020000000101000000410100000001000000000000000000030000000103000000676170010000000001040000000101000000420100000001000000000000f03f00050000000101000000430100000001000000000000084000060000000101000000440100000001000000000000594000');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('aca02d14-5234-48d8-82ff-30e4988c0abe', 'siting-values', 0, '\x010000000104000000000000000000f03f000000000000004000000000000010400000000000002040000000');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('df2a3f3c-2d43-477a-b288-83984da59ab2', 'description', 0, '\x010000000200000007000000636f6c756d6e3107000000636f6c756d6e320000000000000000');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('df2a3f3c-2d43-477a-b288-83984da59ab2', 'points', 0, '\x0100000002000000080000000000000000000000000000000000000000000000000000000000000000000040000000000000244000000000000000000000000000002440000000000000004000');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('df2a3f3c-2d43-477a-b288-83984da59ab2', 'origin', 0, '\x010000000400000000000000000000000000000000');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('df2a3f3c-2d43-477a-b288-83984da59ab2', 'siting-values', 0, '\x010000000104000000000000000000f03f00000000000000400000000000000040000000000000f03f000000');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('7d48efa8-982f-408c-bc4f-fe6df3c0a118', 'description', 0, '\x010000000200000007000000636f6c756d6e3107000000636f6c756d6e320000000000000000');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('7d48efa8-982f-408c-bc4f-fe6df3c0a118', 'points', 0, '\x0100000002000000080000000000000000000000000000000000000000000000000000000000000000000040000000000000244000000000000000000000000000002440000000000000004000');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('7d48efa8-982f-408c-bc4f-fe6df3c0a118', 'origin', 0, '\x010000000400000000000000000000000000000000');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('dafb7fc0-7f94-4b1a-baf0-32124f80d7e2', 'description', 0, '\x010000000100000007000000636f6c756d6e310000000000000000');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('dafb7fc0-7f94-4b1a-baf0-32124f80d7e2', 'points', 0, '\x0100000001000000050000000000000000000000000000000000f03f00000000000000400000000000000840000000000000104000');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('dafb7fc0-7f94-4b1a-baf0-32124f80d7e2', 'origin', 0, '\x010000000500000000000000000000000000000000');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('dafb7fc0-7f94-4b1a-baf0-32124f80d7e2', 'siting-values', 0, '\x01000000010500000000000000000010400000000000001040000000000000104000000000000010400000000000000c40000000');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('526fda4c-4b20-418b-a07b-ecf82178a663', 'description', 0, '\x010000000100000007000000636f6c756d6e310000000000000000');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('526fda4c-4b20-418b-a07b-ecf82178a663', 'points', 0, '\x0100000001000000040000000000000000000000000000000000f03f0000000000000040000000000000084000');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('526fda4c-4b20-418b-a07b-ecf82178a663', 'origin', 0, '\x010000000400000000000000000000000000000000');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('526fda4c-4b20-418b-a07b-ecf82178a663', 'siting-values', 0, '\x0100000001040000000000000000001c40000000000000184000000000000010400000000000000440000000');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('97c5c044-2225-416d-98e9-57b60ba8ae52', 'description', 0, '\x010000000100000007000000636f6c756d6e310000000000000000');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('97c5c044-2225-416d-98e9-57b60ba8ae52', 'points', 0, '\x0100000001000000030000000000000000000000000000000000f03f000000000000224000');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('97c5c044-2225-416d-98e9-57b60ba8ae52', 'origin', 0, '\x010000000300000000000000000000000000000000');
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES ('97c5c044-2225-416d-98e9-57b60ba8ae52', 'siting-values', 0, '\x010000000103000000000000000000004000000000000008400000000000001040000000');
INSERT INTO public.dataset (id, owner, content_id, stored_bytes, row_count, dropped_rows, expires_at) VALUES ('d66cbab4-56e7-4341-98ad-2fb106119911', 'key:d63a62545ebf194c5f0559e6826a73df', '96402969-f1b0-48dc-892c-c0b520d0348c', 512, 3, 1, '2126-11-26 02:20:07.450844+00');
INSERT INTO public.dataset (id, owner, content_id, stored_bytes, row_count, dropped_rows, expires_at) VALUES ('040ca9c9-7be1-4c61-8426-2079a1478383', 'key:d63a62545ebf194c5f0559e6826a73df', 'f4030ee2-69eb-4e5c-92db-3ee5cf43526e', 512, 4, 1, '2126-11-26 02:20:08.769441+00');
INSERT INTO public.dataset (id, owner, content_id, stored_bytes, row_count, dropped_rows, expires_at) VALUES ('ceed9991-064c-46e0-b4bc-a2536a23aef5', 'key:d63a62545ebf194c5f0559e6826a73df', 'aca02d14-5234-48d8-82ff-30e4988c0abe', 512, 4, 1, '2126-11-26 02:20:09.982237+00');
INSERT INTO public.flyway_schema_history (installed_rank, version, description, type, script, checksum, installed_by, installed_on, execution_time, success) VALUES (1, '1', 'jobs and datasets', 'SQL', 'V1__jobs_and_datasets.sql', 172646349, 'locus', '2026-12-20 02:20:00.197864', 523, true);
INSERT INTO public.flyway_schema_history (installed_rank, version, description, type, script, checksum, installed_by, installed_on, execution_time, success) VALUES (2, '2', 'settings documents', 'SQL', 'V2__settings_documents.sql', -479909478, 'locus', '2026-12-20 02:20:01.09598', 138, true);
INSERT INTO public.job (id, owner, created_at, idempotency_key, fingerprint, content_id, row_count, dimensions, input_bytes, working_bytes, stored_bytes, algorithm, k, k_min, k_max, facility_cost, epsilon, certify, effort, swap_size, seed, scaling, geometry, time_limit_nanos, dataset_id, state, attempt, lost_workers, cancel_requested, progress_phase, progress_fraction, progress_cost, progress_centers, started_at, finished_at, expires_at, failure_kind, failure_detail) VALUES ('65daa101-bafe-4ec9-9566-3889a19da1d3', 'key:d63a62545ebf194c5f0559e6826a73df', '2026-12-20 02:20:07.898703+00', 'k0', '3674603886bbf4724dd9dcec3a0e13172cca5fde33f71b1790cdc374a61fcae3', 'f4030ee2-69eb-4e5c-92db-3ee5cf43526e', 4, 2, 1699, 99164, 4913, 'sos-fl', NULL, NULL, NULL, NULL, 0.05, false, 'balanced', 2, 0, 'none', 'geographic', 3600000000000, '040ca9c9-7be1-4c61-8426-2079a1478383', 'succeeded', 1, 0, false, 'start', 1, 501.719270403065, 3, '2026-12-20 02:20:08.101339+00', '2026-12-20 02:20:08.151941+00', '2126-11-26 02:20:08.151941+00', NULL, NULL);
INSERT INTO public.job (id, owner, created_at, idempotency_key, fingerprint, content_id, row_count, dimensions, input_bytes, working_bytes, stored_bytes, algorithm, k, k_min, k_max, facility_cost, epsilon, certify, effort, swap_size, seed, scaling, geometry, time_limit_nanos, dataset_id, state, attempt, lost_workers, cancel_requested, progress_phase, progress_fraction, progress_cost, progress_centers, started_at, finished_at, expires_at, failure_kind, failure_detail) VALUES ('2ceaaa55-7368-495f-a6d6-bdeaef30536a', 'key:d63a62545ebf194c5f0559e6826a73df', '2026-12-20 02:20:10.686057+00', 'k4', '692be7e1d6a1548c7e310b983a1fe830995680f64f105bba7b03785c7a688695', '7d48efa8-982f-408c-bc4f-fe6df3c0a118', 4, 2, 220, 84384, 4848, 'choose-k', NULL, 2, 3, NULL, 0.05, false, 'balanced', 2, 0, 'none', 'euclidean', 3600000000000, NULL, 'succeeded', 1, 0, false, 'polish', 1, 4, 2, '2026-12-20 02:20:10.78478+00', '2026-12-20 02:20:10.9026+00', '2126-11-26 02:20:10.9026+00', NULL, NULL);
INSERT INTO public.job (id, owner, created_at, idempotency_key, fingerprint, content_id, row_count, dimensions, input_bytes, working_bytes, stored_bytes, algorithm, k, k_min, k_max, facility_cost, epsilon, certify, effort, swap_size, seed, scaling, geometry, time_limit_nanos, dataset_id, state, attempt, lost_workers, cancel_requested, progress_phase, progress_fraction, progress_cost, progress_centers, started_at, finished_at, expires_at, failure_kind, failure_detail) VALUES ('b94e326d-fe5f-48c6-87a5-e922362f0e12', 'key:d63a62545ebf194c5f0559e6826a73df', '2026-12-20 02:20:08.863706+00', 'k1', '4b967f7e9f754f7b229a6d70afbbe1327283195bede4fd56b0f2a7d383e48499', 'f4030ee2-69eb-4e5c-92db-3ee5cf43526e', 4, 2, 1308, 938920, 4476, 'kmeans', 2, NULL, NULL, NULL, 0.05, true, 'balanced', 2, 0, 'none', 'geographic', 3600000000000, '040ca9c9-7be1-4c61-8426-2079a1478383', 'succeeded', 1, 0, false, 'certify', 1, 167.3608443614901, 2, '2026-12-20 02:20:08.921622+00', '2026-12-20 02:20:09.255058+00', '2126-11-26 02:20:09.255058+00', NULL, NULL);
INSERT INTO public.job (id, owner, created_at, idempotency_key, fingerprint, content_id, row_count, dimensions, input_bytes, working_bytes, stored_bytes, algorithm, k, k_min, k_max, facility_cost, epsilon, certify, effort, swap_size, seed, scaling, geometry, time_limit_nanos, dataset_id, state, attempt, lost_workers, cancel_requested, progress_phase, progress_fraction, progress_cost, progress_centers, started_at, finished_at, expires_at, failure_kind, failure_detail) VALUES ('34df0440-aca3-41f7-be30-73c7a393fa3e', 'key:d63a62545ebf194c5f0559e6826a73df', '2026-12-20 02:20:09.6992+00', 'k2', 'efb0df5c9ee66bf83a0901830c0409c412a07e37f01fd27c4f1c392638c8a645', 'df2a3f3c-2d43-477a-b288-83984da59ab2', 4, 2, 330, 88728, 4498, 'sos-fl', NULL, NULL, NULL, NULL, 0.05, false, 'balanced', 2, 0, 'none', 'euclidean', 3600000000000, NULL, 'succeeded', 1, 0, false, 'start', 1, 7, 2, '2026-12-20 02:20:09.741317+00', '2026-12-20 02:20:09.751543+00', '2126-11-26 02:20:09.751543+00', NULL, NULL);
INSERT INTO public.job (id, owner, created_at, idempotency_key, fingerprint, content_id, row_count, dimensions, input_bytes, working_bytes, stored_bytes, algorithm, k, k_min, k_max, facility_cost, epsilon, certify, effort, swap_size, seed, scaling, geometry, time_limit_nanos, dataset_id, state, attempt, lost_workers, cancel_requested, progress_phase, progress_fraction, progress_cost, progress_centers, started_at, finished_at, expires_at, failure_kind, failure_detail) VALUES ('2414ae4f-068d-4a3d-87cd-9c74b1a67343', 'key:d63a62545ebf194c5f0559e6826a73df', '2026-12-20 02:20:11.296949+00', 'k5', '3f9c1460d759a7b763ccfc6387cf07431569f0935735d02a3b08853740464e34', 'dafb7fc0-7f94-4b1a-baf0-32124f80d7e2', 5, 1, 158, 79568, 4380, 'kmeans', 2, NULL, NULL, NULL, 0.05, false, 'balanced', 2, 0, 'none', 'euclidean', 3600000000000, NULL, 'failed', 1, 0, false, 'start', 0, NULL, NULL, '2026-12-20 02:20:11.320383+00', '2026-12-20 02:20:11.343708+00', '2126-11-26 02:20:11.343708+00', 'unusable-input', 'It is proven impossible to keep the constraints: every way to assign the rows was tried. Loosen capacity, or change k.');
INSERT INTO public.job (id, owner, created_at, idempotency_key, fingerprint, content_id, row_count, dimensions, input_bytes, working_bytes, stored_bytes, algorithm, k, k_min, k_max, facility_cost, epsilon, certify, effort, swap_size, seed, scaling, geometry, time_limit_nanos, dataset_id, state, attempt, lost_workers, cancel_requested, progress_phase, progress_fraction, progress_cost, progress_centers, started_at, finished_at, expires_at, failure_kind, failure_detail) VALUES ('0d0db75e-5d43-42f8-ada4-587c94c26cf2', 'key:d63a62545ebf194c5f0559e6826a73df', '2026-12-20 02:20:09.98947+00', 'k3', '0b450405eb53220a0400f5985d43cae61c5b7556a2decdfbe63072c1f4a2facc', 'aca02d14-5234-48d8-82ff-30e4988c0abe', 4, 1, 953, 75440, 4368, 'kmeans', 2, NULL, NULL, NULL, 0.05, false, 'balanced', 2, 0, 'none', 'euclidean', 3600000000000, 'ceed9991-064c-46e0-b4bc-a2536a23aef5', 'succeeded', 1, 0, false, 'polish', 1, 4.666666666666667, 2, '2026-12-20 02:20:10.136329+00', '2026-12-20 02:20:10.420611+00', '2126-11-26 02:20:10.420611+00', NULL, NULL);
INSERT INTO public.job (id, owner, created_at, idempotency_key, fingerprint, content_id, row_count, dimensions, input_bytes, working_bytes, stored_bytes, algorithm, k, k_min, k_max, facility_cost, epsilon, certify, effort, swap_size, seed, scaling, geometry, time_limit_nanos, dataset_id, state, attempt, lost_workers, cancel_requested, progress_phase, progress_fraction, progress_cost, progress_centers, started_at, finished_at, expires_at, failure_kind, failure_detail) VALUES ('b0f217ad-32bc-41c0-9e73-d8ccec6ee355', 'key:d63a62545ebf194c5f0559e6826a73df', '2026-12-20 02:20:11.385445+00', 'k6', '05764c6eb29fedbc612a496aa55a46cb21a2116e8281a8ea3fe7f44e24551992', '526fda4c-4b20-418b-a07b-ecf82178a663', 4, 1, 142, 78920, 4368, 'kmeans', 2, NULL, NULL, NULL, 0.05, false, 'balanced', 2, 0, 'none', 'euclidean', 3600000000000, NULL, 'failed', 1, 0, false, 'start', 0, NULL, NULL, '2026-12-20 02:20:11.435002+00', '2026-12-20 02:20:11.445842+00', '2126-11-26 02:20:11.445842+00', 'unusable-input', 'It is proven impossible to keep the constraints: every way to assign the rows was tried. Loosen capacity or minLoad, or change k.');
INSERT INTO public.job (id, owner, created_at, idempotency_key, fingerprint, content_id, row_count, dimensions, input_bytes, working_bytes, stored_bytes, algorithm, k, k_min, k_max, facility_cost, epsilon, certify, effort, swap_size, seed, scaling, geometry, time_limit_nanos, dataset_id, state, attempt, lost_workers, cancel_requested, progress_phase, progress_fraction, progress_cost, progress_centers, started_at, finished_at, expires_at, failure_kind, failure_detail) VALUES ('6bc1b93f-71f4-420b-a273-6f1c0d1ceef0', 'key:d63a62545ebf194c5f0559e6826a73df', '2026-12-20 02:20:11.81671+00', NULL, NULL, '97c5c044-2225-416d-98e9-57b60ba8ae52', 3, 1, 225, 80100, 4547, 'sos-fl', NULL, NULL, NULL, NULL, 0.05, false, 'thorough', 3, 0, 'none', 'euclidean', 3600000000000, NULL, 'pending', 0, 0, false, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('65daa101-bafe-4ec9-9566-3889a19da1d3', 'given-centers', 0, '\x010000000000');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('65daa101-bafe-4ec9-9566-3889a19da1d3', 'candidates', 0, '\x010000000200000006000000cdcccccccccc4d4033333333333325403333333333334e4000000000000016409a99999999594e40cdcccccccccc21400003000000000000000000f87f00000000000034400000000000001440030000000000000000001040000000000000f87f00000000000000400300000001000004000000010000000000000001000000000000000100000002000000010400000073697465120000006c6f73744472c3b862616b41726e61476f6c04000000040000000b0000000f00000012000000010000006300000044726f70706564203120726f7720776974682061206d697373696e672076616c756520696e20226c6f6e222028666972737420696e206c696e652032292e20546f206b656570207375636820726f77732c20736574206d697373696e673d6d65616e2e');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('65daa101-bafe-4ec9-9566-3889a19da1d3', 'result', 0, '\x010000000200000006000000cdcccccccccc4d4033333333333325403333333333334e4000000000000016409a99999999594e40cdcccccccccc2140000a00000067656f67726170686963000000000000000002000000030000006c6174030000006c6f6e03000000010000000200000001000000030000000000000000001c400000000000001040000000000000f03f03000000e3d5cee5ed986d4022edaffb36c155403078b6df7a1d634052a2ae2182cb7d40000000000000394009000000636f6e76657267656400000000000003000000010100005468697320616e7377657220636f6d65732066726f6d206120736572766572206f6620616e206561726c6965722072656c656173652c20776869636820646f6573206e6f74206b6e6f772074686973206a6f62277320616c676f726974686d206f7220636f6e73747261696e74732e205468652063656e7472657320616e642074686520636f7374206172652072696768742c20627574207265717565737420616e6420737365206d6179206e6f742062652c20616e6420736f6d65206669656c647320617265206d697373696e672e2047657420746865206a6f6220616761696e206f6e6365206576657279207365727665722069732075706772616465642e6300000044726f70706564203120726f7720776974682061206d697373696e672076616c756520696e20226c6174222028666972737420696e206c696e652033292e20546f206b656570207375636820726f77732c20736574206d697373696e673d6d65616e2e7e000000496e207468652066696c65206f662063616e646964617465733a2044726f70706564203120726f7720776974682061206d697373696e672076616c756520696e20226c6f6e222028666972737420696e206c696e652032292e20546f206b656570207375636820726f77732c20736574206d697373696e673d6d65616e2e05000000302e312e301900000031372e302e31352b362d44656269616e2d3164656231327531060000007363616c617201000000');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('65daa101-bafe-4ec9-9566-3889a19da1d3', 'result-details', 0, '\x01000000012ff67b83e2eee040010152a2ae2182cb7d400101030000000100000002000000030000000300000000000000000008400000000000000840000000000000004003000000cb9e5183ace9404022edaffb36c135403078b6df7a1d634003000000cb9e5183ace940403b51b67546084b403078b6df7a1d63400104000000736974650e0000004472c3b862616b41726e61476f6c03000000070000000b0000000e000000');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('65daa101-bafe-4ec9-9566-3889a19da1d3', 'assignment', 0, '\x01000000040000000000000002000000010000000100000004000000cb9e5183ace940403078b6df7a1d63400b0ce2ac34f825403b51b67546084b40');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('b94e326d-fe5f-48c6-87a5-e922362f0e12', 'given-centers', 0, '\x01000000000102000000020000000000000000404e40000000000000184000');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('b94e326d-fe5f-48c6-87a5-e922362f0e12', 'result', 0, '\x0100000002000000040000000000000000404e4000000000000018403333333333f34d406666666666662540000a00000067656f67726170686963000000000000000002000000030000006c6174030000006c6f6e02000000020000000200000002000000000000000000104000000000000020400200000067f50a42bc0d624093e0733b7eee3640797179098ceb644000000000000000000600000070726f76656e01e0c9b20d5e906440013e8cdb7df146f03f01040000006475616c000000000002000000010100005468697320616e7377657220636f6d65732066726f6d206120736572766572206f6620616e206561726c6965722072656c656173652c20776869636820646f6573206e6f74206b6e6f772074686973206a6f62277320616c676f726974686d206f7220636f6e73747261696e74732e205468652063656e7472657320616e642074686520636f7374206172652072696768742c20627574207265717565737420616e6420737365206d6179206e6f742062652c20616e6420736f6d65206669656c647320617265206d697373696e672e2047657420746865206a6f6220616761696e206f6e6365206576657279207365727665722069732075706772616465642e6300000044726f70706564203120726f7720776974682061206d697373696e672076616c756520696e20226c6174222028666972737420696e206c696e652033292e20546f206b656570207375636820726f77732c20736574206d697373696e673d6d65616e2e05000000302e312e301900000031372e302e31352b362d44656269616e2d3164656231327531060000007363616c617201000000');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('b94e326d-fe5f-48c6-87a5-e922362f0e12', 'result-details', 0, '\x0100000001a6511a086f1fb7400101797179098ceb6440010102000000ffffffff0000000002000000000000000000084000000000000014400200000067f50a42bc0d424093e0733b7eee064002000000150acc3794fb434093e0733b7eee364001040000006e616d65040000004f736c6f020000000000000004000000');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('b94e326d-fe5f-48c6-87a5-e922362f0e12', 'assignment', 0, '\x01000000040000000100000001000000000000000000000004000000000000000000000093e0733b7eee3640150acc3794fb4340b76e8fc168883840');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('b94e326d-fe5f-48c6-87a5-e922362f0e12', 'certificate', 0, '\x0100000037a05d9474c45e40040000003f7365ceb8e42640d39da16ef2775040ef5bc39201824340e80a341c32423d40');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('34df0440-aca3-41f7-be30-73c7a393fa3e', 'given-centers', 0, '\x010000000000');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('34df0440-aca3-41f7-be30-73c7a393fa3e', 'candidates', 0, '\x0100000002000000040000000000000000000000000000000000f03f0000000000002440000000000000f03f0002000000000000000000f03f000000000000004002000000000000000000f87f00000000000008400200000000000200000000000000000000000000000001020000006964040000007765737402000000040000000400000000000000');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('34df0440-aca3-41f7-be30-73c7a393fa3e', 'result', 0, '\x0100000002000000040000000000000000000000000000000000f03f0000000000002440000000000000f03f00090000006575636c696465616e00000000000000000200000007000000636f6c756d6e3107000000636f6c756d6e32020000000200000002000000020000000000000000000040000000000000004002000000000000000000004000000000000000400000000000001040000000000000084009000000636f6e76657267656400000000000001000000010100005468697320616e7377657220636f6d65732066726f6d206120736572766572206f6620616e206561726c6965722072656c656173652c20776869636820646f6573206e6f74206b6e6f772074686973206a6f62277320616c676f726974686d206f7220636f6e73747261696e74732e205468652063656e7472657320616e642074686520636f7374206172652072696768742c20627574207265717565737420616e6420737365206d6179206e6f742062652c20616e6420736f6d65206669656c647320617265206d697373696e672e2047657420746865206a6f6220616761696e206f6e6365206576657279207365727665722069732075706772616465642e05000000302e312e301900000031372e302e31352b362d44656269616e2d3164656231327531060000007363616c617201000000');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('34df0440-aca3-41f7-be30-73c7a393fa3e', 'result-details', 0, '\x0100000001000000000000104000000101020000000000000001000000020000000000000000000840000000000000084002000000000000000000f03f000000000000f03f02000000000000000000f03f000000000000f03f010200000069640400000077657374020000000400000004000000');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('34df0440-aca3-41f7-be30-73c7a393fa3e', 'assignment', 0, '\x01000000040000000000000000000000010000000100000004000000000000000000f03f000000000000f03f000000000000f03f000000000000f03f');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('0d0db75e-5d43-42f8-ada4-587c94c26cf2', 'given-centers', 0, '\x010000000000');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('0d0db75e-5d43-42f8-ada4-587c94c26cf2', 'result', 0, '\x010000000100000002000000555555555555f53f000000000000594000090000006575636c696465616e0000000000000000010000000100000078020000000300000001000000020000000000000000000840000000000000f03f02000000abaaaaaaaaaa12400000000000000000abaaaaaaaaaa1240000000000000000009000000636f6e766572676564000000000000010000006100000044726f70706564203120726f7720776974682061206d697373696e672076616c756520696e202278222028666972737420696e206c696e652033292e20546f206b656570207375636820726f77732c20736574206d697373696e673d6d65616e2e05000000302e312e301900000031372e302e31352b362d44656269616e2d3164656231327531060000007363616c617201000000');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('0d0db75e-5d43-42f8-ada4-587c94c26cf2', 'result-details', 0, '\x0100000000abaaaaaaaaaa124000000100020000000000000000001c40000000000000204002000000711cc7711cc7f13f000000000000000002000000abaaaaaaaaaafa3f000000000000000000');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('0d0db75e-5d43-42f8-ada4-587c94c26cf2', 'assignment', 0, '\x01000000040000000000000000000000000000000100000004000000555555555555f53f545555555555d53fabaaaaaaaaaafa3f0000000000000000');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('2ceaaa55-7368-495f-a6d6-bdeaef30536a', 'given-centers', 0, '\x010000000000');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('2ceaaa55-7368-495f-a6d6-bdeaef30536a', 'result', 0, '\x0100000002000000040000000000000000000000000000000000f03f0000000000002440000000000000f03f00090000006575636c696465616e00000000000000000200000007000000636f6c756d6e3107000000636f6c756d6e32020000000200000002000000020000000000000000000040000000000000004002000000000000000000004000000000000000400000000000001040000000000000000009000000636f6e76657267656400000200000002000000000000000000104001eccbd40faaa9e93f0100000000000000400003000000000000000000004001ca4f3b9b9999d93f0100000000000000000100000000000000400000000005000000302e312e301900000031372e302e31352b362d44656269616e2d3164656231327531060000007363616c617201000000');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('2ceaaa55-7368-495f-a6d6-bdeaef30536a', 'result-details', 0, '\x0100000000000000000000104000000100020000000000000000000040000000000000004002000000000000000000f03f000000000000f03f02000000000000000000f03f000000000000f03f00');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('2ceaaa55-7368-495f-a6d6-bdeaef30536a', 'assignment', 0, '\x01000000040000000000000000000000010000000100000004000000000000000000f03f000000000000f03f000000000000f03f000000000000f03f');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('2414ae4f-068d-4a3d-87cd-9c74b1a67343', 'given-centers', 0, '\x010000000000');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('b0f217ad-32bc-41c0-9e73-d8ccec6ee355', 'given-centers', 0, '\x010000000000');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('6bc1b93f-71f4-420b-a273-6f1c0d1ceef0', 'given-centers', 0, '\x010000000000');
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES ('6bc1b93f-71f4-420b-a273-6f1c0d1ceef0', 'candidates', 0, '\x0100000001000000030000000000000000000000000000000000224000000000000020400003000000000000000000f87f00000000000049400000000000001440030000000000000000001440000000000000f87f000000000000f87f0300000001000003000000000000000000000000000000010200000069640c0000007765737464656172656173740300000004000000080000000c00000000000000');
INSERT INTO public.job_document (job_id, settings, failure) VALUES ('65daa101-bafe-4ec9-9566-3889a19da1d3', '{"inputs": ["candidates", "loads"], "options": {"seed": 0, "effort": "balanced", "certify": false, "epsilon": 0.05, "minLoad": 1.0, "scaling": "none", "capacity": 6.0, "geometry": "geographic", "swapSize": 2, "algorithm": "facility-location", "datasetId": "040ca9c9-7be1-4c61-8426-2079a1478383", "maxDistance": 400.0, "timeLimitSeconds": 3600.0, "candidatesDatasetId": "d66cbab4-56e7-4341-98ad-2fb106119911"}, "version": 1}', NULL);
INSERT INTO public.job_document (job_id, settings, failure) VALUES ('b94e326d-fe5f-48c6-87a5-e922362f0e12', '{"inputs": ["loads"], "options": {"k": 2, "seed": 0, "effort": "balanced", "certify": true, "epsilon": 0.05, "scaling": "none", "geometry": "geographic", "swapSize": 2, "algorithm": "kmedian", "datasetId": "040ca9c9-7be1-4c61-8426-2079a1478383", "centersOnRows": true, "timeLimitSeconds": 3600.0}, "version": 1}', NULL);
INSERT INTO public.job_document (job_id, settings, failure) VALUES ('34df0440-aca3-41f7-be30-73c7a393fa3e', '{"inputs": ["candidates", "loads"], "options": {"seed": 0, "effort": "balanced", "certify": false, "epsilon": 0.05, "scaling": "none", "geometry": "euclidean", "swapSize": 2, "algorithm": "sos-fl", "timeLimitSeconds": 3600.0}, "version": 1}', NULL);
INSERT INTO public.job_document (job_id, settings, failure) VALUES ('0d0db75e-5d43-42f8-ada4-587c94c26cf2', '{"inputs": ["loads"], "options": {"k": 2, "seed": 0, "effort": "balanced", "certify": false, "epsilon": 0.05, "scaling": "none", "geometry": "euclidean", "swapSize": 2, "algorithm": "kmeans", "datasetId": "ceed9991-064c-46e0-b4bc-a2536a23aef5", "timeLimitSeconds": 3600.0}, "version": 1}', NULL);
INSERT INTO public.job_document (job_id, settings, failure) VALUES ('2ceaaa55-7368-495f-a6d6-bdeaef30536a', '{"inputs": [], "options": {"kMax": 3, "kMin": 2, "seed": 0, "effort": "balanced", "certify": false, "epsilon": 0.05, "scaling": "none", "geometry": "euclidean", "swapSize": 2, "algorithm": "choose-k", "timeLimitSeconds": 3600.0}, "version": 1}', NULL);
INSERT INTO public.job_document (job_id, settings, failure) VALUES ('2414ae4f-068d-4a3d-87cd-9c74b1a67343', '{"inputs": ["loads"], "options": {"k": 2, "seed": 0, "effort": "balanced", "certify": false, "epsilon": 0.05, "scaling": "none", "capacity": 10.0, "geometry": "euclidean", "swapSize": 2, "algorithm": "kmedian", "timeLimitSeconds": 3600.0}, "version": 1}', '{"kind": "infeasible", "field": "capacity"}');
INSERT INTO public.job_document (job_id, settings, failure) VALUES ('b0f217ad-32bc-41c0-9e73-d8ccec6ee355', '{"inputs": ["loads"], "options": {"k": 2, "seed": 0, "effort": "balanced", "certify": false, "epsilon": 0.05, "minLoad": 9.7, "scaling": "none", "capacity": 10.0, "geometry": "euclidean", "swapSize": 2, "algorithm": "kmedian", "timeLimitSeconds": 3600.0}, "version": 1}', '{"kind": "infeasible", "field": "capacity"}');
INSERT INTO public.job_document (job_id, settings, failure) VALUES ('6bc1b93f-71f4-420b-a273-6f1c0d1ceef0', '{"inputs": ["candidates", "loads"], "options": {"seed": 0, "effort": "thorough", "certify": false, "epsilon": 0.05, "scaling": "none", "capacity": 4.0, "geometry": "euclidean", "swapSize": 3, "algorithm": "facility-location", "timeLimitSeconds": 3600.0}, "version": 1}', NULL);
INSERT INTO public.queue_large_2 (task_name, task_instance, task_data, execution_time, picked, picked_by, last_success, last_failure, consecutive_failures, last_heartbeat, version, priority) VALUES ('job-2', '6bc1b93f-71f4-420b-a273-6f1c0d1ceef0', NULL, '1970-01-01 00:00:00.001+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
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
ALTER TABLE ONLY public.queue_large_all
    ADD CONSTRAINT queue_large_all_pkey PRIMARY KEY (task_name, task_instance);
ALTER TABLE ONLY public.queue_large_2
    ADD CONSTRAINT queue_large_2_pkey PRIMARY KEY (task_name, task_instance);
ALTER TABLE ONLY public.queue_large
    ADD CONSTRAINT queue_large_pkey PRIMARY KEY (task_name, task_instance);
ALTER TABLE ONLY public.queue_small_all
    ADD CONSTRAINT queue_small_all_pkey PRIMARY KEY (task_name, task_instance);
ALTER TABLE ONLY public.queue_small_2
    ADD CONSTRAINT queue_small_2_pkey PRIMARY KEY (task_name, task_instance);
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
CREATE INDEX queue_large_all_execution_time_idx ON ONLY public.queue_large_all USING btree (execution_time);
CREATE INDEX queue_large_2_execution_time_idx ON public.queue_large_2 USING btree (execution_time);
CREATE INDEX queue_large_execution_time_idx ON public.queue_large USING btree (execution_time);
CREATE INDEX queue_small_all_execution_time_idx ON ONLY public.queue_small_all USING btree (execution_time);
CREATE INDEX queue_small_2_execution_time_idx ON public.queue_small_2 USING btree (execution_time);
CREATE INDEX queue_small_execution_time_idx ON public.queue_small USING btree (execution_time);
ALTER INDEX public.queue_large_all_execution_time_idx ATTACH PARTITION public.queue_large_2_execution_time_idx;
ALTER INDEX public.queue_large_all_pkey ATTACH PARTITION public.queue_large_2_pkey;
ALTER INDEX public.queue_large_all_execution_time_idx ATTACH PARTITION public.queue_large_execution_time_idx;
ALTER INDEX public.queue_large_all_pkey ATTACH PARTITION public.queue_large_pkey;
ALTER INDEX public.queue_small_all_execution_time_idx ATTACH PARTITION public.queue_small_2_execution_time_idx;
ALTER INDEX public.queue_small_all_pkey ATTACH PARTITION public.queue_small_2_pkey;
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
