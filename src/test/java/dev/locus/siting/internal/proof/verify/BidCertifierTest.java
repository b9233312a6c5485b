package dev.locus.siting.internal.proof.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.bound.internal.common.ProofContext;
import dev.locus.bound.internal.common.Vectors;
import dev.locus.compute.Workers;
import dev.locus.geometry.Points;
import dev.locus.siting.internal.model.SitingProblem;
import dev.locus.siting.internal.model.SitingSolution;
import dev.locus.siting.internal.proof.BruteForce;
import dev.locus.siting.internal.proof.TinyProblems;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class BidCertifierTest {
    private static final int TRIALS = Integer.getInteger("trials", 300);

    private final ProofContext context = new ProofContext(Workers.SERIAL, () -> false);

    @Test
    void noBidsAndNoHintsProveMoreThanTheOptimum() {
        double[] strange = {0, -1, 1e300, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NaN};
        for (int seed = 1000; seed < 1000 + TRIALS; seed++) {
            SitingProblem problem = TinyProblems.awkward(seed);
            var random = new SplittableRandom(seed);
            for (SitingSolution optimum : BruteForce.solve(problem).stream().toList()) {
                var certifier = new BidCertifier(problem, CenterPlaces.free(problem), context);
                for (int offer = 0; offer < 12; offer++) {
                    double size = optimum.cost() * Math.pow(10, random.nextInt(-1, 2));
                    double[] bids = random.doubles(problem.clients().size(), -0.2, 1)
                            .map(bid -> bid * size)
                            .toArray();
                    bids[0] = offer < strange.length ? strange[offer] : bids[0];
                    double price = random.nextBoolean() ? strange[offer % strange.length] : size;
                    certifier.offer(bids, new GainSurvey.Hints(price, size / 100, 20_000, 3, random.nextBoolean()));
                }
                assertThat(certifier.proof().lowerBound()).as("seed %d", seed).isBetween(0.0, optimum.cost());
            }
        }
    }

    @Test
    void noPlaceInABoxGainsMoreThanItsBound() {
        int compared = 0;
        for (int seed = 0; seed < TRIALS; seed++) {
            SitingProblem problem = TinyProblems.awkward(seed);
            CenterPlaces space = CenterPlaces.free(problem);
            if (space.listed() != null) {
                continue;
            }
            var random = new SplittableRandom(seed);
            Points clients = problem.clients();
            double[] place = between(problem, clients.row(0), clients.row(1), random.nextInt(4) / 3.5);
            var bids = new double[clients.size()];
            double range = problem.metric().cost(clients.squaredDistance(0, clients, 1));
            Arrays.setAll(bids, client -> clients.weight(client) * range * random.nextDouble(-0.3, 2));
            double capacity = problem.capacity(SitingProblem.NO_SITE);
            double gain = BruteForce.gain(problem, bids, place, capacity);

            var boxGain = new BoxGain(space.terms(), new Bids(bids, null), space.sphereRadius(), context);
            Shortlist shortlist = Shortlist.ofAll(space.terms(), context);
            for (Area box = space.area(); box != null; box = halfAround(box, place)) {
                BoxGain.Result result = boxGain.over(box, capacity, shortlist);
                assertThat(result.bound()).as("seed %d", seed).isGreaterThanOrEqualTo(gain);
                shortlist = result.shortlist();
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(10 * TRIALS);
    }

    @Test
    void theKnapsacksAgreeWithTryingEverySet() {
        var random = new SplittableRandom(1);
        for (int trial = 0; trial < TRIALS; trial++) {
            int n = random.nextInt(1, 11);
            double[] profits = random.ints(n, -3, 9).asDoubleStream().toArray();
            double[] loads = random.ints(n, 0, 6).asDoubleStream().toArray();
            int capacity = random.nextInt(12);
            double best = 0;
            for (int set = 0; set < 1 << n; set++) {
                double profit = 0;
                double load = 0;
                for (int i = 0; i < n; i++) {
                    profit += (set >> i & 1) * profits[i];
                    load += (set >> i & 1) * loads[i];
                }
                best = Math.max(best, load <= capacity ? profit : 0);
            }
            assertThat(new WholeKnapsack().gain(profits, loads, n, capacity)).isBetween(best, best + 1e-9);

            var knapsack = new Knapsack(0);
            double inParts =
                    knapsack.gain(profits, loads, n, capacity, knapsack.surcharge(profits, loads, n, capacity, 0));
            assertThat(inParts).isGreaterThanOrEqualTo(best);
            for (double surcharge = 0; surcharge < 9; surcharge += 1 / 60.0) {
                assertThat(inParts).isLessThan(knapsack.gain(profits, loads, n, capacity, surcharge) + 1e-9);
            }
        }
    }

    private static double[] between(SitingProblem problem, double[] from, double[] to, double share) {
        double[] place = Vectors.step(from, share, Vectors.step(to, -1, from));
        double stretch = problem.sphereRadius() > 0 ? problem.sphereRadius() / Math.sqrt(Vectors.dot(place, place)) : 1;
        return Arrays.stream(place).map(x -> x * stretch).toArray();
    }

    /** Null where the box is too small to halve, or so small that it is of no interest. */
    private static @Nullable Area halfAround(Area box, double[] place) {
        if (!box.isDivisible() || box.upper[0] - box.lower[0] <= 1e-18 * Math.abs(place[0]) + 1e-60) {
            return null;
        }
        return box.halves().stream()
                .filter(half -> IntStream.range(0, place.length)
                        .allMatch(axis -> half.lower[axis] <= place[axis] && place[axis] <= half.upper[axis]))
                .findFirst()
                .orElse(null);
    }
}
