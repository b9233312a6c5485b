package dev.locus.jobs;

import static dev.locus.jobs.Samples.ANN;
import static dev.locus.jobs.Samples.BOB;
import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.admission.Caller;
import dev.locus.admission.Held;
import dev.locus.admission.MemoryBudget;
import dev.locus.admission.Shares;
import dev.locus.solver.Goal;
import dev.locus.solver.Progress;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What every {@link JobRepository} does. */
public abstract class JobRepositoryContract {
    private static final Duration RETENTION = Duration.ofHours(1);
    private static final Job.Idempotency KEY = new Job.Idempotency("order 'one'", "a".repeat(64));

    private final ManualClock clock = new ManualClock();
    private final MemoryBudget memory = new MemoryBudget(64 << 20, new Shares(1));
    private JobRepository repository;

    /** An empty repository. */
    protected abstract JobRepository newRepository(MemoryBudget memory, Clock clock);

    @BeforeEach
    protected void openRepository() {
        repository = newRepository(memory, clock);
    }

    @Test
    void keepsEveryKindOfJobAndItsInput() {
        for (Goal goal : List.of(
                new Goal.KMeans(2), new Goal.Bicriteria(2), new Goal.FacilityLocation(0.1), new Goal.ChooseK(1, 3))) {
            Job job = add(Samples.job(ANN, goal, null, clock.instant()));

            assertThat(repository.find(job.id())).contains(job);
            assertThat(repository.result(job.id())).isEmpty();
            assertThat(repository.rows(job.id())).isEmpty();
            try (var input = repository.input(job.id()).orElseThrow()) {
                assertThat(input.value()).usingRecursiveComparison().isEqualTo(Samples.input());
            }
        }
    }

    @Test
    void knowsNothingOfAnUnknownId() {
        for (String id : List.of("nobody's", "00000000-0000-0000-0000-000000000000")) {
            assertThat(repository.find(id)).isEmpty();
            assertThat(repository.update(id, status -> status)).isEmpty();
            assertThat(repository.input(id)).isEmpty();
            assertThat(repository.result(id)).isEmpty();
            assertThat(repository.delete(id)).isFalse();
        }
    }

    @Test
    void keepsProgressAndFailure() {
        Job job = add(ANN, null);
        start(job);
        var progress = new Progress(Progress.Phase.SEARCH, 0.25, 1e-60, 7);
        repository.update(job.id(), status -> status.report(1, progress).cancel(clock.instant(), RETENTION));
        var failure = new Failure(Failure.Kind.WORKER_LOST, "It died.");
        Optional<Job> failed =
                repository.update(job.id(), status -> status.end(JobState.FAILED, failure, clock.instant(), RETENTION));

        var now = clock.instant();
        var expected = new JobStatus(JobState.FAILED, 1, 0, true, progress, now, now, now.plus(RETENTION), failure);
        assertThat(failed).contains(job.with(expected));
        assertThat(repository.find(job.id())).isEqualTo(failed);
    }

    @Test
    void keepsTheSolutionAndStillTheInput() {
        Job job = add(ANN, null);
        start(job);

        assertThat(finish(job, 1)).map(Job::state).contains(JobState.SUCCEEDED);
        assertThat(repository.result(job.id()).orElseThrow())
                .usingRecursiveComparison()
                .isEqualTo(Samples.result());
        try (var rows = repository.rows(job.id()).orElseThrow();
                var input = repository.input(job.id()).orElseThrow()) {
            assertThat(rows.value()).usingRecursiveComparison().isEqualTo(Samples.rows());
            assertThat(input.value()).usingRecursiveComparison().isEqualTo(Samples.input());
        }
    }

    @Test
    void onlyTheLatestAttemptFinishesAndOnlyOnce() {
        Job job = add(ANN, null);
        start(job);
        start(job);

        assertThat(finish(job, 1)).isEmpty();
        assertThat(repository.result(job.id())).isEmpty();
        assertThat(finish(job, 2)).isPresent();
        assertThat(finish(job, 2)).isEmpty();
    }

    @Test
    void updatesAreAtomic() {
        Job job = add(ANN, null);
        IntStream.range(0, 40)
                .parallel()
                .forEach(turn -> repository.update(
                        job.id(),
                        status -> status.start(clock.instant(), RETENTION).release(status.attempt() + 1)));

        assertThat(repository.find(job.id()).orElseThrow().status().attempt()).isEqualTo(40);
    }

    @Test
    void anIdempotencyKeyGivesItsOwnerOneJob() {
        List<String> ids = IntStream.range(0, 8)
                .parallel()
                .mapToObj(retry -> add(ANN, KEY).id())
                .toList();

        assertThat(ids).containsOnly(ids.get(0));
        assertThat(repository.findByIdempotencyKey(ANN, KEY.key()).map(Job::idempotency))
                .contains(KEY);
        assertThat(repository.findByIdempotencyKey(BOB, KEY.key())).isEmpty();
        assertThat(add(BOB, KEY).id()).isNotIn(ids);

        repository.delete(ids.get(0));
        assertThat(add(ANN, KEY).id()).isNotIn(ids);
    }

    @Test
    void pagesThroughAnOwnersJobsNewestFirst() {
        var added = new ArrayList<Job>();
        for (int i = 0; i < 7; i++) {
            clock.advance(Duration.ofNanos(i % 2 * 1000L));
            added.add(add(ANN, null));
            add(BOB, null);
        }
        added.sort(Comparator.comparing(Job::position, Job.Position.NEWEST_FIRST));

        assertThat(repository.list(ANN, null, null, 3)).isEqualTo(added.subList(0, 3));
        repository.delete(added.get(2).id());
        assertThat(repository.list(ANN, null, added.get(2).position(), 10)).isEqualTo(added.subList(3, 7));
        start(added.get(5));
        assertThat(repository.list(ANN, JobState.RUNNING, null, 10))
                .extracting(Job::id)
                .containsExactly(added.get(5).id());
    }

    @Test
    void tellsWhichJobsAreUnfinished() {
        Job pending = add(ANN, null);
        Job done = add(ANN, null);
        start(done);
        finish(done, 1);

        assertThat(repository.unfinishedAmong(Set.of(pending.id(), done.id(), "gone")))
                .containsExactly(pending.id());
    }

    @Test
    void onlyFinishedJobsExpireAndNotBeforeTheirTime() {
        Job pending = add(ANN, null);
        Job done = add(ANN, KEY);
        start(done);
        finish(done, 1);

        clock.advance(RETENTION.minusMillis(1));
        repository.deleteExpired();
        assertThat(repository.find(done.id())).isPresent();

        clock.advance(Duration.ofMillis(1));
        assertThat(repository.find(done.id())).isEmpty();
        assertThat(repository.list(ANN, null, null, 10)).containsExactly(pending);
        Job again = add(ANN, KEY);
        assertThat(again.id()).isNotEqualTo(done.id());

        repository.deleteExpired();
        assertThat(repository.findByIdempotencyKey(ANN, KEY.key())).contains(again);
        repository.delete(pending.id());
        repository.delete(again.id());
        assertThat(memory.held()).isZero();
    }

    @Test
    void dataInUseStaysCountedAfterADeletion() {
        Job job = add(ANN, null);
        start(job);
        try (var input = repository.input(job.id()).orElseThrow()) {
            assertThat(repository.delete(job.id())).isTrue();
            assertThat(memory.held())
                    .isGreaterThanOrEqualTo(input.value().dataset().bytes());
        }

        assertThat(finish(job, 1)).isEmpty();
        assertThat(memory.held()).isZero();
    }

    private Job add(Caller owner, Job.Idempotency key) {
        return add(Samples.job(owner, new Goal.KMeans(2), key, clock.instant()));
    }

    private Job add(Job job) {
        try (var input =
                new Held<>(Samples.input(), memory.lease(job.owner(), job.size().inputBytes()))) {
            return repository.add(job, input);
        }
    }

    private void start(Job job) {
        repository.update(job.id(), status -> status.start(clock.instant(), RETENTION));
    }

    private Optional<Job> finish(Job job, int attempt) {
        return repository.finish(
                job.id(),
                attempt,
                status -> status.end(JobState.SUCCEEDED, null, clock.instant(), RETENTION),
                Samples.result(),
                Samples.rows());
    }
}
