-- pg_dump --no-owner --no-privileges --column-inserts of the first stored format. Never edit it.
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
INSERT INTO public.content (id, owner, digest, stored_bytes) VALUES
	('08dfedb9-8334-4bff-b748-c34dd53fbd81', 'key:d63a62545ebf194c5f0559e6826a73df', '\xe3be36a8ca2b864e3791f5879c99c6157864c677f6932d5d91f2ad66b3e26547', 795),
	('e0a4e4aa-d28b-46ca-8fc4-6568c8cebbba', 'key:d63a62545ebf194c5f0559e6826a73df', '\xf3a492d50a7504ebeb5c7b84396cac8677cbee95a8f3910b86cd4a14453f905c', 252),
	('978c4f19-d369-4436-aa84-cec487f5a204', 'key:d63a62545ebf194c5f0559e6826a73df', '\x22f34d2a9cf7776cc844298bf153dfb46ba284aec72434e7349a911480b8406f', 220);
INSERT INTO public.content_chunk (parent_id, part, "position", bytes) VALUES
	('08dfedb9-8334-4bff-b748-c34dd53fbd81', 'description', 0, '\x0100000002000000060000004cc3a46e67650600000068656967687401000000040000006e6f74650400000074657874010000006600000044726f70706564203120726f7720776974682061206d697373696e672076616c756520696e20224cc3a46e6765222028666972737420696e206c696e652034292e20546f206b656570207375636820726f77732c20736574206d697373696e673d6d65616e2e'),
	('08dfedb9-8334-4bff-b748-c34dd53fbd81', 'points', 0, '\x01000000020000000e0000000000000000000000000000000000e03f000000000000f03f00000000000000400000000000002440000000000000d03f000000000000264000000000000000400000000000003e4000000000000022400000000000003f400000000000001c400000000000002540000000000000f03f0107000000000000000000f03f0000000000000040000000000000f03f00000000000000000000000000000440000000000000f03f000000000000f03f'),
	('08dfedb9-8334-4bff-b748-c34dd53fbd81', 'origin', 0, '\x0100000008000000010000000200000002000000000000000300000002000000020000000600000001040000006e616d650f000000c385733d312b3167617064656667680800000003000000070000000a0000000b0000000c0000000d0000000e0000000f000000'),
	('e0a4e4aa-d28b-46ca-8fc4-6568c8cebbba', 'description', 0, '\x010000000200000007000000636f6c756d6e3107000000636f6c756d6e320000000000000000'),
	('e0a4e4aa-d28b-46ca-8fc4-6568c8cebbba', 'points', 0, '\x010000000200000008000000000000000000000000000000000000000000000000000000000000000000004000000000000024400000000000000000000000000000244000000000000000400104000000000000000000f03f000000000000004000000000000008400000000000001040'),
	('e0a4e4aa-d28b-46ca-8fc4-6568c8cebbba', 'origin', 0, '\x010000000400000000000000000000000000000000'),
	('978c4f19-d369-4436-aa84-cec487f5a204', 'description', 0, '\x010000000200000007000000636f6c756d6e3107000000636f6c756d6e320000000000000000'),
	('978c4f19-d369-4436-aa84-cec487f5a204', 'points', 0, '\x0100000002000000080000000000000000000000000000000000000000000000000000000000000000000040000000000000244000000000000000000000000000002440000000000000004000'),
	('978c4f19-d369-4436-aa84-cec487f5a204', 'origin', 0, '\x010000000400000000000000000000000000000000');
INSERT INTO public.dataset (id, owner, content_id, stored_bytes, row_count, dropped_rows, expires_at) VALUES
	('29f95105-80d3-4f82-aca5-b8849aca13c1', 'key:d63a62545ebf194c5f0559e6826a73df', '08dfedb9-8334-4bff-b748-c34dd53fbd81', 512, 7, 1, '2126-11-25 19:54:40.010375+00');
INSERT INTO public.flyway_schema_history (installed_rank, version, description, type, script, checksum, installed_by, installed_on, execution_time, success) VALUES
	(1, '1', 'jobs and datasets', 'SQL', 'V1__jobs_and_datasets.sql', 172646349, 'locus', '2026-12-19 19:54:29.529108', 142, true);
INSERT INTO public.job (id, owner, created_at, idempotency_key, fingerprint, content_id, row_count, dimensions, input_bytes, working_bytes, stored_bytes, algorithm, k, k_min, k_max, facility_cost, epsilon, certify, effort, swap_size, seed, scaling, geometry, time_limit_nanos, dataset_id, state, attempt, lost_workers, cancel_requested, progress_phase, progress_fraction, progress_cost, progress_centers, started_at, finished_at, expires_at, failure_kind, failure_detail) VALUES
	('305a48a5-8175-4440-a59f-abe4a10e92f1', 'key:d63a62545ebf194c5f0559e6826a73df', '2026-12-19 19:54:40.035289+00', NULL, NULL, '08dfedb9-8334-4bff-b748-c34dd53fbd81', 7, 2, 795, 168552, 5100, 'choose-k', NULL, 2, 5, NULL, 0.05, false, 'thorough', 3, 0, 'none', 'euclidean', 3600000000000, '29f95105-80d3-4f82-aca5-b8849aca13c1', 'succeeded', 1, 0, false, 'polish', 1, 6.144345238095239, 3, '2026-12-19 19:54:40.085349+00', '2026-12-19 19:54:40.950816+00', '2126-11-25 19:54:40.950816+00', NULL, NULL),
	('646e1833-2612-4455-a244-f166062321c1', 'key:d63a62545ebf194c5f0559e6826a73df', '2026-12-19 19:54:37.390504+00', 'order 1', '8df9647a194593df40df7bd0fbc8e44dd637105a648c6c0de04e008d4b4abcf5', '08dfedb9-8334-4bff-b748-c34dd53fbd81', 7, 2, 843, 509764, 4484, 'kmeans', 3, NULL, NULL, NULL, 0.1, true, 'balanced', 2, -7, 'standardize', 'euclidean', 90500000000, '29f95105-80d3-4f82-aca5-b8849aca13c1', 'succeeded', 1, 0, false, 'certify', 1, 0.4158624076902122, 3, '2026-12-19 19:54:37.583658+00', '2026-12-19 19:54:38.403358+00', '2126-11-25 19:54:38.403358+00', NULL, NULL),
	('29871c96-b582-4f66-b540-d9e4c0fc13e4', 'key:d63a62545ebf194c5f0559e6826a73df', '2026-12-19 19:54:38.876415+00', NULL, NULL, '08dfedb9-8334-4bff-b748-c34dd53fbd81', 7, 2, 795, 167228, 4420, 'bicriteria-kmeans', 2, NULL, NULL, NULL, 0.5, false, 'fast', 1, 0, 'none', 'cosine', 3600000000000, '29f95105-80d3-4f82-aca5-b8849aca13c1', 'succeeded', 1, 0, false, 'polish', 1, 0.06280840841094358, 3, '2026-12-19 19:54:38.980212+00', '2026-12-19 19:54:39.110368+00', '2126-11-25 19:54:39.110368+00', NULL, NULL),
	('c083ff7e-7ff6-4e6a-a1cd-99bcbbe46cbd', 'key:d63a62545ebf194c5f0559e6826a73df', '2026-12-19 19:54:39.499931+00', NULL, NULL, 'e0a4e4aa-d28b-46ca-8fc4-6568c8cebbba', 4, 2, 252, 378032, 4416, 'sos-fl', NULL, NULL, NULL, 100000, 0.05, true, 'balanced', 2, 0, 'none', 'geographic', 3600000000000, NULL, 'succeeded', 1, 0, false, 'certify', 1, 315195.6058387285, 2, '2026-12-19 19:54:39.598793+00', '2026-12-19 19:54:39.7177+00', '2126-11-25 19:54:39.7177+00', NULL, NULL),
	('335f9892-e116-479a-9cf8-b12af576ee14', 'key:d63a62545ebf194c5f0559e6826a73df', '2026-12-19 19:54:41.113587+00', NULL, NULL, '978c4f19-d369-4436-aa84-cec487f5a204', 4, 2, 220, 165584, 4304, 'kmeans', 2, NULL, NULL, NULL, 0.05, false, 'balanced', 2, 0, 'none', 'euclidean', 1000, NULL, 'succeeded', 1, 0, false, 'polish', 1, 104, 1, '2026-12-19 19:54:41.165543+00', '2026-12-19 19:54:41.171687+00', '2126-11-25 19:54:41.171687+00', NULL, NULL),
	('d4b92e74-8978-4898-b989-b1d7b5bb50a7', 'key:d63a62545ebf194c5f0559e6826a73df', '2026-12-19 19:54:41.413096+00', NULL, NULL, '978c4f19-d369-4436-aa84-cec487f5a204', 4, 2, 220, 165584, 4304, 'kmeans', 2, NULL, NULL, NULL, 0.05, false, 'balanced', 2, 0, 'none', 'euclidean', 3600000000000, NULL, 'cancelled', 0, 0, false, NULL, NULL, NULL, NULL, NULL, '2026-12-19 19:54:41.456631+00', '2126-11-25 19:54:41.456631+00', NULL, NULL),
	('df3aea21-47ba-49c6-bdb2-f3c234eb2200', 'key:d63a62545ebf194c5f0559e6826a73df', '2026-12-19 19:54:41.494896+00', NULL, NULL, '978c4f19-d369-4436-aa84-cec487f5a204', 4, 2, 220, 165584, 4304, 'kmeans', 2, NULL, NULL, NULL, 0.05, false, 'balanced', 2, 0, 'none', 'euclidean', 3600000000000, NULL, 'failed', 3, 2, false, 'search', 0.5, 7, 2, '2026-12-19 19:54:41.579116+00', '2026-12-19 19:54:46.840314+00', '2126-11-25 19:54:46.840314+00', 'worker-lost', 'The job was given up after 3 attempts, because each time its server died. Submit a smaller job, or have the operator check the servers'' memory.'),
	('3415954a-a26e-4ea7-a4fa-b57a34f17129', 'key:d63a62545ebf194c5f0559e6826a73df', '2026-12-19 19:54:47.025295+00', NULL, NULL, '978c4f19-d369-4436-aa84-cec487f5a204', 4, 2, 252, 166768, 4336, 'kmeans', 2, NULL, NULL, NULL, 0.05, false, 'balanced', 2, 0, 'none', 'euclidean', 3600000000000, NULL, 'pending', 0, 0, false, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('8add5267-8dae-4c64-a0c7-9d1f606c3663', 'key:d63a62545ebf194c5f0559e6826a73df', '2026-12-19 19:54:47.05521+00', NULL, NULL, '978c4f19-d369-4436-aa84-cec487f5a204', 4, 2, 220, 165584, 4304, 'kmeans', 2, NULL, NULL, NULL, 0.05, false, 'thorough', 3, 0, 'none', 'euclidean', 3600000000000, NULL, 'running', 1, 0, false, 'search', 0.5, 7, 2, '2026-12-19 19:54:47.09548+00', NULL, NULL, NULL, NULL);
INSERT INTO public.job_chunk (parent_id, part, "position", bytes) VALUES
	('646e1833-2612-4455-a244-f166062321c1', 'given-centers', 0, '\x010000000102000000040000000000000000002440000000000000f03f0000000000003e400000000000002040000102000000020000000000000000000000000000000000f03f00'),
	('646e1833-2612-4455-a244-f166062321c1', 'result', 0, '\x0100000002000000060000000000000000000000000000000000f03f0000000000802440000000000000e43f9224499224493e40b66ddbb66ddb204000090000006575636c696465616e020000003c3c3c3c3c3c2e409796969696961040020000005607ec4678652a408396427eda600d4002000000060000004cc3a46e6765060000006865696768740300000002000000030000000200000003000000000000000000084000000000000000400000000000000c40030000006544289257d3c63fd4b2a4543a17963f294d98dbbba4cb3ff4932a5c7d9dda3f00000000000000000600000070726f76656e01e32fdff70988d83f01f536d317ee5bf13f01040000006475616c0000000000010000006600000044726f70706564203120726f7720776974682061206d697373696e672076616c756520696e20224cc3a46e6765222028666972737420696e206c696e652034292e20546f206b656570207375636820726f77732c20736574206d697373696e673d6d65616e2e05000000302e312e301900000031372e302e31352b362d44656269616e2d31646562313275310a000000766563746f722d32353602000000'),
	('646e1833-2612-4455-a244-f166062321c1', 'assignment', 0, '\x010000000700000000000000000000000100000001000000020000000200000001000000070000007cec2ee8846dc13f81f2a2a90017d23f1d242ba97096ba3f6cc7d372d63cd83f6ac67275fc1bc43fe377cf92fb22d93f24242ba97096ba3f'),
	('646e1833-2612-4455-a244-f166062321c1', 'certificate', 0, '\x01000000b795c9236ae9ca3f07000000f5398f14a8fb923f095d968fe273b43fb9e3e2bd4746bc3f000000000000000010281cf6e9b6b43f1532a373a4e4c93fb9e3e2bd4746bc3f'),
	('29871c96-b582-4f66-b540-d9e4c0fc13e4', 'given-centers', 0, '\x010000000000'),
	('29871c96-b582-4f66-b540-d9e4c0fc13e4', 'result', 0, '\x0100000002000000060000000fff10d81865ef3f1911b14d28c6c83fd9edbfc5259fdc3fd9edbfc5259fec3f0000000000000000000000000000f03f0006000000636f73696e65000000000000000002000000060000004cc3a46e676506000000686569676874030000000500000001000000010000000300000000000000000016400000000000000040000000000000f03f03000000b7ef093c3614b03f00000000000000000000000000000000b7ef093c3614b03f000000000000000009000000636f6e76657267656400010a4a7d1a1146ca3f00000000010000006600000044726f70706564203120726f7720776974682061206d697373696e672076616c756520696e20224cc3a46e6765222028666972737420696e206c696e652034292e20546f206b656570207375636820726f77732c20736574206d697373696e673d6d65616e2e05000000302e312e301900000031372e302e31352b362d44656269616e2d31646562313275310a000000766563746f722d32353602000000'),
	('29871c96-b582-4f66-b540-d9e4c0fc13e4', 'assignment', 0, '\x01000000070000000200000001000000000000000000000000000000000000000000000007000000000000000000000000000000000000004434fe58bab4c53f8b591234e38f8e3f8262023792bdb83fd0c13146b8f59b3f69b38e27678bb93f'),
	('c083ff7e-7ff6-4e6a-a1cd-99bcbbe46cbd', 'given-centers', 0, '\x010000000000'),
	('c083ff7e-7ff6-4e6a-a1cd-99bcbbe46cbd', 'result', 0, '\x010000000200000004000000000000000000000069db36e27455f53fa7a79ca2bf00244019f315793349f23f000a00000067656f6772617068696300000000000000000200000007000000636f6c756d6e3107000000636f6c756d6e320200000002000000020000000200000000000000000008400000000000001c40020000003403cc224f19e040bcf11d201213f44056f383b1b91ffc4000000000006a08410600000070726f76656e01c553dffce6ee124101431b04c2f041f03f01040000006475616c00000000000000000005000000302e312e301900000031372e302e31352b362d44656269616e2d31646562313275310a000000766563746f722d32353602000000'),
	('c083ff7e-7ff6-4e6a-a1cd-99bcbbe46cbd', 'assignment', 0, '\x01000000040000000000000000000000010000000100000004000000817827cc5288624002413521158852406743b65d85495f40ccbcc09103775740'),
	('c083ff7e-7ff6-4e6a-a1cd-99bcbbe46cbd', 'certificate', 0, '\x0100000000000000006af84004000000b41b04aa0495e540b41b04aa0495e5404a13bea0d359d940b897e83bb658d840'),
	('305a48a5-8175-4440-a59f-abe4a10e92f1', 'given-centers', 0, '\x010000000000'),
	('305a48a5-8175-4440-a59f-abe4a10e92f1', 'result', 0, '\x010000000200000006000000565555555555e53f000000000000f83f9224499224493e40b76ddbb66ddb20400000000000802440000000000000e43f00090000006575636c696465616e000000000000000002000000060000004cc3a46e676506000000686569676874030000000200000002000000030000000300000000000000000008400000000000000c4000000000000000400300000056555555555501402649922449920c40000000000000da3f3ecff33ccf931840000000000000000009000000636f6e76657267656400000400000002000000165ff1155f515d40010b34c3d2e3d8e93f012222222222c85b4000030000003ecff33ccf93184001ee20c4ee08d1eb3f012649922449920c40012222222222c85b4004000000565555555595044001b16979044102e03f015655555555550140012649922449920c4005000000000000000000da3f01372fe09d5837cb3f010000000000000000015655555555550140010000006600000044726f70706564203120726f7720776974682061206d697373696e672076616c756520696e20224cc3a46e6765222028666972737420696e206c696e652034292e20546f206b656570207375636820726f77732c20736574206d697373696e673d6d65616e2e05000000302e312e301900000031372e302e31352b362d44656269616e2d31646562313275310a000000766563746f722d32353602000000'),
	('305a48a5-8175-4440-a59f-abe4a10e92f1', 'assignment', 0, '\x010000000700000000000000000000000200000002000000010000000100000002000000070000004d91eb82c73af33f4c91eb82c73ae33ff35961442bd8dc3fe410e473570ff93fba601b44ad71e43ff3382295188ef93ff35961442bd8dc3f'),
	('335f9892-e116-479a-9cf8-b12af576ee14', 'given-centers', 0, '\x010000000000'),
	('335f9892-e116-479a-9cf8-b12af576ee14', 'result', 0, '\x0100000002000000020000000000000000001440000000000000f03f00090000006575636c696465616e00000000000000000200000007000000636f6c756d6e3107000000636f6c756d6e320100000004000000010000000000000000001040010000000000000000005a400000000000005a4000000000000000000a00000074696d652d6c696d69740000000000000100000049000000546865206a6f62207761732073746f70706564207768656e2069742068616420706c61636564206f6e6c792031206f662074686520322063656e747265732061736b656420666f722e05000000302e312e301900000031372e302e31352b362d44656269616e2d31646562313275310a000000766563746f722d32353602000000'),
	('335f9892-e116-479a-9cf8-b12af576ee14', 'assignment', 0, '\x01000000040000000000000000000000000000000000000004000000f62f125f65651440f62f125f65651440f62f125f65651440f62f125f65651440'),
	('d4b92e74-8978-4898-b989-b1d7b5bb50a7', 'given-centers', 0, '\x010000000000'),
	('df3aea21-47ba-49c6-bdb2-f3c234eb2200', 'given-centers', 0, '\x010000000000'),
	('3415954a-a26e-4ea7-a4fa-b57a34f17129', 'given-centers', 0, '\x0100000001020000000200000000000000000022400000000000002240000102000000020000000000000000000000000000000000000000'),
	('8add5267-8dae-4c64-a0c7-9d1f606c3663', 'given-centers', 0, '\x010000000000');
INSERT INTO public.queue_large (task_name, task_instance, task_data, execution_time, picked, picked_by, last_success, last_failure, consecutive_failures, last_heartbeat, version, priority) VALUES
	('job', '8add5267-8dae-4c64-a0c7-9d1f606c3663', NULL, '1970-01-01 00:00:00.001+00', true, '1@replica', NULL, NULL, NULL, '2026-12-19 19:54:47.152417+00', 2, NULL);
INSERT INTO public.queue_small (task_name, task_instance, task_data, execution_time, picked, picked_by, last_success, last_failure, consecutive_failures, last_heartbeat, version, priority) VALUES
	('job', '3415954a-a26e-4ea7-a4fa-b57a34f17129', NULL, '1970-01-01 00:00:00.001+00', false, NULL, NULL, NULL, NULL, NULL, 1, NULL);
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
ALTER TABLE ONLY public.job
    ADD CONSTRAINT job_owner_idempotency_key_key UNIQUE (owner, idempotency_key);
ALTER TABLE ONLY public.job
    ADD CONSTRAINT job_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.queue_large
    ADD CONSTRAINT queue_large_pkey PRIMARY KEY (task_name, task_instance);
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
CREATE INDEX queue_large_execution_time_idx ON public.queue_large USING btree (execution_time);
CREATE INDEX queue_small_execution_time_idx ON public.queue_small USING btree (execution_time);
ALTER TABLE ONLY public.content_chunk
    ADD CONSTRAINT content_chunk_parent_id_fkey FOREIGN KEY (parent_id) REFERENCES public.content(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.dataset
    ADD CONSTRAINT dataset_content_id_fkey FOREIGN KEY (content_id) REFERENCES public.content(id);
ALTER TABLE ONLY public.job_chunk
    ADD CONSTRAINT job_chunk_parent_id_fkey FOREIGN KEY (parent_id) REFERENCES public.job(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.job
    ADD CONSTRAINT job_content_id_fkey FOREIGN KEY (content_id) REFERENCES public.content(id);
