-- Flyway keeps this file's checksum: never edit it, add a migration.
-- Replicas of format 1 may be running during and after this migration.

-- The lock under which jobs are added. Taking it first rules out a deadlock with a replica that is adding one.
select pg_advisory_xact_lock(465725257075);

-- A table of its own, because a new column in job would fail the prepared "select *" of a replica of format 1, and with
-- it a running job. The jobs that such a replica adds later have no row here, and are read from their columns.
create table job_document (
    job_id   text collate "C" primary key references job on delete cascade,
    settings jsonb not null,
    -- What the columns failure_kind and failure_detail of job cannot say to a replica of format 1.
    failure  jsonb
);

insert into job_document (job_id, settings)
select id, jsonb_build_object(
    'version', 1,
    'inputs', jsonb_build_array(),
    'options', jsonb_strip_nulls(jsonb_build_object(
        'algorithm', algorithm,
        'datasetId', dataset_id,
        'k', k,
        'facilityCost', facility_cost,
        'kMin', k_min,
        'kMax', k_max,
        'epsilon', epsilon,
        'certify', certify,
        'effort', effort,
        'swapSize', swap_size,
        'timeLimitSeconds', time_limit_nanos * 0.000000001,
        'seed', seed,
        'scaling', scaling,
        'geometry', geometry)))
from job;

-- Each queue of format 1 becomes one partition of a whole queue. A replica of format 1 sees that partition alone, so it
-- never picks a job from the other.
create table queue_small_all (like queue_small including all) partition by list (task_name);
alter table queue_small_all attach partition queue_small for values in ('job');
create table queue_small_2 partition of queue_small_all for values in ('job-2');

create table queue_large_all (like queue_large including all) partition by list (task_name);
alter table queue_large_all attach partition queue_large for values in ('job');
create table queue_large_2 partition of queue_large_all for values in ('job-2');
