package dev.locus.postgres;

import dev.locus.admission.Caller;
import dev.locus.admission.Held;
import dev.locus.admission.Lease;
import dev.locus.admission.MemoryBudget.Claim;
import dev.locus.jobs.Job;
import dev.locus.jobs.JobInput;
import dev.locus.jobs.JobRepository;
import dev.locus.jobs.JobResult;
import dev.locus.jobs.JobRows;
import dev.locus.jobs.JobState;
import dev.locus.jobs.JobStatus;
import dev.locus.postgres.InputParts.GivenCenters;
import dev.locus.postgres.InputParts.Origin;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient.MappedQuerySpec;

/** Keeps jobs in PostgreSQL. */
final class PostgresJobRepository implements JobRepository {
    /** The key of the advisory lock under which jobs are added: "locus" in ASCII. */
    private static final long ADDING_LOCK = 0x6c6f637573L;

    private static final String LIVE = "(expires_at is null or expires_at > ?)";

    private final Database database;
    private final ContentStore contents;
    private final LeasingLoader loader;
    private final Clock clock;
    private final ChunkTable chunks;
    private final StoredResults results;
    private final LargeResultCache largeResults;

    PostgresJobRepository(Database database, ContentStore contents, LeasingLoader loader, Clock clock) {
        this.database = database;
        this.contents = contents;
        this.loader = loader;
        this.clock = clock;
        this.chunks = new ChunkTable(database, "job_chunk");
        this.results = new StoredResults(chunks);
        this.largeResults = new LargeResultCache(clock);
    }

    @Override
    public Job add(Job job, Held<JobInput> input) {
        return add(job, input.value(), () -> {});
    }

    /**
     * Adds a job together with something else, or neither.
     *
     * @param alongside runs just before a new job is inserted, in its transaction, while no replica adds another
     */
    Job add(Job job, JobInput input, Runnable alongside) {
        Optional<Job> earlier = earlier(job);
        if (earlier.isPresent()) {
            return earlier.get();
        }
        long bytes = job.expectedBytes(input);
        try {
            return contents.store(job.owner(), input.dataset(), bytes, contentId -> {
                database.sql("select pg_advisory_xact_lock(?)", ADDING_LOCK).query(row -> {});
                claimKey(job);
                alongside.run();
                JobColumns.of(job)
                        .with("content_id", contentId)
                        .with("stored_bytes", bytes)
                        .insert(database);
                database.sql(
                                "insert into job_document (job_id, settings) values (?, ?::jsonb)",
                                job.id(),
                                StoredSettings.write(job.spec(), input))
                        .update();
                chunks.write(
                        job.id(),
                        InputParts.GIVEN_CENTERS,
                        new GivenCenters(input.initialCenters(), input.fixedCenters()));
                if (input.candidates() != null) {
                    chunks.write(job.id(), SitingParts.CANDIDATES, input.candidates());
                }
                return job;
            });
        } catch (KeyTaken taken) {
            return taken.by;
        }
    }

    /** The job that has the same owner and idempotency key. */
    Optional<Job> earlier(Job job) {
        return Optional.ofNullable(job.idempotency()).flatMap(sent -> findByIdempotencyKey(job.owner(), sent.key()));
    }

    /** Whether the job asks for anything that this release does not know. */
    boolean needsLaterRelease(String id) {
        return database.call(() -> database.sql(JobColumns.SELECT + " where id = ?", id)
                .query((row, number) -> !JobColumns.readSettings(row).understood())
                .optional()
                .orElse(false));
    }

    /** Has every replica claim so much for the job's next start. */
    void raiseWorkingBytes(String id, long bytes) {
        database.call(
                () -> database.sql("update job set working_bytes = greatest(working_bytes, ?) where id = ?", bytes, id)
                        .update());
    }

    @Override
    public Optional<Job> find(String id) {
        return database.call(() -> select("id = ?", id).optional());
    }

    @Override
    public Optional<Job> findByIdempotencyKey(Caller owner, String key) {
        return database.call(() ->
                select("owner = ? and idempotency_key = ?", owner.id(), key).optional());
    }

    @Override
    public List<Job> list(Caller owner, @Nullable JobState state, Job.@Nullable Position after, int limit) {
        var condition = new StringBuilder("owner = ?");
        var parameters = new ArrayList<Object>(List.of(owner.id()));
        if (state != null) {
            condition.append(" and state = ?");
            parameters.add(StoredWords.STATE.word(state));
        }
        if (after != null) {
            condition.append(" and (created_at, id) < (?, ?)");
            parameters.addAll(List.of(after.createdAt(), after.id()));
        }
        parameters.add(limit);
        return database.call(
                () -> select(condition + " order by created_at desc, id desc limit ?", parameters.toArray())
                        .list());
    }

    @Override
    public Set<String> unfinishedAmong(Set<String> ids) {
        return database.call(
                () -> database.sql("select id from job where id = any (?) and state in ('pending', 'running')")
                        .param(ids.toArray(String[]::new))
                        .query((row, number) -> row.getString(1))
                        .set());
    }

    @Override
    public Optional<Job> update(String id, UnaryOperator<JobStatus> change) {
        return database.inTransaction(() -> lock(id).map(job -> apply(job, change)));
    }

    @Override
    public Optional<Job> finish(
            String id, int attempt, UnaryOperator<JobStatus> change, JobResult result, JobRows rows) {
        long bytes = result.bytes() + rows.bytes();
        return database.moving(
                bytes,
                () -> database.inTransaction(() -> lock(id).filter(
                                job -> job.status().isRunning(attempt))
                        .map(job -> {
                            database.sql(
                                            "update job set stored_bytes = greatest(stored_bytes, ?) where id = ?",
                                            bytes,
                                            id)
                                    .update();
                            results.write(job, result);
                            chunks.write(id, SolutionParts.ASSIGNMENT, rows.assignment());
                            if (rows.certificate() != null) {
                                chunks.write(id, SolutionParts.CERTIFICATE, rows.certificate());
                            }
                            if (rows.blocks() != null) {
                                chunks.write(id, BlockParts.CERTIFICATE, rows.blocks());
                            }
                            return apply(job, change);
                        })));
    }

    @Override
    public Optional<Held<JobInput>> input(String id) {
        return find(id).flatMap(
                        job -> loader.load(job.owner(), job.size().inputBytes(), lease -> readInput(id, lease)));
    }

    @Override
    public Optional<Held<JobInput>> input(String id, Claim claim) {
        return find(id).flatMap(
                        job -> loader.load(claim.inputLease(), job.size().inputBytes(), lease -> readInput(id, lease)));
    }

    @Override
    public List<Lease> leases(String id) {
        return largeResults.leases(id);
    }

    @Override
    public Optional<JobResult> result(String id) {
        long bytes = database.call(() -> results.size(id));
        if (bytes == 0) {
            return Optional.empty();
        }
        if (bytes < LargeResultCache.MIN_BYTES) {
            return database.inSnapshot(() -> contentId(id).map(live -> results.read(id, ChunkTable.UNCOUNTED)));
        }
        return find(id).flatMap(job ->
                largeResults.get(id, () -> load(job, bytes, (contentId, lease) -> results.read(id, lease::grow))));
    }

    @Override
    public Optional<Held<JobRows>> rows(String id) {
        long bytes = database.call(() -> chunks.size(id, SolutionParts.ASSIGNMENT));
        if (bytes == 0) {
            return Optional.empty();
        }
        return find(id).flatMap(job -> load(job, bytes, (contentId, lease) -> {
            Origin origin = contents.origin(contentId, lease);
            boolean certified = chunks.size(id, SolutionParts.CERTIFICATE) > 0;
            return new JobRows(
                    chunks.read(id, SolutionParts.ASSIGNMENT, lease::grow),
                    certified ? chunks.read(id, SolutionParts.CERTIFICATE, lease::grow) : null,
                    origin.rowMap(),
                    origin.ids(),
                    chunks.size(id, BlockParts.CERTIFICATE) > 0
                            ? chunks.read(id, BlockParts.CERTIFICATE, lease::grow)
                            : null);
        }));
    }

    @Override
    public boolean delete(String id) {
        return contents.deleteReferrer("delete from job where id = ? and " + LIVE, id, clock.instant());
    }

    @Override
    public void deleteExpired() {
        largeResults.releaseIdle();
        contents.deleteExpiredReferrers("job", clock.instant());
    }

    /** Rolls back if a concurrent retry came first, and takes the key from an expired job that is not deleted yet. */
    private void claimKey(Job job) {
        Job.Idempotency sent = job.idempotency();
        if (sent != null) {
            earlier(job).ifPresent(first -> {
                throw new KeyTaken(first);
            });
            database.sql(
                            "update job set idempotency_key = null where owner = ? and idempotency_key = ?",
                            job.owner().id(),
                            sent.key())
                    .update();
        }
    }

    private Optional<JobInput> readInput(String id, Lease lease) {
        return contentId(id).map(contentId -> {
            GivenCenters centers = chunks.read(id, InputParts.GIVEN_CENTERS, lease::grow);
            return new JobInput(
                    contents.dataset(contentId, lease),
                    centers.initial(),
                    centers.fixed(),
                    chunks.readIfPresent(id, SitingParts.CANDIDATES, lease::grow));
        });
    }

    /** Gives {@code read} the id of the job's content, unless the job is gone by then. */
    private <T> Optional<Held<T>> load(Job job, long bytes, BiFunction<String, Lease, T> read) {
        return loader.load(job.owner(), bytes, lease -> contentId(job.id()).map(id -> read.apply(id, lease)));
    }

    private Optional<Job> lock(String id) {
        return select("id = ? for no key update of job", id).optional();
    }

    private Job apply(Job job, UnaryOperator<JobStatus> change) {
        JobStatus status = change.apply(job.status());
        if (!status.equals(job.status())) {
            JobColumns.of(status).update(database, job.id());
            Optional.ofNullable(status.failure())
                    .flatMap(StoredFailure::document)
                    .ifPresent(failure -> database.sql(
                                    "update job_document set failure = ?::jsonb where job_id = ?", failure, job.id())
                            .update());
        }
        return job.with(status);
    }

    private Optional<String> contentId(String id) {
        return database.sql("select content_id from job where id = ? and " + LIVE, id, clock.instant())
                .query(String.class)
                .optional();
    }

    private MappedQuerySpec<Job> select(String condition, Object... parameters) {
        var all = new ArrayList<Object>(List.of(clock.instant()));
        all.addAll(Arrays.asList(parameters));
        return database.sql(JobColumns.SELECT + " where " + LIVE + " and " + condition, all.toArray())
                .query((row, number) -> JobColumns.read(row));
    }

    private static final class KeyTaken extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final transient Job by;

        KeyTaken(Job by) {
            super(null, null, false, false);
            this.by = by;
        }
    }
}
