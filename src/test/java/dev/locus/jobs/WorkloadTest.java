package dev.locus.jobs;

import static dev.locus.solver.Effort.BALANCED;
import static dev.locus.solver.Effort.FAST;
import static dev.locus.solver.Effort.THOROUGH;
import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.datasets.Dataset;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.Points;
import dev.locus.geometry.Scaling;
import dev.locus.solver.Effort;
import dev.locus.solver.Goal;
import java.time.Duration;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The rows fill the unit cube. */
class WorkloadTest {
    @Test
    void everydayJobsAreSmall() {
        assertThat(isSmall(25_000, 2, new Goal.KMeans(10), BALANCED)).isTrue();
        assertThat(isSmall(1000, 50, new Goal.KMeans(10), BALANCED)).isTrue();
        assertThat(isSmall(3000, 2, new Goal.ChooseK(2, 10), BALANCED)).isTrue();
        assertThat(isSmall(3000, 2, new Goal.Bicriteria(20), BALANCED)).isTrue();
        assertThat(isSmall(25_000, 2, new Goal.FacilityLocation(100), BALANCED)).isTrue();
        assertThat(isSmall(300, 2, new Goal.KMeans(8), BALANCED, true, null)).isTrue();
        assertThat(isSmall(2, 2, new Goal.ChooseK(1, 1_000_000), BALANCED)).isTrue();
    }

    @Test
    void whateverMakesAJobLongCounts() {
        assertThat(isSmall(25_000, 2, new Goal.ChooseK(2, 2000), FAST)).isFalse();
        assertThat(isSmall(1000, 2, new Goal.ChooseK(2, 1000), FAST)).isFalse();
        assertThat(isSmall(25_000, 2, new Goal.KMeans(5000), BALANCED)).isFalse();
        assertThat(isSmall(25_000, 2, new Goal.Bicriteria(2000), BALANCED)).isFalse();
        assertThat(isSmall(25_000, 2, new Goal.FacilityLocation(1e-4), BALANCED))
                .isFalse();
        assertThat(isSmall(25_000, 2, new Goal.KMeans(10), THOROUGH)).isFalse();
        assertThat(isSmall(1000, 4, new Goal.KMeans(8), FAST, true, null)).isFalse();
        assertThat(isSmall(10, 2, new Goal.FacilityLocation(1), FAST, false, points(20_000, 2)))
                .isFalse();
        assertThat(isSmall(15, 2300, new Goal.KMeans(2), FAST, true, null)).isFalse();
        assertThat(isSmall(100_000, 2, new Goal.KMeans(2), FAST)).isFalse();
    }

    private static boolean isSmall(int rows, int d, Goal goal, Effort effort) {
        return isSmall(rows, d, goal, effort, false, null);
    }

    private static boolean isSmall(int rows, int d, Goal goal, Effort effort, boolean certify, Points given) {
        var spec = new JobSpec(
                goal, 0.05, certify, effort, 2, 0, Scaling.NONE, Geometry.EUCLIDEAN, Duration.ofHours(1), null);
        var input = new JobInput(Dataset.of(points(rows, d)), given, null);
        return new Workload(spec, new Job.Size(rows, d, input.bytes(), 0), input).isSmall();
    }

    private static Points points(int rows, int d) {
        return Points.of(new Random(1).doubles((long) rows * d).toArray(), d);
    }
}
