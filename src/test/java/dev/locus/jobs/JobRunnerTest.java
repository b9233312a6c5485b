package dev.locus.jobs;

import static dev.locus.jobs.Samples.ANN;
import static dev.locus.web.Client.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.admission.Held;
import dev.locus.admission.LimitProperties;
import dev.locus.admission.MemoryBudget;
import dev.locus.admission.Shares;
import dev.locus.compute.ComputePool;
import dev.locus.datasets.Dataset;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.Points;
import dev.locus.geometry.Scaling;
import dev.locus.solver.Effort;
import dev.locus.solver.Goal;
import dev.locus.solver.LocalSearchSolver;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.springframework.util.unit.DataSize;

/** What the runner does when the store is shared: other processes change jobs, and the store goes away. */
class JobRunnerTest {
    private static final Duration HOUR = Duration.ofHours(1);

    private final ManualClock clock = new ManualClock();
    private final MemoryBudget memory = new MemoryBudget(1 << 20, new Shares(1));
    private final JobRepository repository = new InMemoryJobRepository(memory, clock);
    private final AtomicInteger finishesToFail = new AtomicInteger();
    private final ComputePool pool = new ComputePool(1);
    private final DataSize anySize = DataSize.ofMegabytes(1);
    private final JobWaiters waiters =
            new JobWaiters(repository, new LimitProperties(anySize, HOUR, anySize, null, 1, 1, 1, 1));
    private final JobRunner runner = new JobRunner(
            unreliable(),
            new ScriptedSolver(new LocalSearchSolver(pool)),
            waiters,
            new JobTelemetry(new SimpleMeterRegistry()),
            clock,
            new JobProperties(1, HOUR, 1, HOUR, HOUR),
            Optional.empty());

    @AfterEach
    void close() {
        waiters.close();
        pool.close();
    }

    @Test
    void aCancelFromElsewhereStopsTheJob() {
        Job job = add(ScriptedSolver.ENDLESS);
        CompletableFuture<Boolean> run = start(job);

        repository.update(job.id(), status -> status.cancel(clock.instant(), HOUR));
        runner.synchronize();

        assertThat(run.join()).isTrue();
        assertThat(status(job).state()).isEqualTo(JobState.CANCELLED);
        assertThat(repository.result(job.id())).isPresent();
    }

    @Test
    void aWorkerThatWasReplacedStopsAndWritesNothing() {
        Job job = add(ScriptedSolver.ENDLESS);
        CompletableFuture<Boolean> run = start(job);

        repository.update(job.id(), status -> status.start(clock.instant(), HOUR));
        runner.synchronize();
        run.join();

        assertThat(status(job).isRunning(2)).isTrue();
        assertThat(repository.result(job.id())).isEmpty();
    }

    @Test
    void anAbandonedJobIsPendingAgain() {
        Job job = add(ScriptedSolver.ENDLESS);
        CompletableFuture<Boolean> run = start(job);

        runner.abandonAll();

        assertThat(run.join()).isFalse();
        assertThat(status(job).state()).isEqualTo(JobState.PENDING);
        assertThat(memory.working()).isZero();
    }

    @Test
    void aSolutionOutlastsAnOutageOfTheStore() {
        Job job = add(0);
        finishesToFail.set(1);

        assertThat(run(job)).isTrue();

        assertThat(finishesToFail).hasValue(-1);
        assertThat(repository.result(job.id()).orElseThrow().sse()).isEqualTo(14);
    }

    @Test
    void aWaiterLearnsOfAnEndElsewhere() {
        Job job = add(0);
        CompletableFuture<Void> over = waiters.await(job, HOUR);
        waiters.releaseEnded();
        assertThat(over).isNotDone();

        repository.update(job.id(), status -> status.cancel(clock.instant(), HOUR));
        waiters.releaseEnded();

        assertThat(over).isCompleted();
        assertThat(waiters.count()).isZero();
    }

    private Job add(long seed) {
        var spec = new JobSpec(
                new Goal.KMeans(1), 0.05, false, Effort.FAST, 1, seed, Scaling.NONE, Geometry.EUCLIDEAN, HOUR, null);
        var input = new JobInput(Dataset.of(Points.of(new double[] {1, 2, 6}, 1)), null, null);
        var job = new Job(
                "job", ANN, spec, new Job.Size(3, 1, input.bytes(), 1000), null, clock.instant(), JobStatus.PENDING);
        try (var held = new Held<>(input, memory.lease(ANN, input.bytes()))) {
            return repository.add(job, held);
        }
    }

    private boolean run(Job job) {
        MemoryBudget.Claim scratch = memory.claim(job.size().workingBytes());
        assertThat(scratch.tryTake()).isTrue();
        return runner.run(job.id(), scratch);
    }

    private CompletableFuture<Boolean> start(Job job) {
        CompletableFuture<Boolean> run = CompletableFuture.supplyAsync(() -> run(job));
        eventually(() -> runner.running() == 1);
        return run;
    }

    private JobStatus status(Job job) {
        return repository.find(job.id()).orElseThrow().status();
    }

    private JobRepository unreliable() {
        return (JobRepository) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {JobRepository.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("finish") && finishesToFail.getAndDecrement() > 0) {
                        throw new StoreUnavailableException(new IOException("away"));
                    }
                    return method.invoke(repository, arguments);
                });
    }
}
