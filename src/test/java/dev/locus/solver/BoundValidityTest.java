package dev.locus.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.locus.bound.Incumbent;
import dev.locus.bound.Instance;
import dev.locus.bound.Instance.Limited;
import dev.locus.bound.Instance.Priced;
import dev.locus.bound.Optimum;
import dev.locus.bound.Prover;
import dev.locus.compute.Workers;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.Points;
import dev.locus.geometry.Samples;
import dev.locus.geometry.Space;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** No bound may pass an optimum that was found some other way. */
class BoundValidityTest {
    /** A longer run: -Dbound.trials=100000. */
    private static final int TRIALS = Integer.getInteger("bound.trials", 2000);

    /** The rounding of the reference optima themselves. */
    private static final double NOISE = 1e-13;

    private record Case(Instance instance, double optimum) {}

    @Test
    void dualBoundsStayBelowBruteForceOptimaAndNearlyAlwaysReachThem() {
        int near = 0;
        for (int seed = 0; seed < TRIALS; seed++) {
            Case tiny = tiny(seed, 1 + seed % 4);
            double bound = bound(tiny, 0.99);
            assertThat(bound).as("seed %d", seed).isBetween(0.0, tiny.optimum() * (1 + NOISE));
            near += bound >= 0.95 * tiny.optimum() ? 1 : 0;
        }
        assertThat(near).isGreaterThan(TRIALS * 9 / 10);
    }

    @Test
    void aGoalAboveTheOptimumIsNeverReached() {
        for (int seed = 0; seed < TRIALS / 10; seed++) {
            Case tiny = tiny(~seed, 2 + seed % 2);
            assertThat(bound(tiny, 1 + 1e-9)).as("seed %d", seed).isBetween(0.0, tiny.optimum() * (1 + NOISE));
        }
    }

    @Test
    void subspaceBoundsStayBelowBruteForceOptima() {
        int useful = 0;
        for (int seed = 0; seed < TRIALS / 5; seed++) {
            Case tiny = tiny(seed, seed % 100 == 0 ? 260 : 5 + seed % 9);
            double bound = bound(tiny, 0.9);
            assertThat(bound).as("seed %d", seed).isBetween(0.0, tiny.optimum() * (1 + NOISE));
            useful += bound >= 0.5 * tiny.optimum() ? 1 : 0;
        }
        assertThat(useful).isGreaterThan(TRIALS / 10);
    }

    @Test
    void boundsOnASphereStayBelowTheOptimumOfCentersOnIt() {
        for (int seed = 0; seed < TRIALS / 20; seed++) {
            Points rows = Samples.randomlyWeighted(Samples.mapped(Samples.uniform(7, 9, seed), x -> x - 0.5), seed);
            Points points = Space.unscaled(Geometry.COSINE).embed(rows);
            double optimum = IntStream.range(0, 1 << 7)
                    .mapToDouble(set -> costOnSphere(points, set) + costOnSphere(points, ~set))
                    .min()
                    .orElseThrow();
            Points none = points.select(new int[0]);
            double bound = bound(new Case(new Instance(points, none, new Limited(2), 1), optimum), 1);
            double ambient = bound(new Case(new Instance(points, none, new Limited(2)), optimum), 1);
            assertThat(bound).as("seed %d", seed).isBetween(1.02 * ambient, optimum);
        }
    }

    private static double costOnSphere(Points points, int set) {
        double weight = 0;
        var sum = new double[points.dimensions()];
        for (int row = 0; row < points.size(); row++) {
            double member = ((set >> row) & 1) * points.weight(row);
            weight += member;
            for (int axis = 0; axis < sum.length; axis++) {
                sum[axis] += member * points.get(row, axis);
            }
        }
        return 2 * (weight - Math.sqrt(Arrays.stream(sum).map(x -> x * x).sum()));
    }

    @Test
    void theOptimumOnALineIsTheBruteForceOptimum() {
        for (int seed = 0; seed < TRIALS; seed++) {
            Case tiny = tiny(seed, 1);
            if (Arrays.stream(tiny.instance().points().values()).distinct().count() > 1) {
                assertOptimum(tiny, tiny.optimum() * Math.pow(1e9, seed % 5 - 2));
            }
        }
    }

    @Test
    void lightRowsFarAwayDoNotSpoilTheOptimumOnALine() {
        double[] weights = {1, 1, 1, 1, 1e-36, 1e-36, 1e-36, 1e-36};
        Points line = Points.of(new double[] {4, 8, 9, 10, 1e17, 3e17, 7e17, 9e17}, 1, weights);
        assertOptimum(new Case(new Instance(line, Samples.line(), new Limited(2)), 3.4), 3.4);
    }

    @Test
    void noMethodPassesTheOptimumWhenRowsDifferByManyOrdersOfMagnitude() {
        for (int seed = 0; seed < TRIALS; seed++) {
            Case line = manyMagnitudes(seed, 1);
            double exact = Optimum.find(line.instance(), line.optimum(), Workers.SERIAL, () -> false)
                    .orElseThrow()
                    .cost();
            assertThat(exact).as("seed %d", seed).isCloseTo(line.optimum(), within(1e-11 * line.optimum()));
            if (seed % 10 == 0) {
                Case wide = manyMagnitudes(seed, 2 + seed / 10 % 5);
                assertThat(bound(wide, 0.9)).as("seed %d", seed).isBetween(0.0, wide.optimum() * (1 + NOISE));
            }
        }
    }

    /** The further out a row lies the less it weighs, so that every magnitude counts in the cost. */
    private static Case manyMagnitudes(int seed, int d) {
        var random = new SplittableRandom(seed);
        int n = random.nextInt(3, 9);
        var values = new double[n * d];
        var weights = new double[n];
        double far = Math.pow(10, random.nextInt(8, 40));
        for (int row = 0; row < n; row++) {
            double magnitude = Math.pow(far, random.nextInt(3) / 2.0);
            for (int axis = 0; axis < d; axis++) {
                values[row * d + axis] = magnitude * random.nextDouble(-10, 10);
            }
            weights[row] = Math.pow(10, random.nextInt(-3, 3)) / magnitude / magnitude;
        }
        Points points = Points.of(values, d, weights);
        Points fixed = Samples.uniform(random.nextInt(4) / 3, d, seed);
        double[] curve = Optima.byBruteForce(points, fixed);
        int k = random.nextInt(1, n);
        return random.nextBoolean()
                ? new Case(new Instance(points, fixed, new Limited(k)), curve[k])
                : new Case(new Instance(points, fixed, new Priced(curve[k])), Optima.priced(curve, curve[k]));
    }

    @Test
    void longerLinesAgreeWithPlainDynamicProgramming() {
        var random = new SplittableRandom(0);
        Points[] lines = {
            Points.of(random.ints(300, 0, 60).asDoubleStream().toArray(), 1),
            Points.of(IntStream.range(0, 240).asDoubleStream().toArray(), 1),
            Samples.randomlyWeighted(Samples.mapped(Samples.uniform(300, 1, 1), x -> Math.pow(x - 0.5, 7)), 2),
            Samples.blobs(300, 1, 7, 0.01, 3)
        };
        for (Points line : lines) {
            double[] curve = Optima.onALine(line, 50);
            Points none = line.select(new int[0]);
            for (int k = 1; k < curve.length; k++) {
                assertOptimum(new Case(new Instance(line, none, new Limited(k)), curve[k]), 1.3 * curve[k]);
            }
            // The dual bound does not know that these rows of the plane lie on a line.
            var tilted = new double[2 * line.size()];
            Arrays.setAll(tilted, i -> line.get(i / 2, 0) * (i % 2 == 0 ? 1 : 2));
            Points plane = Points.of(tilted, 2, line.weights());
            for (int k : new int[] {2, 9, 30}) {
                Clustering found = Request.kMeans(k).fast().on(plane);
                var instance = new Instance(plane, plane.select(new int[0]), new Limited(k));
                double bound = Prover.of(instance, 1, Workers.SERIAL, () -> false)
                        .tighten(new Incumbent(found.assignment().labels(), k, found.cost()), 0.995 * 5 * curve[k])
                        .lowerBound();
                assertThat(bound / (5 * curve[k])).isBetween(0.99, 1 + NOISE);
            }
        }
    }

    @Test
    void aLineTooLongToSortAtOnceIsSolvedExactly() {
        int n = 600_000;
        var shuffled = new double[n];
        Arrays.setAll(shuffled, i -> 1e9 + i * 7919L % n);
        Points line = Points.of(shuffled, 1);
        double expected = 1000 * (600.0 * 600 * 600 - 600) / 12;

        var priced = new Instance(line, Samples.line(), new Priced(600.0 * 600 * 600 / 6));
        Optimum found = Optimum.find(priced, 0, Workers.SERIAL, () -> false).orElseThrow();

        assertThat(found.centers().size()).isEqualTo(1000);
        assertThat(found.cost()).isCloseTo(expected + 1000 * 36e6, within(1e-3));
    }

    private static void assertOptimum(Case known, double hint) {
        Instance instance = known.instance();
        Optimum found =
                Optimum.find(instance, hint, Workers.SERIAL, () -> false).orElseThrow();
        assertThat(found.cost()).isCloseTo(known.optimum(), within(1e-12 * known.optimum()));
        double cost = Samples.sse(instance.points(), instance.fixedCenters().followedBy(found.centers()));
        if (instance.opening() instanceof Limited limited) {
            assertThat(found.centers().size()).isLessThanOrEqualTo(limited.centers());
        } else {
            cost += found.centers().size() * ((Priced) instance.opening()).facilityCost();
        }
        // Under an offset the centres are rounded.
        assertThat(cost).isCloseTo(known.optimum(), within(1e-5 * known.optimum()));
    }

    /** From a poor start, as no bound may rest on the solution. */
    private static double bound(Case known, double goalShare) {
        Instance instance = known.instance();
        int fixed = instance.fixedCenters().size();
        int free = instance.opening() instanceof Limited limited ? limited.centers() : 2;
        var labels = new int[instance.points().size()];
        Arrays.setAll(labels, row -> fixed + row % free);
        var incumbent = new Incumbent(labels, fixed + free, known.optimum() * Math.max(1, goalShare * 1.001));
        return Prover.of(instance, labels.length / 800.0, Workers.SERIAL, () -> false)
                .tighten(incumbent, goalShare * known.optimum())
                .lowerBound();
    }

    /** Up to 8 rows: duplicates, collinear rows, far clusters, offsets, wild weights and scales, fixed centres. */
    private static Case tiny(int seed, int d) {
        var random = new SplittableRandom(seed);
        int n = 1 + random.nextInt(8);
        int fixedCount = random.nextInt(4) == 0 ? 1 + random.nextInt(2) : 0;
        int shape = random.nextInt(5);
        double offset = random.nextInt(3) == 0 ? 1e9 : 0;
        double scale = random.nextInt(3) == 0 ? Math.pow(10, random.nextInt(-100, 100)) : 1;
        var values = new double[(n + fixedCount) * d];
        for (int row = 0; row < n + fixedCount; row++) {
            double along = random.nextInt(20);
            for (int axis = 0; axis < d; axis++) {
                double value = switch (shape) {
                    case 0 -> random.nextInt(3);
                    case 1 -> along * (axis + 1);
                    case 2 -> 1e6 * (row % 2) + random.nextInt(1000);
                    case 3 -> Math.rint(100 * Math.pow(random.nextGaussian(), 5));
                    default -> random.nextInt(10_000);
                };
                values[row * d + axis] = (value + offset) * scale;
            }
        }
        double spread = new double[] {1e-9, 2, 20}[random.nextInt(3)];
        double[] weights = random.doubles(n, -spread, spread).map(Math::exp).toArray();
        Points points = Points.of(Arrays.copyOf(values, n * d), d, spread < 1 ? null : weights);
        Points fixed = Points.of(Arrays.copyOfRange(values, n * d, values.length), d);
        double[] curve = Optima.byBruteForce(points, fixed);
        int k = 1 + random.nextInt(n);
        if (random.nextBoolean()) {
            return new Case(new Instance(points, fixed, new Limited(k)), curve[k]);
        }
        double extremity = random.nextInt(4) == 0 ? Math.pow(10, random.nextInt(-15, 15)) : random.nextDouble(0.1, 2);
        double facilityCost = extremity * (curve[k] > 0 ? curve[k] : scale * scale);
        return new Case(new Instance(points, fixed, new Priced(facilityCost)), Optima.priced(curve, facilityCost));
    }
}
