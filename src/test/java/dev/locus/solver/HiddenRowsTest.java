package dev.locus.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.locus.geometry.Geometry;
import dev.locus.geometry.Indices;
import dev.locus.geometry.Points;
import dev.locus.geometry.Samples;
import dev.locus.geometry.Space;
import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No projection, sample or summary may hide rows that carry much of the cost. */
class HiddenRowsTest {
    private static final int RARE_ROWS = 3;
    private static final int TINY_TRIALS = Integer.getInteger("hidden.trials", 150);

    @SuppressWarnings("ArrayRecordComponent")
    private record Planted(Points points, int[] labels) {
        double cost() {
            int groups = Arrays.stream(labels).max().orElseThrow() + 1;
            int d = points.dimensions();
            var means = new double[groups * d];
            var weights = new double[groups];
            for (int row = 0; row < labels.length; row++) {
                weights[labels[row]] += points.weight(row);
            }
            for (int i = 0; i < labels.length * d; i++) {
                int row = i / d;
                means[labels[row] * d + i % d] += points.values()[i] * points.weight(row) / weights[labels[row]];
            }
            Points centers = Points.of(means, d);
            return IntStream.range(0, labels.length)
                    .mapToDouble(row -> points.weight(row) * Samples.squaredDistance(points, row, centers, labels[row]))
                    .sum();
        }
    }

    /** Noise that is loud in 60 columns. Each group but the first is shifted in a column of its own, from the last. */
    private static Planted planted(int n, int d, IntUnaryOperator groupOfRow, double shift, long seed) {
        var random = new SplittableRandom(seed);
        var values = new double[n * d];
        Arrays.setAll(values, i -> random.nextGaussian() * (i % d < 60 ? 1 : 0.02));
        int[] labels = IntStream.range(0, n).map(groupOfRow).toArray();
        for (int row = 0; row < n; row++) {
            if (labels[row] > 0) {
                values[row * d + d - labels[row]] += shift;
            }
        }
        return new Planted(Points.of(values, d), labels);
    }

    private static Planted rareGroups(int n, int d, int groups, long seed) {
        int step = n / (groups * RARE_ROWS);
        return planted(
                n,
                d,
                row -> row % step == 1 && row / step < groups * RARE_ROWS ? 1 + row / step % groups : 0,
                200,
                seed);
    }

    /** On both sides of the sizes from which rows are summarised, projected, and searched in several balls. */
    @ParameterizedTest
    @CsvSource({
        "1000,160,5",
        "1001,160,5",
        "2999,160,5",
        "3000,100,5",
        "3000,159,5",
        "3000,160,5",
        "10000,160,5",
        "3000,170,60",
        "3000,180,110"
    })
    void rareGroupsGetTheirCentres(int n, int d, int groups) {
        for (int seed = 0; seed < 2; seed++) {
            Planted planted = rareGroups(n, d, groups, seed);
            Request request = Request.kMeans(groups + 1).seed(seed);
            assertThat((seed == 0 || groups > 5 ? request.fast() : request)
                            .on(planted.points())
                            .sse())
                    .isLessThan(planted.cost() * (1 + 1e-9));
        }
    }

    @Test
    void everyAlgorithmFindsThem() {
        Planted planted = rareGroups(6000, 160, 5, 3);
        Points points = planted.points();
        double most = planted.cost() * (1 + 1e-9);
        assertThat(Request.bicriteria(6, 0.2).fast().on(points).baselineCost()).isLessThan(most);
        assertThat(Request.facilities(20_000).fast().on(points).cost()).isLessThan(most + 6 * 20_000);
        Points origin = Points.of(new double[160], 160);
        assertThat(Request.kMeans(6).fast().fixed(origin).on(points).sse()).isLessThan(1.001 * most);
        assertThat(Request.kMeans(6)
                        .fast()
                        .initial(points.select(Indices.range(2, 8)))
                        .on(points)
                        .sse())
                .isLessThan(most);

        Clustering chosen = Request.chooseK(2, 8).fast().on(points);
        assertThat(chosen.sizes()).containsExactlyInAnyOrder(5985, 3, 3, 3, 3, 3);
        assertThat(chosen.sse()).isLessThan(most);
    }

    @Test
    void rareDirectionsAreFoundOnTheSphere() {
        Planted planted = rareGroups(4000, 160, 5, 4);
        double[] values = planted.points().values();
        for (int row = 0; row < 4000; row++) {
            values[row * 160] += 100;
        }
        Points directions = Space.unscaled(Geometry.COSINE).embed(planted.points());
        assertThat(Request.kMeans(6)
                        .fast()
                        .geometry(Geometry.COSINE)
                        .on(planted.points())
                        .sse())
                .isLessThan(1.01 * new Planted(directions, planted.labels()).cost());
    }

    @Test
    void aFewHeavyRowsAreNotLostAmongManyLightOnes() {
        Planted light = planted(4000, 160, row -> row < 20 ? 1 + row % 10 : 0, 6, 5);
        var weights = new double[4000];
        Arrays.setAll(weights, row -> row < 20 ? 1e4 : 1);
        var planted = new Planted(Points.of(light.points().values(), 160, weights), light.labels());
        assertThat(Request.kMeans(11).fast().on(planted.points()).sse()).isLessThan(planted.cost());
    }

    @Test
    void moreGroupsThanAProjectionHasAxesAreAllFound() {
        Planted planted = planted(4000, 160, row -> row % 80, 9, 6);
        assertThat(Request.kMeans(80).fast().on(planted.points()).sse()).isLessThan(1.002 * planted.cost());
    }

    @Test
    void theCommonestKindsOfOneHotRowsStandAlone() {
        for (int seed = 0; seed < 3; seed++) {
            var random = new SplittableRandom(seed);
            var values = new double[5000 * 200];
            var kinds = new int[5000];
            var counts = new int[200];
            for (int row = 0; row < 5000; row++) {
                do {
                    kinds[row] = random.nextInt(200);
                } while (random.nextInt(kinds[row] + 1) > 0);
                values[row * 200 + kinds[row]] = 1;
                counts[kinds[row]]++;
            }
            var commonest = IntStream.range(0, 200)
                    .boxed()
                    .sorted(Comparator.comparingInt(kind -> -counts[kind]))
                    .toList();
            int[] labels = Arrays.stream(kinds)
                    .map(kind -> Math.min(99, commonest.indexOf(kind)))
                    .toArray();
            var planted = new Planted(Points.of(values, 200), labels);
            assertThat(Request.kMeans(100)
                            .fast()
                            .seed(seed)
                            .on(planted.points())
                            .sse())
                    .isLessThan(planted.cost() * (1 + 1e-9));
        }
    }

    @Test
    void theSilhouetteSeesARareClusterNearTheMean() {
        var random = new SplittableRandom(0);
        var values = new double[20_000];
        Arrays.setAll(values, row -> (row < 2 ? 0 : row % 2 * 2000 - 1000) + random.nextGaussian());
        CurvePoint three =
                Request.chooseK(3, 3).fast().on(Points.of(values, 1)).curve().get(0);
        // The mean distance within a cluster is 2 / sqrt(pi), and the next cluster is the rare one.
        assertThat(three.silhouette()).isCloseTo(1 - 2 / Math.sqrt(Math.PI) / 1000, within(1e-4));
    }

    @Test
    void extremeWeightsDoNotTrapAWarmStartOrChooseK() {
        for (int seed = 0; seed < TINY_TRIALS; seed++) {
            var random = new SplittableRandom(seed);
            int d = random.nextInt(1, 5);
            double heavy = seed % 3 == 0 ? 1e6 : 1e12;
            Points points = Points.of(
                    random.doubles(7L * d).toArray(),
                    d,
                    random.doubles(7).map(x -> x < 0.4 ? heavy : 1).toArray());
            double[] optima = Optima.byBruteForce(points);
            int k = seed % 2 == 0 ? 6 : random.nextInt(2, 6);
            Clustering warm =
                    Request.kMeans(k).initial(Samples.uniform(k, d, ~seed)).on(points);
            assertThat(warm.sse()).as("seed %d", seed).isCloseTo(optima[k], within(1e-6 * optima[k]));
            for (CurvePoint point : Request.chooseK(2, 6).on(points).curve()) {
                double optimum = optima[point.k()];
                assertThat(point.sse())
                        .as("seed %d, k = %d", seed, point.k())
                        .isCloseTo(optimum, within(1e-6 * optimum));
            }
        }
    }
}
