package dev.locus.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.compute.Workers;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NearestCentersTest {
    private static final List<DoubleUnaryOperator> DISTORTIONS = List.of(
            x -> x,
            x -> 1e9 + x,
            x -> 1e-120 * x,
            x -> 1e120 * x,
            x -> Math.pow(x, 40),
            x -> 1 / (x * x * x * x),
            x -> Math.floor(3 * x),
            x -> x < 0.5 ? 1e-3 * x : 1e6 + 1e-3 * x);

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 6, 40})
    void scanAndTreeAreExactHoweverTheDataAreScaled(int d) {
        for (DoubleUnaryOperator distortion : DISTORTIONS) {
            for (int k : new int[] {1, 2, 13, 150}) {
                assertExact(
                        Samples.mapped(Samples.uniform(200, d, k), distortion),
                        Samples.mapped(Samples.uniform(k, d, -k), distortion));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4, 30})
    void tiesThatFloatsCannotSeeAreSettled(int d) {
        Points centers = Samples.uniform(2, d, 1);
        var random = new SplittableRandom(d);
        var values = new double[300 * d];
        for (int i = 0; i < values.length; i++) {
            values[i] = (centers.get(0, i % d) + centers.get(1, i % d)) / 2 + 1e-9 * random.nextGaussian();
        }
        assertExact(Points.of(values, d), centers);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 9, 30})
    void rowsThatOverflowFloatsAreLabelled(int d) {
        assertExact(Samples.mapped(Samples.uniform(50, d, 1), x -> 1e30 * (x - 0.5)), Samples.uniform(5, d, 2));
    }

    private static void assertExact(Points points, Points centers) {
        for (NearestCenters index : List.of(new CenterScan(centers), new CenterTree(centers))) {
            int[] labels = index.label(points, Workers.SERIAL);
            for (int row = 0; row < points.size(); row++) {
                assertThat(Samples.squaredDistance(points, row, centers, labels[row]))
                        .isLessThanOrEqualTo(Samples.nearestDistance(points, row, centers) * (1 + 1e-14));
                assertThat(index.nearest(points, row)).isEqualTo(labels[row]);
            }
        }
    }
}
