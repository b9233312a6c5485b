package dev.locus.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.admission.Caller;
import dev.locus.admission.Held;
import dev.locus.admission.Lease;
import dev.locus.admission.MemoryBudget;
import dev.locus.admission.MemoryBudget.Claim;
import dev.locus.admission.Refusal;
import dev.locus.admission.Shares;
import dev.locus.compute.ComputePool;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.Scaling;
import dev.locus.solver.Effort;
import dev.locus.solver.Goal;
import dev.locus.solver.LocalSearchSolver;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Heaps too large to fill in a test. The jobs have their real sizes, but only the accounts are kept. */
class IdleAdmissionTest {
    private static final long BUDGET_OF_512_MB = 336L << 20;

    private final ComputePool pool = new ComputePool(2);

    @AfterEach
    void close() {
        pool.close();
    }

    @Test
    void theLargestJobsOfALoneCallerRun() {
        var memory = new MemoryBudget(BUDGET_OF_512_MB, new Shares(0.5));

        assertThat(runsInMemory(memory, job(Caller.ANONYMOUS, 3_750_000, 2, 2, Effort.FAST, false)))
                .isTrue();
        assertThat(runsFromDatabase(memory, job(Caller.ANONYMOUS, 4_500_000, 2, 2, Effort.FAST, false)))
                .isTrue();
        assertThat(runsInMemory(memory, job(Caller.ANONYMOUS, 3_300_000, 2, 100, Effort.THOROUGH, false)))
                .isTrue();
        assertThat(runsInMemory(memory, job(Samples.ANN, 3_300_000, 2, 100, Effort.THOROUGH, false)))
                .isFalse();
    }

    @Test
    void everyJobRunsOrIsTooLarge() {
        var random = new Random(11);
        for (int trial = 0; trial < 100; trial++) {
            var memory = new MemoryBudget(
                    (long) Math.pow(2, random.nextDouble(25, 34)), new Shares(random.nextDouble(0.3, 1)));
            Caller owner = random.nextBoolean() ? Caller.ANONYMOUS : Samples.ANN;
            int d = 1 << random.nextInt(8);
            int k = 1 << random.nextInt(8);
            Effort effort = List.of(Effort.values()).get(random.nextInt(3));
            boolean certify = random.nextInt(4) == 0;

            searchTheLimit(rows -> runsInMemory(memory, job(owner, rows, d, k, effort, certify)));
            searchTheLimit(rows -> runsFromDatabase(memory, job(owner, rows, d, k, effort, certify)));
            assertThat(memory.held() + memory.working()).isZero();
        }
    }

    /** Bisection cannot miss a gap between the sizes that run and those that are too large. */
    private static void searchTheLimit(IntPredicate runs) {
        int low = 1;
        int high = 1 << 30;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (runs.test(middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        assertThat(low).isBetween(2, 1 << 29);
    }

    private static boolean runsInMemory(MemoryBudget memory, Job job) {
        var repository = new InMemoryJobRepository(memory, new ManualClock());
        try (var input = new Held<>(
                        Samples.input(), memory.lease(job.owner(), job.size().inputBytes()));
                Claim scratch = LocalJobQueue.admit(job, input, false, repository, memory)) {
            assertThat(scratch.tryTake()).as("%s", job).isTrue();
            return true;
        } catch (Refusal refusal) {
            assertThat(refusal.reason()).as("%s", job).isEqualTo(Refusal.Reason.TOO_LARGE);
            return false;
        } finally {
            repository.delete(job.id());
        }
    }

    private static boolean runsFromDatabase(MemoryBudget memory, Job job) {
        Job.Size size = job.size();
        try {
            memory.requireCanFit(job.owner(), size.workingBytes(), size.inputBytes());
        } catch (Refusal refusal) {
            assertThat(refusal.reason()).isEqualTo(Refusal.Reason.TOO_LARGE);
            return false;
        }
        try (Claim claim = memory.claimWithInput(job.owner(), size.workingBytes(), size.inputBytes(), false);
                Lease input = claim.inputLease()) {
            assertThat(claim.tryTake()).as("%s", job).isTrue();
            input.grow(size.inputBytes());
            return true;
        }
    }

    private Job job(Caller owner, int rows, int d, int k, Effort effort, boolean certify) {
        var spec = new JobSpec(
                new Goal.KMeans(k),
                0.05,
                certify,
                effort,
                1,
                0,
                Scaling.NONE,
                Geometry.EUCLIDEAN,
                Duration.ofHours(1),
                null);
        long working = new LocalSearchSolver(pool).workingBytes(rows, d, spec.settings(Samples.input()));
        var size = new Job.Size(rows, d, (long) Double.BYTES * rows * d, working);
        return new Job("job", owner, spec, size, null, Instant.EPOCH, JobStatus.PENDING);
    }
}
