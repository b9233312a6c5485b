package dev.locus.siting.internal.proof;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.bound.Proof;
import dev.locus.compute.ComputePool;
import dev.locus.compute.Workers;
import dev.locus.geometry.Points;
import dev.locus.geometry.Samples;
import dev.locus.geometry.Space;
import dev.locus.geometry.internal.Metric;
import dev.locus.search.Watch;
import dev.locus.siting.internal.model.LoadLimits;
import dev.locus.siting.internal.model.SiteList;
import dev.locus.siting.internal.model.SitingProblem;
import dev.locus.siting.internal.model.SitingSolution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SitingProverTest {
    private static final double NO_RADIUS = Double.POSITIVE_INFINITY;
    private static final int TRIALS = Integer.getInteger("trials", 300);

    @Test
    void noBoundPassesTheOptimumWhateverTheIncumbentClaims() {
        int solved = 0;
        for (int seed = 0; seed < TRIALS; seed++) {
            SitingProblem problem = TinyProblems.awkward(seed);
            for (SitingSolution optimum : BruteForce.solve(problem).stream().toList()) {
                solved++;
                int[] labels = seed % 2 == 0 ? optimum.labels() : new int[optimum.labels().length];
                var claimed = new SitingSolution(
                        optimum.centers(), optimum.sites(), labels, optimum.cost() * (1 + seed % 3), true);

                Proof proof = prover(problem, 0.002).tighten(claimed, claimed.cost());

                assertThat(proof.lowerBound()).as("seed %d", seed).isBetween(0.0, optimum.cost());
            }
        }
        assertThat(solved).isGreaterThan(TRIALS / 2);
    }

    @Test
    void mostTinyProblemsAreProvenClosely() {
        int solved = 0;
        int proven = 0;
        for (int seed = 0; seed < TRIALS / 2; seed++) {
            SitingProblem problem = TinyProblems.plain(seed);
            if (problem.sites() != null || problem.clients().dimensions() <= 3) {
                for (SitingSolution optimum : BruteForce.solve(problem).stream().toList()) {
                    double goal = optimum.cost() / 1.01;
                    double bound = prover(problem, 0.02).tighten(optimum, goal).lowerBound();
                    assertThat(bound).as("seed %d", seed).isLessThanOrEqualTo(optimum.cost());
                    solved++;
                    proven += bound >= goal ? 1 : 0;
                }
            }
        }
        // The rest have a gap between the optimum and the best bids, mostly from clients that a centre serves in part.
        assertThat(proven).isGreaterThan(solved * 8 / 10);
    }

    @Test
    void aCertificateForListedSitesGivesItsBoundByTheDocumentedFormula() {
        int checked = 0;
        for (int seed = 0; seed < TRIALS / 2; seed++) {
            SitingProblem problem = TinyProblems.plain(seed);
            SiteList sites = problem.sites();
            Optional<SitingSolution> optimum = sites == null ? Optional.empty() : BruteForce.solve(problem);
            if (sites == null || optimum.isEmpty()) {
                continue;
            }
            Proof proof =
                    prover(problem, 0.02).tighten(optimum.get(), optimum.get().cost() / 1.01);
            Proof.Certificate certificate = Objects.requireNonNull(proof.certificate());
            var bids = new double[problem.clients().size()];
            Arrays.setAll(
                    bids,
                    client -> problem.clients().weight(client) * certificate.duals()[client]);
            double bound = Arrays.stream(bids).sum() - Math.max(0, problem.freeCount()) * certificate.price();
            for (int center = 0; center < problem.fixed().size(); center++) {
                bound -= BruteForce.gain(problem, bids, problem.fixed().row(center), problem.fixedCapacity(center));
            }
            for (int site = 0; site < sites.size() && problem.freeCount() != 0; site++) {
                double gain = BruteForce.gain(problem, bids, sites.places().row(site), problem.capacity(site));
                bound -= Math.max(0, gain - problem.openingCost(site) - certificate.price());
            }
            assertThat(bound).as("seed %d", seed).isGreaterThanOrEqualTo(proof.lowerBound() * (1 - 1e-12));
            checked++;
        }
        assertThat(checked).isGreaterThan(TRIALS / 10);
    }

    @Test
    void clientsThatCannotShareACentreAreServedWhole() {
        // If a centre could take one and a half clients, the nearest four would serve all for 15. The optimum is 21.
        Points clients = Samples.line(0, 0, 0, 0, 0, 0);
        var limits = new LoadLimits(new double[] {2, 2, 2, 2, 2, 2}, 0, 3, new double[0]);
        var sites = new SiteList(Samples.line(1, 2, 3, 4, 5, 6), null, null);
        var problem = new SitingProblem(clients, Metric.DISTANCE, 0, Samples.line(), 6, 0, sites, limits, NO_RADIUS);

        Proof proof = prover(problem, 1).tighten(BruteForce.solve(problem).orElseThrow(), 20);

        assertThat(proof.lowerBound()).isBetween(20.0, 21.0);
    }

    @Test
    void separateClustersAreProvenInEverySpace() {
        for (Case clusters : List.of(
                Case.of(600, 2, Metric.DISTANCE, false),
                Case.of(600, 3, Metric.GREAT_CIRCLE, false),
                Case.of(600, 2, Metric.SQUARED, false),
                Case.of(40_000, 2, Metric.DISTANCE, false))) {
            double cost = clusters.solution().cost();
            assertThat(prover(clusters.problem(), 1)
                            .tighten(clusters.solution(), cost / 1.03)
                            .lowerBound())
                    .isBetween(cost / 1.03, cost);
        }
    }

    @Test
    void listedSitesAreProvenInManyDimensions() {
        Case clusters = Case.of(300, 30, Metric.DISTANCE, true);
        double cost = clusters.solution().cost();
        assertThat(prover(clusters.problem(), 1)
                        .tighten(clusters.solution(), cost / 1.005)
                        .lowerBound())
                .isBetween(cost / 1.005, cost);
    }

    @Test
    void centresAnywhereInManyDimensionsStillGetABound() {
        for (Metric metric : List.of(Metric.DISTANCE, Metric.SQUARED)) {
            Case clusters = Case.of(200, 12, metric, false);
            double cost = clusters.solution().cost();
            assertThat(prover(clusters.problem(), 0.1)
                            .tighten(clusters.solution(), cost / 2)
                            .lowerBound())
                    .isBetween(cost / 2, cost);
        }
    }

    @Test
    void theBitsAreTheSameAtAnyThreadCount() {
        for (boolean listed : new boolean[] {false, true}) {
            Case clusters = Case.of(4000, 2, Metric.DISTANCE, listed);
            Function<Workers, Proof> prove =
                    workers -> SitingProver.of(clusters.problem(), 0.04, workers, new Countdown(Long.MAX_VALUE))
                            .tighten(clusters.solution(), clusters.solution().cost());
            Proof alone = prove.apply(Workers.SERIAL);
            try (var pool = new ComputePool(3)) {
                assertThat(pool.run(prove)).usingRecursiveComparison().isEqualTo(alone);
            }
            assertThat(alone.lowerBound()).isPositive();
        }
    }

    @Test
    void anInterruptionAnywhereLeavesAValidBoundThatOnlyGrowsWithTime() {
        Case clusters = Case.of(300, 2, Metric.DISTANCE, true);
        double cost = clusters.solution().cost();
        double last = 0;
        for (long checks = 0; checks < 400; checks += 1 + checks / 2) {
            var watch = new Countdown(checks);
            Proof proof = SitingProver.of(clusters.problem(), 1, Workers.SERIAL, watch)
                    .tighten(clusters.solution(), cost);
            assertThat(proof.lowerBound()).isBetween(last, cost);
            assertThat(Objects.requireNonNull(proof.certificate()).duals()).hasSize(300);
            assertThat(watch.left.get()).as("checks after the interruption").isGreaterThanOrEqualTo(-1);
            last = proof.lowerBound();
        }
        assertThat(last).isGreaterThan(cost / 1.05);
    }

    @Test
    void aSecondCallGoesOnFromTheFirstAndReportsProgress() {
        Case clusters = Case.of(1000, 2, Metric.DISTANCE, true);
        double cost = clusters.solution().cost();
        var watch = new Countdown(Long.MAX_VALUE);
        SitingProver prover = SitingProver.of(clusters.problem(), 0.3, Workers.SERIAL, watch);

        double rough = prover.tighten(clusters.solution(), cost / 2).lowerBound();
        watch.fractions.clear();
        double fine = prover.tighten(clusters.solution(), cost / 1.001).lowerBound();

        assertThat(rough).isBetween(cost / 2, fine);
        assertThat(fine).isBetween(cost / 1.001, cost);
        assertThat(watch.fractions).hasSizeGreaterThan(1).isSorted().allMatch(fraction -> fraction <= 1);
    }

    private static SitingProver prover(SitingProblem problem, double effort) {
        return SitingProver.of(problem, effort, Workers.SERIAL, new Countdown(Long.MAX_VALUE));
    }

    /** Interrupts after so many checks. */
    private static final class Countdown implements Watch {
        final AtomicLong left;
        final List<Double> fractions = new ArrayList<>();

        Countdown(long checks) {
            left = new AtomicLong(checks);
        }

        @Override
        public boolean interrupted() {
            return left.getAndDecrement() <= 0;
        }

        @Override
        public void progressed(double fraction, double cost, int centerCount) {
            fractions.add(fraction);
        }
    }

    /** Five clusters in a row, of equal size and under a capacity, with a centre in the middle or on the best row of each. */
    private record Case(SitingProblem problem, SitingSolution solution) {
        private static final int K = 5;

        static Case of(int n, int d, Metric metric, boolean onRows) {
            var random = new SplittableRandom(n);
            var rows = new ArrayList<double[]>();
            var middles = new ArrayList<double[]>();
            var labels = new int[n];
            for (int client = 0; client < n; client++) {
                labels[client] = client % K;
                rows.add(place(client % K, random.doubles(d, -1, 1).toArray(), metric));
            }
            Points clients = Points.ofRows(rows, d);
            var sites = new int[K];
            double radius = metric == Metric.GREAT_CIRCLE ? Space.EARTH_RADIUS_KM : 0;
            var limits =
                    new LoadLimits(DoubleStream.generate(() -> 1).limit(n).toArray(), 0, 1.1 * n / K, new double[0]);
            var problem = new SitingProblem(
                    clients,
                    metric,
                    radius,
                    Points.of(new double[0], d),
                    K,
                    0,
                    onRows ? new SiteList(clients, null, null) : null,
                    limits,
                    NO_RADIUS);
            double cost = 0;
            for (int label = 0; label < K; label++) {
                int[] members = IntStream.iterate(label, client -> client < n, client -> client + K)
                        .toArray();
                ToDoubleFunction<double[]> costAt = place -> Arrays.stream(members)
                        .mapToDouble(client -> BruteForce.serviceCost(problem, client, place))
                        .sum();
                sites[label] = !onRows
                        ? SitingProblem.NO_SITE
                        : Arrays.stream(members)
                                .boxed()
                                .min(Comparator.comparingDouble(row -> costAt.applyAsDouble(rows.get(row))))
                                .orElseThrow();
                middles.add(onRows ? rows.get(sites[label]) : place(label, new double[d], metric));
                cost += costAt.applyAsDouble(middles.get(label));
            }
            return new Case(problem, new SitingSolution(Points.ofRows(middles, d), sites, labels, cost, true));
        }

        private static double[] place(int label, double[] offset, Metric metric) {
            offset[0] += 8 * label;
            if (metric != Metric.GREAT_CIRCLE) {
                return offset;
            }
            double longitude = Math.toRadians(offset[0]);
            double latitude = Math.toRadians(40 + offset[1]);
            return DoubleStream.of(
                            Math.cos(latitude) * Math.cos(longitude),
                            Math.cos(latitude) * Math.sin(longitude),
                            Math.sin(latitude))
                    .map(x -> x * Space.EARTH_RADIUS_KM)
                    .toArray();
        }
    }
}
