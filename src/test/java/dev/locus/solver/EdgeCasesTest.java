package dev.locus.solver;

import static dev.locus.geometry.Samples.line;
import static dev.locus.geometry.Samples.weighted;
import static dev.locus.solver.Request.sortedCenters;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.locus.geometry.Points;
import dev.locus.geometry.Samples;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Inputs that are known to break k-means tools. */
class EdgeCasesTest {
    /** Every algorithm, set so that k centres are the answer. */
    private static List<Request> everyAlgorithm(int k, double facilityCost) {
        return List.of(
                Request.kMeans(k),
                Request.kMeans(k).fast(),
                Request.bicriteria(k, 0.001),
                Request.chooseK(k, k),
                Request.facilities(facilityCost));
    }

    @Test
    void moreCentresThanDistinctPoints() {
        for (Request request : List.of(Request.kMeans(5), Request.bicriteria(5, 0.5), Request.chooseK(5, 8))) {
            Clustering result = request.on(line(0, 0, 0, 7, 7, 9));
            assertThat(sortedCenters(result)).containsExactly(0, 7, 9);
            assertThat(result.sse()).isZero();
            assertThat(result.warnings()).singleElement().asString().contains("Only 3", "distinct");
            assertThat(result.stopReason()).isEqualTo(StopReason.CONVERGED);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 100})
    void manyCopiesOfFewPointsHaveNoError(int d) {
        Points points = Samples.randomlyWeighted(Samples.blobs(3000, d, 7, 0, 1), 1);
        for (int k : new int[] {7, 50, Integer.MAX_VALUE}) {
            Clustering result = Request.kMeans(k).fast().on(points);
            assertThat(result.sizes()).hasSize(7);
            assertThat(result.sse()).isZero();
        }
    }

    @Test
    void oneCentreOneRowAndEqualRows() {
        for (Request request : everyAlgorithm(1, 100)) {
            Clustering three = request.on(line(1, 2, 6));
            assertThat(sortedCenters(three)).containsExactly(3);
            assertThat(three.sse()).isEqualTo(14);
            assertThat(sortedCenters(request.on(line(4)))).containsExactly(4);
            assertThat(sortedCenters(request.on(line(0.1, 0.1, 0.1)))).containsExactly(0.1);
        }
    }

    @Test
    void aLightOutlierGetsNoCentre() {
        for (Request request : everyAlgorithm(2, 1)) {
            Clustering result = request.on(weighted(line(500, 2, 2, 8, 8), 1e-9, 1e9, 1e9, 1e9, 1e9));
            assertThat(sortedCenters(result)).containsExactly(new double[] {2, 8}, within(1e-12));
        }
    }

    @Test
    void aRowWithoutWeightChangesNothingButGetsALabel() {
        Points points = Samples.randomlyWeighted(Samples.uniform(300, 2, 1), 1);
        Points padded = weighted(
                points.followedBy(Points.of(new double[] {1e9, 1e9}, 2)), Arrays.copyOf(points.weights(), 301));
        for (Request request : everyAlgorithm(9, 1)) {
            for (int pass = 0; pass < 2; pass++, request.standardized()) {
                Clustering plain = request.on(points);
                Clustering result = request.on(padded);
                assertThat(result.model().centers().values())
                        .isEqualTo(plain.model().centers().values());
                assertThat(result.cost()).isEqualTo(plain.cost());
                assertThat(result.assignment().labels()).hasSize(301);
            }
        }
    }

    @Test
    void doubleWeightsDoubleTheError() {
        for (Request request : everyAlgorithm(2, 10)) {
            assertThat(request.on(weighted(line(0, 1, 10, 11), 2, 2, 2, 2)).sse())
                    .isEqualTo(2);
        }
    }

    @ParameterizedTest
    @CsvSource({"1e9, 1", "-1e15, 1", "0, 1e-30", "0, 1e-130", "0, 1e130"})
    void offsetsAndScales(double offset, double scale) {
        for (Request request : everyAlgorithm(2, 10 * scale * scale)) {
            assertThat(request.on(Samples.mapped(line(0, 1, 10, 11), x -> offset + scale * x))
                            .sse())
                    .isCloseTo(scale * scale, withinPercentage(1e-10));
        }
    }

    @Test
    void tightClustersFarApart() {
        Points points = line(0, 0.001, 0.01, 0.011, 1e6, 1e6 + 0.001, 1e6 + 0.01, 1e6 + 0.011);
        for (Request request : everyAlgorithm(4, 1e-5)) {
            assertThat(request.on(points).sse()).isCloseTo(2e-6, withinPercentage(1e-4));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 6})
    void aDistantCopyIsSolvedAsWellAsTheOriginal(int d) {
        Points near = Samples.uniform(150, d, 1);
        Points both = near.followedBy(Samples.mapped(near, x -> 1e8 + x));
        assertThat(Request.kMeans(12).on(both).sse())
                .isLessThan(2.002 * Request.kMeans(6).on(near).sse());
    }

    @ParameterizedTest
    @CsvSource({"1e300, overflow", "1e-200, underflows"})
    void squaresOutOfRangeAreRefused(double value, String cause) {
        for (Request request : everyAlgorithm(1, 1)) {
            assertThatThrownBy(() -> Request.SOLVER.check(line(value, -value, 0), request.settings()))
                    .isInstanceOf(UnusableInputException.class)
                    .hasMessageContaining(cause);
        }
        assertThat(Request.kMeans(1).standardized().on(line(value, -value, 0)).sse())
                .isCloseTo(3, within(1e-12));
    }

    @Test
    void unusableWeightsAreRefused() {
        assertThatThrownBy(() -> Request.kMeans(1).on(weighted(line(1, 2), 0, 0)))
                .hasMessageContaining("Every weight is 0");
        assertThatThrownBy(() -> Request.kMeans(1).on(weighted(line(1, 2), 1, 1e308)))
                .isInstanceOfSatisfying(UnusableInputException.class, refusal -> {
                    assertThat(refusal.field()).isEqualTo("weights");
                    assertThat(refusal.row()).hasValue(1);
                });
    }

    @Test
    void initialCentresFarFromAllDataLeaveNoClusterEmpty() {
        for (Request request : everyAlgorithm(3, 10)) {
            Clustering result = request.initial(line(1e3, 2e3, 3e3)).on(line(0, 1, 10, 11, 20, 21));
            assertThat(sortedCenters(result)).containsExactly(0.5, 10.5, 20.5);
        }
    }

    @Test
    void theErrorIsOfAllRowsNotOfTheSummary() {
        Points points = Samples.uniform(30_000, 2, 1);
        Clustering result = Request.kMeans(3).fast().on(points);
        assertThat(result.sse()).isCloseTo(Samples.sse(points, result.model().centers()), withinPercentage(1e-9));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 8})
    void heavyTails(int d) {
        var random = new SplittableRandom(d);
        Points points = Samples.mapped(Samples.uniform(3000, d, 0), x -> Math.pow(random.nextGaussian(), 7));
        assertThat(Request.kMeans(100).fast().on(points).sizes()).hasSize(100);
    }

    @Test
    void rowsTimesCentresPastTheRangeOfAnInt() {
        // Pairs 2 apart, at intervals of 100: too many for the usual check of every row against every centre.
        var values = new double[70_000];
        Arrays.setAll(values, row -> 50 * (row & ~1) + 2 * (row & 1));
        Clustering result = Request.SOLVER.solve(
                line(values), List.of(), Request.kMeans(35_000).fast().settings(), Monitor.NONE);
        assertThat(result.sse()).isEqualTo(70_000);
    }

    @ParameterizedTest
    @CsvSource({"0.1, 4, 0.4", "1, 2, 3", "1000, 1, 1101", "1e-300, 4, 4e-300", "1e200, 1, 1e200"})
    void facilityCostAtItsExtremes(double price, int centers, double cost) {
        Clustering result = Request.facilities(price).on(line(0, 1, 10, 11));
        assertThat(result.sizes()).hasSize(centers);
        assertThat(result.cost()).isCloseTo(cost, withinPercentage(1e-10));
    }

    @Test
    void aTinyPriceOpensAFacilityOnEveryRowHoweverWide() {
        assertThat(Request.facilities(1e-9)
                        .fast()
                        .on(Samples.uniform(300, 8000, 1))
                        .sizes())
                .hasSize(300);
    }

    @Test
    void noSinglePointIsWorthAFacility() {
        var values = new double[1000];
        Arrays.fill(values, 500, 1000, 1);
        Clustering result = Request.facilities(10).on(line(values));
        assertThat(result.sizes()).containsExactly(500, 500);
        assertThat(result.cost()).isEqualTo(20);
    }

    @Test
    void theCentreBudgetIsRoundedInDecimal() {
        Clustering result = Request.bicriteria(100, 0.15).fast().on(Samples.uniform(500, 2, 1));
        assertThat(result.sizes()).hasSize(115);
        assertThat(result.cost()).isLessThan(result.baselineCost());
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void anEpsilonThatAddsNoCentreIsPointedOut() {
        assertThat(Request.bicriteria(2, 0.4).on(line(0, 1, 10, 11)).warnings())
                .singleElement()
                .asString()
                .contains("epsilon");
    }
}
