-- Flyway keeps this file's checksum: never edit it, add a migration.
-- Replicas of formats 1 to 3 may be running during and after this migration.

-- The lock under which jobs are added. Taking it first rules out a deadlock with a replica that is adding one.
select pg_advisory_xact_lock(465725257075);

-- Each whole queue of format 3 becomes one partition of a larger one. A replica of format 3 sees that partition alone,
-- so it never picks a job from the other.
create table queue_small_upto_4 (like queue_small including all) partition by list (task_name);
alter table queue_small_upto_4 attach partition queue_small_upto_3 for values in ('job', 'job-2', 'job-3');
create table queue_small_4 partition of queue_small_upto_4 for values in ('job-4');

create table queue_large_upto_4 (like queue_large including all) partition by list (task_name);
alter table queue_large_upto_4 attach partition queue_large_upto_3 for values in ('job', 'job-2', 'job-3');
create table queue_large_4 partition of queue_large_upto_4 for values in ('job-4');
