-- Flyway keeps this file's checksum: never edit it, add a migration.

-- The content of a dataset. It never changes, and is shared by one owner's datasets and jobs with the same digest.
create table content (
    id           text collate "C" primary key,
    owner        text not null,
    digest       bytea not null,
    stored_bytes bigint not null
);
create index content_by_digest on content (owner, digest);

create table content_chunk (
    parent_id text collate "C" not null references content on delete cascade,
    part      text not null,
    position  integer not null,
    bytes     bytea not null,
    primary key (parent_id, part, position)
);

create table dataset (
    id           text collate "C" primary key,
    owner        text not null,
    content_id   text collate "C" not null references content,
    stored_bytes bigint not null,
    row_count    integer not null,
    dropped_rows integer not null,
    expires_at   timestamptz not null
);
create index dataset_by_content on dataset (content_id);
create index dataset_by_expiry on dataset (expires_at);

create table job (
    id                text collate "C" primary key,
    owner             text not null,
    created_at        timestamptz not null,
    idempotency_key   text,
    fingerprint       text,

    content_id        text collate "C" not null references content,
    row_count         integer not null,
    dimensions        integer not null,
    input_bytes       bigint not null,
    working_bytes     bigint not null,
    stored_bytes      bigint not null,

    algorithm         text not null,
    k                 integer,
    k_min             integer,
    k_max             integer,
    facility_cost     double precision,
    epsilon           double precision not null,
    certify           boolean not null,
    effort            text not null,
    swap_size         integer not null,
    seed              bigint not null,
    scaling           text not null,
    geometry          text not null,
    time_limit_nanos  bigint not null,
    dataset_id        text,

    state             text not null,
    attempt           integer not null,
    lost_workers      integer not null,
    cancel_requested  boolean not null,
    progress_phase    text,
    progress_fraction double precision,
    progress_cost     double precision,
    progress_centers  integer,
    started_at        timestamptz,
    finished_at       timestamptz,
    expires_at        timestamptz,
    failure_kind      text,
    failure_detail    text,

    unique (owner, idempotency_key)
);
create index job_by_position on job (owner, created_at, id);
create index job_by_content on job (content_id);
create index job_by_expiry on job (expires_at);
create index job_pending on job (owner) where state = 'pending';

create table job_chunk (
    parent_id text collate "C" not null references job on delete cascade,
    part      text not null,
    position  integer not null,
    bytes     bytea not null,
    primary key (parent_id, part, position)
);

-- Doubles hardly compress, and trying is slow.
alter table content_chunk alter bytes set storage external;
alter table job_chunk alter bytes set storage external;

-- The columns are db-scheduler's. task_instance is a job's id.
create table queue_large (
    task_name            text not null,
    task_instance        text collate "C" not null,
    task_data            bytea,
    execution_time       timestamptz not null,
    picked               boolean not null,
    picked_by            text,
    last_success         timestamptz,
    last_failure         timestamptz,
    consecutive_failures integer,
    last_heartbeat       timestamptz,
    version              bigint not null,
    priority             smallint,
    primary key (task_name, task_instance)
);
create index on queue_large (execution_time);

create table queue_small (like queue_large including all);
