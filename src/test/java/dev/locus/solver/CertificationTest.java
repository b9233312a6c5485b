package dev.locus.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.locus.compute.ComputePool;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.Points;
import dev.locus.geometry.Samples;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class CertificationTest {
    private static final Points PLANE = Samples.randomlyWeighted(Samples.uniform(1500, 2, 1), 2);

    static Stream<Arguments> provableJobs() {
        Points places = Samples.mapped(Samples.blobs(600, 2, 9, 0.03, 3), x -> 120 * x - 60);
        return Stream.of(
                Arguments.of(Request.kMeans(20), PLANE),
                Arguments.of(Request.kMeans(1), PLANE),
                Arguments.of(Request.facilities(1), PLANE),
                Arguments.of(Request.facilities(1e-9), PLANE),
                Arguments.of(Request.facilities(1e9), PLANE),
                Arguments.of(Request.bicriteria(20, 0.05), PLANE),
                Arguments.of(Request.chooseK(3, 6), PLANE),
                Arguments.of(Request.kMeans(20).fixed(Samples.uniform(12, 2, 4)), PLANE),
                Arguments.of(Request.facilities(1e3).fixed(Samples.uniform(12, 2, 4)), PLANE),
                Arguments.of(Request.kMeans(12).standardized(), Samples.mapped(PLANE, x -> 1e9 + x)),
                Arguments.of(Request.kMeans(12), Samples.mapped(PLANE, x -> 1e12 + x * 100)),
                Arguments.of(Request.kMeans(12), Samples.mapped(PLANE, x -> 1e-100 * x)),
                Arguments.of(Request.kMeans(30), Samples.mapped(PLANE, x -> Math.pow(x - 0.5, -3))),
                Arguments.of(Request.kMeans(12).geometry(Geometry.GEOGRAPHIC), places),
                Arguments.of(Request.kMeans(12).geometry(Geometry.COSINE), Samples.uniform(400, 3, 5)),
                Arguments.of(Request.kMeans(5), Samples.blobs(300, 4, 5, 0.05, 6)));
    }

    @ParameterizedTest
    @MethodSource("provableJobs")
    void aProofNeverCostsQualityAndItsCertificateGivesItsBound(Request request, Points points) {
        Clustering result = certify(request.fast(), 0.05, points);

        Bound bound = result.bound();
        assertThat(result.stopReason()).isEqualTo(StopReason.PROVEN);
        assertThat(result.cost()).isLessThanOrEqualTo(request.on(points).cost() * (1 + 1e-12));
        assertThat(bound.proven()).isTrue();
        assertThat(bound.method()).isEqualTo("dual");
        assertThat(bound.ratio()).isEqualTo(result.cost() / bound.lowerBound()).isLessThanOrEqualTo(1.05);
        assertThat(bound.lowerBound())
                .isLessThan(result.baselineCost() == null ? result.cost() : result.baselineCost());
        assertThat(impliedBound(request.settings(), points, result))
                .isBetween(bound.lowerBound(), bound.lowerBound() * (1 + 1e-9));
    }

    /** With two or three rows to a cluster, the peaks of the gain are narrow and easy to miss. */
    @Test
    void tinyClustersAreProvenToo() {
        for (int seed = 0; seed < 20; seed++) {
            Points points = Samples.randomlyWeighted(Samples.blobs(200, 2, 1 + seed % 5, 0.01, seed), seed);
            Bound bound =
                    certify(Request.kMeans(70 + 4 * seed).fast(), 0.03, points).bound();
            assertThat(bound.ratio()).as("seed %d", seed).isBetween(1.0, 1.03);
        }
    }

    @Test
    void aRowWithoutWeightHasADualOfZeroAndAConstantColumnDoesNotCount() {
        var values = new double[5 * 6];
        double[][] corners = {{0, 0}, {0, 2}, {500, 500}, {10, 0}, {10, 2}};
        Arrays.setAll(values, i -> i % 6 < 2 ? corners[i / 6][i % 6] : 7);

        Bound bound = certify(Request.kMeans(2), 1e-4, Points.of(values, 6, new double[] {1, 1, 0, 1, 1}))
                .bound();

        assertThat(bound.lowerBound()).isBetween(4 / 1.0001, 4.0);
        assertThat(bound.certificate().duals()).hasSize(5);
        assertThat(bound.certificate().duals()[2]).isZero();
    }

    @Test
    void aCostOfZeroIsProvenAndHasNoRatio() {
        for (int d : new int[] {1, 2, 9}) {
            Bound bound =
                    certify(Request.kMeans(5), 0.05, Samples.uniform(4, d, 0)).bound();
            assertThat(bound.lowerBound()).isZero();
            assertThat(bound.ratio()).isNull();
            assertThat(bound.proven()).isTrue();
        }
    }

    @Test
    void oneDimensionIsSolvedExactly() {
        Points line = Samples.randomlyWeighted(Samples.uniform(400, 1, 7), 8);
        double[] curve = Optima.onALine(line, 60);

        for (Request request : List.of(Request.kMeans(37), Request.facilities(0.01))) {
            Clustering result = certify(request.fast(), 1e-12, line);
            double optimum = result.openingCost() > 0 ? Optima.priced(curve, 0.01) : curve[37];
            assertThat(result.cost()).isCloseTo(optimum, within(1e-11 * optimum));
            assertThat(result.bound()).isEqualTo(new Bound(result.cost(), 1.0, true, "exact", null));
        }
        Clustering relaxed = certify(Request.bicriteria(40, 0.25).fast(), 0.25, line);
        assertThat(relaxed.cost()).isCloseTo(curve[50], within(1e-11 * curve[50]));
        assertThat(relaxed.bound().lowerBound()).isCloseTo(curve[40], within(1e-11 * curve[40]));
    }

    @Test
    void withoutAFreeCenterTheCostIsTheOptimumInAnyDimension() {
        Clustering result = certify(Request.kMeans(3).fixed(Samples.uniform(3, 9, 1)), 0.05, Samples.uniform(50, 9, 2));
        assertThat(result.bound()).isEqualTo(new Bound(result.cost(), 1.0, true, "exact", null));
    }

    @Test
    void aFurtherSearchClosesWhatTheFirstLeftOpen() {
        Request request = Request.kMeans(60).fast();
        Points points = Samples.uniform(400, 2, 9);
        assertThat(certify(request, 1e-3, points).cost())
                .isLessThan(request.on(points).cost());
    }

    @Test
    void aRatioOutOfReachEndsWithAValidBoundAndSaysWhy() {
        var lattice = new double[2 * 400];
        Arrays.setAll(lattice, i -> i % 2 == 0 ? i / 2 % 20 : Math.floorDiv(i, 40));

        Clustering result = certify(Request.kMeans(7).fast(), 1e-9, Points.of(lattice, 2));

        assertThat(result.stopReason()).isEqualTo(StopReason.BUDGET);
        assertThat(result.bound().proven()).isFalse();
        assertThat(result.bound().ratio()).isBetween(1.0, 1.03);
        assertThat(result.warnings()).singleElement().asString().contains("not proven", "epsilon");
    }

    @Test
    void tooManyClustersForABlockGetALooseBoundAndAWarning() {
        Clustering result = certify(Request.kMeans(110).fast(), 0.05, Samples.uniform(600, 8, 1));

        assertThat(result.bound().method()).isEqualTo("subspaces");
        assertThat(result.bound().proven()).isFalse();
        assertThat(result.bound().ratio()).isBetween(1.05, 6.0);
        assertThat(result.bound().certificate()).isNull();
        assertThat(result.warnings()).singleElement().asString().contains("more than 4 dimensions");
    }

    @Test
    void manyRowsInSeparateClustersAreProvenByTheSpectrum() {
        Bound bound = certify(Request.kMeans(3).fast(), 0.05, Samples.blobs(6001, 100, 3, 0.05, 1))
                .bound();
        assertThat(bound.method()).isEqualTo("spectral");
        assertThat(bound.ratio()).isBetween(1.0, 1.05);
    }

    @Test
    void theProofHasTheSameBitsAtAnyThreadCount() {
        for (Points points : List.of(Samples.uniform(5000, 2, 1), Samples.uniform(100, 6, 1))) {
            Settings settings = certified(Request.kMeans(25).fast(), 0.04);
            Clustering alone = Request.SOLVER.solve(points, List.of(), settings, Monitor.NONE);
            try (var pool = new ComputePool(5)) {
                assertThat(new LocalSearchSolver(pool).solve(points, List.of(), settings, Monitor.NONE))
                        .usingRecursiveComparison()
                        .isEqualTo(alone);
            }
        }
    }

    @Test
    void aCancelAtAnyMomentLeavesAValidBound() {
        for (Points points :
                List.of(Samples.uniform(3000, 1, 1), Samples.uniform(300, 2, 1), Samples.uniform(60, 6, 1))) {
            Settings settings = certified(Request.kMeans(8).fast(), 0.002);
            var asked = new AtomicLong();
            var fractions = new ArrayList<Double>();
            double cost = Request.SOLVER
                    .solve(points, List.of(), settings, fuse(Long.MAX_VALUE, asked, fractions))
                    .cost();
            assertThat(fractions).isSorted().endsWith(1.0);

            var bounds = new ArrayList<Double>();
            for (long length = asked.get() - 1; length > 0; length = length * 3 / 5) {
                Clustering stopped = Request.SOLVER.solve(
                        points, List.of(), settings, fuse(length, new AtomicLong(), new ArrayList<>()));
                assertThat(stopped.stopReason()).isEqualTo(StopReason.CANCELLED);
                bounds.add(stopped.bound().lowerBound());
            }
            assertThat(bounds).allMatch(bound -> bound >= 0 && bound <= cost * (1 + 1e-12));
            assertThat(bounds.get(0)).isPositive();
        }
    }

    @Test
    void theMemoryEstimateCountsTheProofAndIsLinear() {
        Request request = Request.kMeans(100);
        long million = Request.SOLVER.workingBytes(1_000_000, 2, certified(request, 0.05));
        assertThat(million).isGreaterThan(Request.SOLVER.workingBytes(1_000_000, 2, request.settings()));
        assertThat(Request.SOLVER.workingBytes(10_000_000, 2, certified(request, 0.05)))
                .isLessThan(10 * million);
    }

    private static Monitor fuse(long length, AtomicLong asked, List<Double> fractions) {
        return new Monitor() {
            @Override
            public StopReason interruption() {
                return asked.getAndIncrement() >= length ? StopReason.CANCELLED : null;
            }

            @Override
            public void report(Progress progress) {
                fractions.add(progress.fraction());
            }
        };
    }

    private static double impliedBound(Settings settings, Points points, Clustering result) {
        Bound.Certificate certificate = result.bound().certificate();
        double value = 0;
        for (int row = 0; row < points.size(); row++) {
            value += points.weight(row) * certificate.duals()[row];
        }
        if (settings.goal() instanceof Goal.FacilityLocation location) {
            assertThat(certificate.price()).isLessThanOrEqualTo(location.facilityCost());
            return value;
        }
        int k = settings.goal() instanceof Goal.Bicriteria bicriteria ? bicriteria.k() : result.sizes().length;
        int fixed =
                settings.fixedCenters() == null ? 0 : settings.fixedCenters().size();
        return value - (k - fixed) * certificate.price();
    }

    private static Clustering certify(Request request, double epsilon, Points points) {
        return Request.SOLVER.solve(points, List.of(), certified(request, epsilon), Monitor.NONE);
    }

    private static Settings certified(Request request, double epsilon) {
        Settings plain = request.settings();
        return new Settings(
                plain.goal(),
                epsilon,
                true,
                plain.effort(),
                plain.swapSize(),
                plain.seed(),
                plain.scaling(),
                plain.geometry(),
                plain.initialCenters(),
                plain.fixedCenters());
    }
}
