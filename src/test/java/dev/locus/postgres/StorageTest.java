package dev.locus.postgres;

import static dev.locus.jobs.Samples.ANN;
import static dev.locus.jobs.Samples.BOB;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatRuntimeException;

import dev.locus.admission.Caller;
import dev.locus.admission.Held;
import dev.locus.admission.MemoryBudget;
import dev.locus.admission.Refusal;
import dev.locus.admission.Refusal.Reason;
import dev.locus.admission.Shares;
import dev.locus.datasets.Dataset;
import dev.locus.geometry.Points;
import dev.locus.jobs.Job;
import dev.locus.jobs.JobInput;
import dev.locus.jobs.JobResult;
import dev.locus.jobs.JobState;
import dev.locus.jobs.JobStatus;
import dev.locus.jobs.ManualClock;
import dev.locus.jobs.Samples;
import dev.locus.jobs.StoreUnavailableException;
import dev.locus.solver.Goal;
import dev.locus.solver.Model;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** What the contracts cannot see: sharing, freeing, limits and broken connections. */
@ExtendWith(TestPostgres.Shared.class)
class StorageTest {
    private static final Instant NOW = Instant.parse("2026-01-01T00:00:00Z");
    private static final Duration RETENTION = Duration.ofHours(1);
    private static final long MIB = 1 << 20;
    private static final JobStatus RUNNING = new JobStatus(JobState.RUNNING, 1, 0, false, null, NOW, null, null, null);
    private static TestStore store;

    private final MemoryBudget memory = new MemoryBudget(256 * MIB, new Shares(1));

    @BeforeAll
    static void open(TestPostgres postgres) {
        store = new TestStore(postgres.newDatabase());
    }

    @AfterAll
    static void close() {
        store.close();
    }

    @BeforeEach
    void empty() {
        store.emptied().limit(1024 * MIB, 1);
    }

    @Test
    void largeContentIsDeletedInStepsButOnlyWithItsLastReferrer() {
        Dataset large = Dataset.of(Points.ofFloats(new float[9 << 19], 2, null));
        String first = upload(ANN, large);
        String second = upload(ANN, large);
        long chunks = store.count("content_chunk");
        PostgresDatasetRepository datasets = datasets();

        assertThat(datasets.delete(ANN, first)).isTrue();
        assertThat(store.count("content_chunk")).isEqualTo(chunks);
        assertThat(datasets.delete(ANN, second)).isTrue();
        assertThat(store.count("content_chunk")).isZero();
    }

    @Test
    void anOwnersDatasetAndJobsShareTheirPointsUntilTheLastIsGone() {
        String dataset = upload(ANN, Samples.dataset());
        Job first = submit(ANN);
        Job second = submit(ANN);
        assertThat(store.count("content")).isOne();
        Job others = submit(BOB);
        assertThat(store.count("content")).isEqualTo(2);

        datasets().delete(ANN, dataset);
        jobs().delete(first.id());
        jobs().delete(others.id());
        try (var input = jobs().input(second.id()).orElseThrow()) {
            assertThat(input.value()).usingRecursiveComparison().isEqualTo(Samples.input());
        }
        jobs().delete(second.id());
        assertNothingIsStored();
    }

    @Test
    void expiryFreesEveryChunk() {
        upload(ANN, megabytes(1, 0));
        var done = new JobStatus(JobState.SUCCEEDED, 1, 0, false, null, NOW, NOW, NOW.plus(RETENTION), null);
        for (int i = 0; i < 3; i++) {
            String id = submit(ANN).id();
            jobs().update(id, status -> RUNNING);
            jobs().finish(id, 1, status -> done, Samples.result(), Samples.rows());
        }
        assertThat(store.count("job_chunk")).isEqualTo(5 * 3);

        Clock later = Clock.fixed(NOW.plus(RETENTION), ZoneOffset.UTC);
        store.jobs(memory, later).deleteExpired();
        store.datasets(memory, later, RETENTION).deleteExpired();
        assertNothingIsStored();
    }

    @Test
    void addingAndDeletingSideBySideNeitherLosesNorLeaksPoints() {
        var threads = Executors.newFixedThreadPool(6);
        Runnable round = () -> {
            String id = submit(ANN).id();
            jobs().input(id).orElseThrow().close();
            assertThat(jobs().delete(id)).isTrue();
        };
        CompletableFuture.allOf(IntStream.range(0, 120)
                        .mapToObj(i -> CompletableFuture.runAsync(round, threads))
                        .toArray(CompletableFuture<?>[]::new))
                .whenComplete((done, fault) -> threads.shutdown())
                .join();
        assertNothingIsStored();
    }

    @Test
    void aRefusedJobLeavesNothingBehind() {
        assertThatIllegalStateException()
                .isThrownBy(() -> jobs().add(job(ANN), Samples.input(), () -> {
                    throw new IllegalStateException();
                }));
        assertNothingIsStored();
    }

    @Test
    void loadsManyChunksOnlyIntoRoomThatIsFree() {
        Dataset dataset = megabytes(5, 1);
        String id = upload(ANN, dataset);
        try (var loaded = datasets().load(ANN, id).orElseThrow()) {
            assertThat(loaded.value().points().values())
                    .isEqualTo(dataset.points().values());
        }

        var tight = new MemoryBudget(4 * MIB, new Shares(1));
        assertRefused(
                Reason.TOO_LARGE,
                () -> store.datasets(tight, clock(), RETENTION).load(ANN, id));
        assertThat(tight.held() + memory.held()).isZero();
    }

    @Test
    void aLargeResultIsOnTheHeapOnceAndCountedWhileItIsAskedFor() {
        var clock = new ManualClock();
        PostgresJobRepository jobs = store.jobs(memory, clock);
        JobResult small = Samples.result();
        var model = new Model(megabytes(1, 0).points(), small.model().space());
        var large = new JobResult(
                model,
                small.columns(),
                small.sizes(),
                small.clusterWeights(),
                small.clusterCosts(),
                1,
                0,
                small.stopReason(),
                null,
                null,
                List.of(),
                List.of(),
                small.provenance());
        String id = submit(ANN).id();
        jobs.update(id, status -> RUNNING);
        jobs.finish(id, 1, status -> status, large, Samples.rows());

        assertThat(jobs.result(id).orElseThrow())
                .isSameAs(jobs.result(id).orElseThrow())
                .extracting(result -> result.model().centers().values())
                .isEqualTo(model.centers().values());
        assertThat(memory.held()).isGreaterThanOrEqualTo(MIB);
        clock.advance(Duration.ofMinutes(1));
        jobs.deleteExpired();
        assertThat(memory.held()).isZero();
    }

    @Test
    void oneCallerCannotFillTheStore() {
        store.limit(5 * MIB, 0.5);
        assertRefused(Reason.TOO_LARGE, () -> upload(ANN, megabytes(3, 0)));
        String first = upload(ANN, megabytes(2, 1));
        assertRefused(Reason.SHARE_USED_UP, () -> upload(ANN, megabytes(2, 2)));
        upload(BOB, megabytes(2, 3));
        assertRefused(Reason.STORE_FULL, () -> upload(new Caller("key:cy"), megabytes(2, 4)));

        datasets().delete(ANN, first);
        assertThat(datasets().describe(ANN, upload(ANN, megabytes(2, 2)))).isPresent();
    }

    @Test
    void anIdThatPostgresCannotHoldIsUnknown() {
        assertThat(datasets().load(ANN, "a\0b")).isEmpty();
        assertThat(jobs().find("a\0b")).isEmpty();
        assertThat(jobs().list(ANN, null, new Job.Position(NOW, "\0"), 1)).isEmpty();
    }

    @Test
    void aConnectionThatBreaksInATransactionIsAnOutage() {
        Runnable breakIt = () -> store.sql().execute("select pg_terminate_backend(pg_backend_pid())");
        // As db-scheduler does, which tries another statement and reports only that the connection is closed.
        Runnable breakItAndGoOn = () -> {
            assertThatRuntimeException().isThrownBy(breakIt::run);
            store.sql().execute("select 1");
        };
        for (Runnable alongside : List.of(breakIt, breakItAndGoOn)) {
            assertThatExceptionOfType(StoreUnavailableException.class)
                    .isThrownBy(() -> jobs().add(job(ANN), Samples.input(), alongside));
        }
        assertNothingIsStored();
    }

    private static void assertRefused(Reason reason, Runnable request) {
        assertThatExceptionOfType(Refusal.class)
                .isThrownBy(request::run)
                .extracting(Refusal::reason)
                .isEqualTo(reason);
    }

    private static void assertNothingIsStored() {
        for (String table : new String[] {"job", "job_chunk", "dataset", "content", "content_chunk"}) {
            assertThat(store.count(table)).as(table).isZero();
        }
    }

    private static Dataset megabytes(int size, long seed) {
        return Dataset.of(
                Points.of(new Random(seed).doubles(size * MIB / Double.BYTES).toArray(), 2));
    }

    private String upload(Caller owner, Dataset dataset) {
        return datasets()
                .add(owner, new Held<>(dataset, memory.lease(owner, 0)))
                .id();
    }

    private Job submit(Caller owner) {
        return jobs().add(job(owner), new Held<JobInput>(Samples.input(), memory.lease(owner, 0)));
    }

    private static Job job(Caller owner) {
        return Samples.job(owner, new Goal.KMeans(2), null, NOW);
    }

    private PostgresJobRepository jobs() {
        return store.jobs(memory, clock());
    }

    private PostgresDatasetRepository datasets() {
        return store.datasets(memory, clock(), RETENTION);
    }

    private static Clock clock() {
        return Clock.fixed(NOW, ZoneOffset.UTC);
    }
}
