package dev.locus.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.locus.geometry.Points;
import dev.locus.geometry.Samples;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OptimalityTest {
    /** Up to nine rows: some weighted, some on a grid with its ties and duplicates. */
    private static Points tiny(SplittableRandom random) {
        Points points = Samples.uniform(random.nextInt(3, 10), random.nextInt(1, 7), random.nextLong());
        points = random.nextInt(3) == 0 ? Samples.mapped(points, x -> Math.floor(3 * x)) : points;
        return random.nextBoolean() ? Samples.randomlyWeighted(points, random.nextLong()) : points;
    }

    private static void assertOptimal(double cost, double optimum, int trial) {
        assertThat(cost).as("trial %d", trial).isCloseTo(optimum, within(1e-9 * optimum + 1e-20));
    }

    @Test
    void tinyInputsAreSolvedExactlyByEveryAlgorithm() {
        var random = new SplittableRandom(1);
        for (int trial = 0; trial < 100; trial++) {
            Points points = tiny(random);
            double[] optima = Optima.byBruteForce(points);
            int k = random.nextInt(1, points.size() / 2 + 1);
            assertOptimal(Request.kMeans(k + 1).seed(trial).on(points).cost(), optima[k + 1], trial);

            Clustering relaxed = Request.bicriteria(k, 1).seed(trial).on(points);
            assertOptimal(relaxed.baselineCost(), optima[k], trial);
            assertOptimal(relaxed.cost(), optima[2 * k], trial);

            double price = Math.exp(random.nextDouble(-4, 1));
            assertOptimal(Request.facilities(price).seed(trial).on(points).cost(), Optima.priced(optima, price), trial);
        }
    }

    @Test
    void tinyInputsWithFixedCentresAreSolvedExactly() {
        var random = new SplittableRandom(2);
        for (int trial = 0; trial < 80; trial++) {
            Points points = tiny(random);
            Points fixed = Samples.uniform(random.nextInt(1, 4), points.dimensions(), trial);
            double[] optima = Optima.byBruteForce(points, fixed);
            int free = random.nextInt(4);
            assertOptimal(
                    Request.kMeans(fixed.size() + free).fixed(fixed).on(points).cost(), optima[free], trial);
            double price = Math.exp(random.nextDouble(-3, 2));
            assertOptimal(
                    Request.facilities(price).fixed(fixed).on(points).cost(), Optima.priced(optima, price), trial);
        }
    }

    @Test
    void onALineEveryAlgorithmIsWithinAThousandthOfTheOptimum() {
        for (int trial = 0; trial < 6; trial++) {
            Points blobs = Samples.blobs(400, 1, 12, 0.02, trial);
            Points points = trial % 2 == 0 ? blobs : Samples.randomlyWeighted(blobs, trial);
            double[] optima = Optima.onALine(points, 40);
            int k = 5 + 3 * trial;
            double price = optima[k] - optima[k + 1];
            assertThat(Request.kMeans(k).on(points).cost() / optima[k]).isBetween(1 - 1e-9, 1.001);
            assertThat(Request.bicriteria(k, 0.5).on(points).cost() / optima[k + k / 2])
                    .isBetween(1 - 1e-9, 1.001);
            assertThat(Request.facilities(price).on(points).cost() / Optima.priced(optima, price))
                    .isBetween(1 - 1e-9, 1.001);
        }
    }

    /** The paper's stopping rule, for the moves that can be enumerated. */
    @Test
    void noSingleOpenCloseOrSwapGainsMoreThanOneNth() {
        var random = new SplittableRandom(3);
        for (int trial = 0; trial < 15; trial++) {
            Points points =
                    Samples.randomlyWeighted(Samples.uniform(random.nextInt(30, 70), 2 + trial % 4, trial), trial);
            double price = Math.exp(random.nextDouble(-2, 0.5));
            assertLocallyOptimal(points, Request.facilities(price).on(points), price);
            assertLocallyOptimal(points, Request.kMeans(3 + trial).on(points), 0);
            assertLocallyOptimal(points, Request.bicriteria(3 + trial, 0.4).on(points), 0);
        }
    }

    private static void assertLocallyOptimal(Points points, Clustering result, double price) {
        Points centers = result.model().centers();
        double cheapest = Double.POSITIVE_INFINITY;
        // -1 stands for closing nothing, or opening nothing.
        for (int closed = -1; closed < centers.size(); closed++) {
            int gone = closed;
            Points rest = centers.select(
                    IntStream.range(0, centers.size()).filter(i -> i != gone).toArray());
            for (int opened = -1; opened < points.size(); opened++) {
                Points changed = opened < 0 ? rest : rest.followedBy(points.select(new int[] {opened}));
                if (price > 0 || changed.size() <= centers.size()) {
                    cheapest = Math.min(cheapest, Samples.sse(points, changed) + price * changed.size());
                }
            }
        }
        assertThat(cheapest).isGreaterThanOrEqualTo((1 - 1.0 / points.size()) * result.cost());
    }

    @Test
    void everySeparateBlobGetsItsCentreOnEveryPath() {
        // Rows, dimensions, blobs: a summary, several groups, the tree of centres, the wide kernel, a projection.
        for (int[] shape :
                new int[][] {{20_000, 2, 20}, {4000, 3, 200}, {5600, 2, 700}, {3000, 20, 30}, {3000, 160, 60}}) {
            Points points = Samples.blobs(shape[0], shape[1], shape[2], 1e-5, 7);
            double planted = Samples.sse(points, Samples.uniform(shape[2], shape[1], 7));
            assertThat(Request.kMeans(shape[2]).fast().on(points).sse()).isLessThan(planted);
            assertThat(Request.facilities(10 * planted / shape[2])
                            .fast()
                            .on(points)
                            .sizes())
                    .hasSize(shape[2]);
        }
    }
}
