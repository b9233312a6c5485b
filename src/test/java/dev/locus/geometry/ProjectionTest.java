package dev.locus.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.locus.compute.Workers;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ProjectionTest {
    @Test
    void rowsOfLowRankKeepTheirDistances() {
        Points rows = Samples.mapped(Samples.blobs(400, 50, 6, 0, 1), x -> 1e6 + x);
        Projection projection = project(rows);
        for (int row = 1; row < 12; row++) {
            assertThat(Samples.squaredDistance(projection.points(), 0, projection.points(), row))
                    .isCloseTo(Samples.squaredDistance(rows, 0, rows, row), within(1e-4));
        }
        assertThat(projection.residual()).isLessThan(1e-2);
    }

    @Test
    void theResidualIsTheNoiseThatIsLeftOut() {
        assertThat(project(Samples.blobs(2000, 50, 6, 0.1, 1)).residual())
                .isCloseTo(2000 * (50 - 8) * 0.01, withinPercentage(5));
    }

    private static Projection project(Points rows) {
        return Projection.of(rows, 8, new SplittableRandom(0), Workers.SERIAL, () -> false)
                .orElseThrow();
    }
}
