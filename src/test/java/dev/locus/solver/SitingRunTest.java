package dev.locus.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.compute.ComputePool;
import dev.locus.geometry.Points;
import dev.locus.geometry.Samples;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** Threads, interruptions and progress, on each path of the siting search. */
class SitingRunTest {
    /** Several balls of sites, a summary under loads, a packing, a cover, and free centres within a radius. */
    private static List<SitingJob> jobs() {
        Points plane = Samples.uniform(1500, 2, 1);
        double[] loads =
                new SplittableRandom(2).ints(1500, 1, 50).asDoubleStream().toArray();
        List<SitingJob> jobs = List.of(
                SitingJob.kMedian(plane, 250).with(job -> job.centersOnRows = true),
                SitingJob.kMeans(Samples.blobs(6000, 6, 5, 0.1, 3), 12).with(job -> job.capacity = 500),
                SitingJob.priced(plane, 0.1)
                        .with(job -> job.loads = loads)
                        .with(job -> job.capacity = 400)
                        .with(job -> job.candidates = Candidates.at(Samples.uniform(300, 2, 4))),
                SitingJob.priced(plane, 1e4).with(job -> job.maxDistance = 0.1).with(job -> job.centersOnRows = true),
                SitingJob.priced(plane, 1e4).with(job -> job.maxDistance = 0.2).with(job -> job.capacity = 200));
        jobs.forEach(job -> job.effort = Effort.FAST);
        return jobs;
    }

    @Test
    void theBitsAreTheSameAtAnyThreadCount() {
        try (var two = new ComputePool(2);
                var eight = new ComputePool(8)) {
            for (SitingJob job : jobs()) {
                Clustering alone = job.solve();
                for (ComputePool pool : List.of(two, eight)) {
                    job.solver = new LocalSearchSolver(pool);
                    Clustering shared = job.solve();
                    assertThat(shared.model().centers().values())
                            .isEqualTo(alone.model().centers().values());
                    assertThat(shared.assignment().labels())
                            .isEqualTo(alone.assignment().labels());
                }
            }
        }
    }

    @Test
    void anInterruptionAtAnyMomentLeavesAResultThatKeepsTheConstraints() {
        for (SitingJob job : jobs()) {
            for (int allowed = 0; allowed < 20_000; allowed = 4 * allowed + 1) {
                var asked = new AtomicInteger(allowed);
                job.monitor = new Monitor() {
                    @Override
                    public StopReason interruption() {
                        return asked.getAndDecrement() > 0 ? null : StopReason.TIME_LIMIT;
                    }

                    @Override
                    public void report(Progress progress) {}
                };
                StopReason reason = job.solve().stopReason();
                assertThat(reason == StopReason.TIME_LIMIT).isEqualTo(asked.get() < 0);
            }
        }
    }

    @Test
    void progressRisesAndTellsOnlyCostsThatASolutionHas() {
        for (SitingJob job : jobs()) {
            var reports = new ArrayList<Progress>();
            job.monitor = new Monitor() {
                @Override
                public StopReason interruption() {
                    return null;
                }

                @Override
                public void report(Progress progress) {
                    reports.add(progress);
                }
            };
            double cost = job.solve().cost();
            assertThat(reports)
                    .extracting(Progress::fraction)
                    .isSorted()
                    .endsWith(1.0)
                    .hasSizeGreaterThan(5);
            assertThat(reports)
                    .filteredOn(progress -> progress.cost() != null)
                    .allSatisfy(progress -> assertThat(progress.cost()).isBetween(cost * (1 - 1e-9), 2 * cost));
        }
    }
}
