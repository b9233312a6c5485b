package dev.locus.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import dev.locus.geometry.Geometry;
import dev.locus.geometry.Points;
import dev.locus.geometry.Samples;
import dev.locus.geometry.Scaling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Random combinations of all siting options, against brute force. A longer run: -Dsiting.trials=20000. */
class SitingOptimalityTest {
    private static final int TRIALS = Integer.getInteger("siting.trials", 400);

    @Test
    void tinyJobsAreSolvedExactlyAndBoundedOrRefusedAsImpossible() {
        int impossible = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            var random = new SplittableRandom(trial);
            SitingJob job = SitingJob.random(random, random.nextInt(3, 7), 3, 5);
            job.epsilon = trial % 2 == 0 ? 0.05 : 0;
            double optimum = SitingOptima.of(job);
            if (Double.isInfinite(optimum)) {
                impossible++;
                assertThatExceptionOfType(InfeasibleException.class)
                        .as("trial %d", trial)
                        .isThrownBy(job::solve)
                        .matches(InfeasibleException::isProven);
                continue;
            }
            Clustering result = job.solve();
            assertThat(result.cost()).as("trial %d", trial).isCloseTo(optimum, within(1e-6 * optimum + 1e-9));
            if (result.bound() != null) {
                assertThat(result.bound().lowerBound())
                        .as("trial %d", trial)
                        .isLessThanOrEqualTo(optimum * (1 + 1e-9) + 1e-12);
                assertThat(result.warnings())
                        .as("trial %d", trial)
                        .noneMatch(warning -> warning.contains("replaced by 0"));
            }
        }
        assertThat(impossible).isBetween(TRIALS / 20, TRIALS / 2);
    }

    /** A few rows are solved by trying everything, so copies of one, without weight or load, make these go to the search. */
    @Test
    void theSearchFindsTheOptimaOfTinyJobsToo() {
        var missed = new ArrayList<String>();
        for (int trial = 0; trial < TRIALS / 2; trial++) {
            var random = new SplittableRandom(~trial);
            SitingJob tiny = SitingJob.random(random, random.nextInt(4, 8), 3, 5);
            tiny.maxDistance = Math.min(tiny.maxDistance, 2);
            double optimum = SitingOptima.of(tiny);
            if (Double.isFinite(optimum) && !tiny.centersOnRows) {
                try {
                    double cost = padded(tiny).solve().cost();
                    assertThat(cost).as("trial %d", trial).isGreaterThan(optimum * (1 - 1e-6) - 1e-9);
                    if (cost > optimum * (1 + 1e-6) + 1e-9) {
                        missed.add("trial " + trial + ": " + cost / optimum);
                    }
                } catch (InfeasibleException none) {
                    assertThat(none.isProven()).as("trial %d", trial).isFalse();
                    missed.add("trial " + trial + ": none found");
                }
            }
        }
        assertThat(missed).hasSizeLessThanOrEqualTo(TRIALS / 400);
    }

    /** Far from the rows a least load keeps every row in play, so the verifier has the most to do. */
    @Test
    void aLeastLoadOnTheGlobeIsProven() {
        SitingJob job = SitingJob.kMeans(Samples.mapped(Samples.uniform(200, 2, 1), x -> 45 + 6 * x), 10);
        job.geometry = Geometry.GEOGRAPHIC;
        job.minLoad = 20;
        job.effort = Effort.FAST;
        job.epsilon = 0.1;
        assertThat(job.solve().bound().proven()).isTrue();
    }

    private static SitingJob padded(SitingJob tiny) {
        int n = tiny.rows.size();
        int[] copies = IntStream.range(0, 13).map(row -> row % n).toArray();
        double[] weights = IntStream.range(0, 13)
                .mapToDouble(row -> row < n ? tiny.rows.weight(row) : 0)
                .toArray();
        return new SitingJob(Points.of(tiny.rows.select(copies).values(), 2, weights), tiny.squared).with(job -> {
            job.k = tiny.k;
            job.facilityCost = tiny.facilityCost;
            job.candidates = tiny.candidates;
            job.loads = tiny.loads == null ? null : Arrays.copyOf(tiny.loads, 13);
            job.capacity = tiny.capacity;
            job.minLoad = tiny.minLoad;
            job.maxDistance = tiny.maxDistance;
            job.fixed = tiny.fixed;
        });
    }

    @Test
    void largerJobsKeepTheirConstraintsInEveryGeometry() {
        int solved = 0;
        for (int trial = 0; trial < TRIALS / 4; trial++) {
            var random = new SplittableRandom(trial + 1_000_000);
            SitingJob job = SitingJob.random(
                    random, trial % 10 == 0 ? 4000 : random.nextInt(20, 400), trial % 20 == 1 ? 130 : 12, 200);
            job.effort = Effort.FAST;
            if (trial % 4 == 1) {
                job.geometry = Geometry.GEOGRAPHIC;
                job.maxDistance *= 111;
                job.facilityCost *= job.squared ? 111 * 111 : 111;
            } else if (trial % 4 == 2) {
                job.scaling = Scaling.STANDARDIZE;
                job.maxDistance *= 3.5;
            }
            try {
                solved += job.solve().sizes().length > 0 ? 1 : 0;
            } catch (InfeasibleException none) {
                assertThat(none).as("trial %d", trial).hasMessageMatching(".*(Raise|Lower|Loosen|raise) .*");
            }
        }
        assertThat(solved).isGreaterThan(TRIALS / 4 * 7 / 10);
    }
}
