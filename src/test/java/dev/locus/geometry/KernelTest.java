package dev.locus.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The vector kernel against its scalar twin, and both against plain double arithmetic. */
class KernelTest {
    private final List<Kernel> twins = List.of(new VectorKernel(), new ScalarKernel());

    @Test
    void testsRunOnTheVectorKernel() {
        assertThat(Kernels.name()).startsWith("vector-");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 7, 8, 17, 64, 131})
    void bothRankAsDoublesDoAtAwkwardSizes(int d) {
        var frame = new Frame(new double[d], 1);
        var sites = new Sites(d);
        for (Kernel kernel : twins) {
            // One tile for all sizes, so that what an earlier load leaves behind must not matter.
            var tile = new Tile(d, kernel);
            for (int n : new int[] {50, 1, 7, 24, 25, 211, 47}) {
                for (int k : new int[] {9, 1, 2, 3, 4, 5, 33}) {
                    Points points = Samples.uniform(n, d, n);
                    Points centers = Samples.uniform(k, d, -k);
                    tile.load(frame, points, Indices.range(0, n), 0, n);
                    sites.load(frame, centers.values(), k);
                    tile.rank(sites);
                    assertRanked(tile, points, centers);
                }
            }
        }
    }

    @Test
    void bothGiveTheSameBitsForADistance() {
        double[] values = new SplittableRandom(3).doubles(2000, -9, 9).toArray();
        for (int d = 1; d <= 400; d++) {
            assertThat(twins.get(1).squaredDistance(values, d, values, 1000 + d, d))
                    .as("%d dimensions", d)
                    .isEqualTo(twins.get(0).squaredDistance(values, d, values, 1000 + d, d));
        }
    }

    private static void assertRanked(Tile tile, Points points, Points centers) {
        var rounding = within(1e-5 * points.dimensions());
        for (int point = 0; point < points.size(); point++) {
            int row = point;
            double[] distances = IntStream.range(0, centers.size())
                    .mapToDouble(center -> Samples.squaredDistance(points, row, centers, center))
                    .toArray();
            double[] sorted = Arrays.stream(distances).sorted().toArray();
            assertThat(distances[tile.nearest(point)]).isCloseTo(sorted[0], rounding);
            assertThat((double) tile.nearestDistance(point)).isCloseTo(sorted[0], rounding);
            if (centers.size() == 1) {
                assertThat(tile.secondDistance(point)).isInfinite();
            } else {
                assertThat(tile.second(point)).isNotEqualTo(tile.nearest(point));
                assertThat(distances[tile.second(point)]).isCloseTo(sorted[1], rounding);
                assertThat((double) tile.secondDistance(point)).isCloseTo(sorted[1], rounding);
            }
        }
    }

    @Test
    void bothListExactlyThePointsThatChanged() {
        var frame = new Frame(new double[2], 1);
        var sites = new Sites(2);
        sites.load(frame, Samples.uniform(3, 2, 1).values(), 3);
        var random = new SplittableRandom(2);
        for (Kernel kernel : twins) {
            for (int n = 1; n < 70; n++) {
                var tile = new Tile(2, kernel);
                tile.load(frame, Samples.uniform(n, 2, n), Indices.range(0, n), 0, n);
                tile.rank(sites);
                int[] labels = IntStream.range(0, n)
                        .map(point -> random.nextInt(6) == 0 ? random.nextInt(3) : tile.nearest(point))
                        .toArray();
                var changed = new int[n];
                int count = tile.listChanged(labels, changed);
                assertThat(Arrays.copyOf(changed, count))
                        .isEqualTo(IntStream.range(0, n)
                                .filter(point -> labels[point] != tile.nearest(point))
                                .toArray());
            }
        }
    }

    @Test
    void bothMeasureDistancesOfEveryLength() {
        for (int d = 1; d < 70; d++) {
            Points points = Samples.uniform(3, d, d);
            for (Kernel kernel : twins) {
                assertThat(kernel.squaredDistance(points.values(), d, points.values(), 2 * d, d))
                        .isCloseTo(Samples.squaredDistance(points, 1, points, 2), within(1e-13));
            }
        }
    }

    @Test
    void bothAddOffsetsOfEveryLength() {
        for (int d = 1; d < 70; d++) {
            Points points = Samples.uniform(3, d, d);
            var expected = new double[2 * d];
            for (int axis = 0; axis < d; axis++) {
                expected[d + axis] = -2 * (points.get(2, axis) - points.get(1, axis));
            }
            for (Kernel kernel : twins) {
                var sums = new double[2 * d];
                assertThat(kernel.addOffset(points.values(), 2 * d, -2, points.values(), sums, d, d))
                        .isCloseTo(Samples.squaredDistance(points, 1, points, 2), within(1e-13));
                assertThat(sums).containsExactly(expected, within(1e-15));
            }
        }
    }
}
