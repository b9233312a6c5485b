-- Flyway keeps this file's checksum: never edit it, add a migration.
-- Replicas of formats 1 and 2 may be running during and after this migration.

-- The lock under which jobs are added. Taking it first rules out a deadlock with a replica that is adding one.
select pg_advisory_xact_lock(465725257075);

-- Each whole queue of format 2 becomes one partition of a larger one. A replica of format 2 sees that partition alone,
-- so it never picks a job from the other.
create table queue_small_upto_3 (like queue_small including all) partition by list (task_name);
alter table queue_small_upto_3 attach partition queue_small_all for values in ('job', 'job-2');
create table queue_small_3 partition of queue_small_upto_3 for values in ('job-3');

create table queue_large_upto_3 (like queue_large including all) partition by list (task_name);
alter table queue_large_upto_3 attach partition queue_large_all for values in ('job', 'job-2');
create table queue_large_3 partition of queue_large_upto_3 for values in ('job-3');
