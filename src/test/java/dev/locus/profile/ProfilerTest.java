package dev.locus.profile;

import static java.math.MathContext.DECIMAL128;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.locus.compute.ComputePool;
import dev.locus.datasets.Dataset;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.Points;
import dev.locus.geometry.Space;
import dev.locus.profile.Profile.Cluster;
import dev.locus.profile.Profile.Column;
import dev.locus.profile.Profile.Quartiles;
import dev.locus.profile.Profile.Row;
import dev.locus.solver.Assignment;
import dev.locus.solver.Model;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProfilerTest {
    private static final Extent DEFAULT = new Extent(0, 1000, null, false, null, 5, 0);

    /** Labelled points, whose distances are their indices. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Case(Points points, int k, int[] labels, Geometry geometry) {
        Case(Points points, int k, int... labels) {
            this(points, k, labels, Geometry.EUCLIDEAN);
        }

        Profile profile(Extent extent) {
            return profile(extent, 2, () -> {});
        }

        Profile profile(Extent extent, int threads, Runnable check) {
            return profile(extent, threads, bytes -> {}, check);
        }

        Profile profile(Extent extent, int threads, LongConsumer reserve, Runnable check) {
            int d = points.dimensions();
            var model = new Model(Points.of(new double[k * d], d), Space.unscaled(geometry));
            var assignment = new Assignment(
                    labels, IntStream.range(0, labels.length).asDoubleStream().toArray());
            try (var pool = new ComputePool(threads)) {
                return new Profiler(pool).profile(Dataset.of(points), model, assignment, extent, reserve, check);
            }
        }

        Column column(int cluster, int column) {
            return profile(DEFAULT).clusters().get(cluster).columns().get(column);
        }
    }

    private record Exact(BigDecimal mean, BigDecimal deviation) {
        static Exact of(Points points, int axis, IntPredicate member) {
            BigDecimal weight = BigDecimal.ZERO;
            BigDecimal sum = BigDecimal.ZERO;
            BigDecimal squares = BigDecimal.ZERO;
            for (int point : IntStream.range(0, points.size()).filter(member).toArray()) {
                var value = new BigDecimal(points.get(point, axis));
                var share = new BigDecimal(points.weight(point));
                weight = weight.add(share);
                sum = sum.add(share.multiply(value));
                squares = squares.add(share.multiply(value.pow(2)));
            }
            BigDecimal spread = squares.multiply(weight).subtract(sum.pow(2)).round(DECIMAL128);
            return new Exact(
                    sum.divide(weight, DECIMAL128), spread.sqrt(DECIMAL128).divide(weight, DECIMAL128));
        }
    }

    /** The rows are so wide that they make several tasks, which cut through clusters. */
    @ParameterizedTest
    @CsvSource({"0, 1", "1e9, 1e-3", "0, 1e-200", "0, 4e307"})
    void momentsAgreeWithExactArithmetic(double offset, double scale) {
        Case data = random(700, 1024, 3, offset, scale);

        for (Cluster cluster :
                data.profile(new Extent(0, 3, 1024, false, null, 0, 0)).clusters()) {
            Column column = cluster.columns().get(0);
            Exact all = Exact.of(data.points(), 0, point -> true);
            Exact own = Exact.of(data.points(), 0, point -> data.labels()[point] == cluster.index());
            BigDecimal shift = own.mean().subtract(all.mean()).divide(all.deviation(), DECIMAL128);
            var nearly = within(1e-13 * scale + Math.ulp(offset));

            assertThat(column.mean()).isCloseTo(own.mean().doubleValue(), nearly);
            assertThat(column.overallMean()).isCloseTo(all.mean().doubleValue(), nearly);
            assertThat(column.standardDeviation()).isCloseTo(own.deviation().doubleValue(), withinPercentage(1e-10));
            assertThat(column.shift()).isCloseTo(shift.doubleValue(), within(1e-12));
        }
    }

    @Test
    void everyRowOfALargeTableCountsOnce() {
        int n = 40_000;
        int d = 1024;
        var values = new float[n * d];
        IntStream.range(0, n).forEach(point -> values[point * d] = point);
        Column column = new Case(Points.ofFloats(values, d, null), 1, new int[n]).column(0, 0);

        assertThat(column.mean()).isCloseTo((n - 1) / 2.0, within(1e-8));
        assertThat(column.standardDeviation()).isCloseTo(Math.sqrt((n * n - 1) / 12.0), within(1e-8));
    }

    @Test
    void neitherThreadsNorPagesChangeABit() {
        Case data = random(900, 1024, 7, 0, 1);
        Profile whole = data.profile(DEFAULT, 1, () -> {});

        assertThat(data.profile(DEFAULT, 4, () -> {})).isEqualTo(whole);
        assertThat(data.profile(new Extent(2, 3, null, false, null, 5, 0)).clusters())
                .isEqualTo(whole.clusters().subList(2, 5));
        assertThat(data.profile(new Extent(99, 3, null, false, null, 5, 0)).clusters())
                .isEmpty();
    }

    @Test
    void aConstantColumnIsExactAndHasNoShift() {
        var data = new Case(Points.of(new double[] {0.1, 0.1, 0.1, 9}, 1, new double[] {3, 0.7, 11, 0}), 2, 0, 0, 1, 0);

        assertThat(data.column(0, 0)).isEqualTo(new Column("column1", 0.1, 0, new Quartiles(0.1, 0.1, 0.1), 0, 0.1));
    }

    @Test
    void rowsWithoutWeightAreMembersButMoveNoFigure() {
        double[] weights = {1, 0, 1, 0};
        var data = new Case(Points.of(new double[] {1, 1e300, 3, 7}, 1, weights), 3, 1, 1, 1, 2);

        assertThat(data.column(1, 0)).isEqualTo(new Column("column1", 2, 1, new Quartiles(1.5, 2, 2.5), 0, 2));
        assertThat(data.profile(DEFAULT).clusters())
                .extracting(cluster -> cluster.size() + " " + cluster.weight() + " "
                        + cluster.columns().size() + " "
                        + cluster.farthestRows().stream().map(Row::fileRow).toList())
                .containsExactly("0 0.0 0 []", "3 2.0 1 [2, 1, 0]", "1 0.0 0 [3]");
    }

    @Test
    void floatsGiveWhatTheSameDoublesGive() {
        float[] floats = {0.1f, 2, 0.7f, -3, 1e-20f, 5};
        double[] doubles = IntStream.range(0, 6).mapToDouble(at -> floats[at]).toArray();

        assertThat(new Case(Points.ofFloats(floats, 2, null), 2, 0, 1, 0).profile(DEFAULT))
                .isEqualTo(new Case(Points.of(doubles, 2), 2, 0, 1, 0).profile(DEFAULT));
    }

    @Test
    void longitudesRunOnAcrossTheDateLine() {
        Points places = Points.of(new double[] {0, 179, 0, -177, 0, -170, 0, -168, 0, 160, 0, 170}, 2);
        var data = new Case(places, 3, new int[] {0, 0, 1, 1, 2, 2}, Geometry.GEOGRAPHIC);
        // Counted eastwards they are 179, 183, 190, 192, 160 and 170.
        double deviation = Math.sqrt((0 + 16 + 121 + 169 + 361 + 81) / 6.0);

        assertThat(data.column(0, 1).quartiles()).isEqualTo(new Quartiles(180, -179, -178));
        for (int cluster = 0; cluster < 3; cluster++) {
            Column column = data.column(cluster, 1);
            double[] found = {
                column.mean(), column.standardDeviation(), column.shift() * deviation, column.overallMean()
            };
            double[][] expected = {{-179, 2, 2, 179}, {-169, 1, 12, 179}, {165, 5, -14, 179}};
            assertThat(found).containsExactly(expected[cluster], within(1e-12));
        }
    }

    @Test
    void longitudesAcrossGreenwichAreOrdinaryNumbers() {
        Points places = Points.of(new double[] {51, -3, 52, 1, 48, -70.1, 49, -70.3}, 2);
        int[] labels = {0, 0, 1, 1};

        assertThat(new Case(places, 2, labels, Geometry.GEOGRAPHIC).profile(DEFAULT))
                .isEqualTo(new Case(places, 2, labels).profile(DEFAULT));
    }

    @Test
    void wideDataKeepsTheColumnsThatSetAClusterApart() {
        int d = 101;
        var values = new double[4 * d];
        values[90] = 1;
        values[d + 40] = 1;
        values[2 * d + 7] = 1;
        values[3 * d + 7] = 1;
        var data = new Case(Points.of(values, d), 3, 0, 1, 2, 2);

        assertThat(data.profile(DEFAULT).clusters().get(0).columns()).hasSize(20);
        assertThat(data.profile(new Extent(0, 9, 1, false, null, 0, 0)).clusters())
                .extracting(cluster -> cluster.columns().get(0).name())
                .containsExactly("column91", "column41", "column8");
        assertThat(data.profile(new Extent(0, 9, 3, true, null, 0, 0)).clusters())
                .allSatisfy(cluster -> assertThat(cluster.columns())
                        .extracting(Column::name)
                        .containsExactly("column8", "column41", "column91"));
    }

    @Test
    void aPageEndsBeforeItGrowsTooLong() {
        var data = new Case(
                Points.of(new double[1000 * 100], 100),
                1000,
                IntStream.range(0, 1000).toArray());

        assertThat(data.profile(DEFAULT).clusters())
                .hasSizeBetween(800, 850)
                .allMatch(cluster -> cluster.columns().size() == 100);
    }

    /** A check may commit the answer's status, after which the budget could no longer refuse. */
    @Test
    void memoryIsReservedOnceAndBeforeTheFirstCheck() {
        var reserved = new ArrayList<Long>();
        Case data = random(20_000, 2, 1, 0, 1);

        data.profile(DEFAULT, 1, reserved::add, () -> assertThat(reserved).hasSize(1));
        assertThat(reserved).singleElement().matches(bytes -> bytes >= 20_000 * (Integer.BYTES + 2 * Double.BYTES));
    }

    @Test
    void aFailedCheckEndsTheWork() {
        var checks = new AtomicInteger();
        Case data = random(2000, 2, 1000, 0, 1);

        assertThatThrownBy(() -> data.profile(DEFAULT, 1, () -> {
                    if (checks.incrementAndGet() >= 5) {
                        throw new CancellationException();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(checks).hasValue(5);
    }

    /** The first column tells the clusters apart, and a tenth of the rows weigh nothing. */
    private static Case random(int n, int d, int k, double offset, double scale) {
        var random = new SplittableRandom(n);
        int[] labels = random.ints(n, 0, k).toArray();
        var values = new double[n * d];
        Arrays.setAll(
                values, at -> offset + scale * (random.nextDouble(-1, 1) + (at % d == 0 ? 3 * labels[at / d] - 3 : 0)));
        double[] weights = random.doubles(n, -1, 9)
                .map(root -> Math.pow(Math.max(0, root), 3))
                .toArray();
        return new Case(Points.of(values, d, weights), k, labels);
    }
}
