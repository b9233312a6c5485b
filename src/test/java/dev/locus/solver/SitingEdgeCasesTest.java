package dev.locus.solver;

import static dev.locus.geometry.Samples.line;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import dev.locus.geometry.Geometry;
import dev.locus.geometry.Indices;
import dev.locus.geometry.Points;
import dev.locus.geometry.Samples;
import dev.locus.geometry.Space;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The inputs that break other tools, for each way of placing and assigning, both when all is tried and in the search. */
class SitingEdgeCasesTest {
    /** The jobs of distance on a line, with each row so many times, under constraints that do not bind. */
    private static List<SitingJob> variants(Points rows, int k) {
        var jobs = new ArrayList<SitingJob>();
        for (int copies : new int[] {1, 16}) {
            int[] repeated = IntStream.range(0, copies * rows.size())
                    .map(row -> row % rows.size())
                    .toArray();
            double[] weights = Arrays.stream(repeated)
                    .mapToDouble(row -> rows.weight(row) / copies)
                    .toArray();
            Points points = Points.of(rows.select(repeated).values(), rows.dimensions(), weights);
            for (int variant = 0; variant < 4; variant++) {
                SitingJob job = SitingJob.kMedian(points, k);
                job.effort = Effort.FAST;
                job.centersOnRows = variant % 2 == 1;
                if (variant >= 2 && k > 1) {
                    job.loads = IntStream.range(0, points.size())
                            .mapToDouble(row -> 1 + row % 2)
                            .toArray();
                    job.capacity = Arrays.stream(job.loads).sum() - 1;
                }
                jobs.add(job);
            }
        }
        return jobs;
    }

    private static void assertCost(Points rows, int k, double expected) {
        for (SitingJob job : variants(rows, k)) {
            assertThat(job.solve().cost()).isCloseTo(expected, within(1e-6 * expected));
        }
    }

    @Test
    void moreCentresThanDistinctRowsGiveEachItsOwnAndAWarning() {
        for (SitingJob job : variants(line(0, 0, 0, 7, 7, 9), 5)) {
            Clustering result = job.solve();
            assertThat(result.cost()).isZero();
            if (job.loads == null) {
                assertThat(Request.sortedCenters(result)).containsExactly(0, 7, 9);
                assertThat(result.warnings()).singleElement().asString().contains("Only 3 of the 5");
            }
        }
    }

    @Test
    void oneCentreOneRowAndEqualRows() {
        assertCost(line(1, 2, 6), 1, 5);
        assertCost(line(4), 1, 0);
        assertCost(line(4, 4, 4), 2, 0);
    }

    @Test
    void weightsDecideAndScaleTheCost() {
        assertCost(Samples.weighted(line(2, 2, 8, 8, 500), 1e9, 1e9, 1e9, 1e9, 1e-9), 2, 492e-9);
        assertCost(Samples.weighted(line(0, 1, 10, 11), 2, 2, 2, 2), 2, 4);
    }

    @Test
    void aDistantRowWithoutWeightChangesNothing() {
        assertCost(Samples.weighted(line(0, 1, 10, 11, 1e12), 1, 1, 1, 1, 0), 2, 2);
    }

    @Test
    void offsetsAndScalesCostNoPrecision() {
        assertCost(Samples.mapped(line(0, 1, 10, 11), x -> 1e9 + x), 2, 2);
        assertCost(Samples.mapped(line(0, 1, 10, 11), x -> 1e-30 * x), 2, 2e-30);
        assertCost(Samples.mapped(line(0, 1, 10, 11), x -> 1e100 * x), 2, 2e100);
        assertCost(line(0, 0.001, 0.01, 0.011, 1e6, 1e6 + 0.001, 1e6 + 0.01, 1e6 + 0.011), 4, 0.004);
    }

    @Test
    void valuesWhoseSquaresOverflowAreRefused() {
        assertThatExceptionOfType(UnusableInputException.class)
                .isThrownBy(SitingJob.kMedian(line(1e300, -1e300, 0), 1)::solve);
    }

    @Test
    void initialCentresFarFromAllRowsLeaveNoClusterEmpty() {
        for (SitingJob job : variants(line(0, 1, 10, 11), 2)) {
            job.initial = line(1e6, 2e6);
            assertThat(job.solve().cost()).isCloseTo(2, within(1e-9));
        }
    }

    @Test
    void thePriceAtItsExtremes() {
        double[][] cases = {{0.1, 4, 0.4}, {2, 2, 6}, {1000, 1, 1020}};
        for (double[] expected : cases) {
            for (SitingJob job : variants(line(0, 1, 10, 11), 0)) {
                job.facilityCost = expected[0];
                Clustering result = job.solve();
                assertThat(result.sizes()).hasSize((int) expected[1]);
                assertThat(result.cost()).isCloseTo(expected[2], within(1e-9));
            }
        }
    }

    @Test
    void aHeapOfEqualRowsIsSharedAmongCentresThatCannotHoldIt() {
        var values = new double[1000];
        Arrays.fill(values, 500, 1000, 1);
        assertThat(SitingJob.priced(line(values), 10).solve().cost()).isEqualTo(20);
        for (boolean onRows : new boolean[] {false, true}) {
            Clustering result = SitingJob.priced(line(values), 10)
                    .with(job -> job.capacity = 250)
                    .with(job -> job.centersOnRows = onRows)
                    .solve();
            assertThat(result.sizes()).containsExactly(250, 250, 250, 250);
            assertThat(result.cost()).isEqualTo(40);
        }
    }

    @Test
    void aRowWithoutWeightStillTakesItsLoadAndNeedsReaching() {
        Points rows = Samples.weighted(line(0, 1, 10), 1, 0, 1);
        Clustering loaded = SitingJob.kMedian(rows, 2)
                .with(job -> job.loads = new double[] {2, 1, 1})
                .with(job -> job.capacity = 2)
                .solve();
        assertThat(loaded.assignment().distances()).containsExactly(0, 9, 0);
        Clustering reached = SitingJob.kMedian(Samples.weighted(line(0, 10), 1, 0), 1)
                .with(job -> job.maxDistance = 6)
                .solve();
        assertThat(reached.cost()).isCloseTo(4, within(1e-6));
        assertThat(reached.details().maxDistances()[0]).isLessThanOrEqualTo(6);
    }

    @Test
    void limitsThatAreMetExactlyAreMet() {
        assertThat(SitingJob.kMeans(Samples.weighted(line(0, 10), 9, 1), 1)
                        .with(job -> job.maxDistance = 5)
                        .solve()
                        .cost())
                .isEqualTo(250);
        Clustering decimals = SitingJob.kMedian(Samples.weighted(line(0, 1), 0.1, 0.2), 1)
                .with(job -> job.capacity = 0.3)
                .solve();
        assertThat(decimals.sizes()).containsExactly(2);
    }

    @Test
    void theGlobeIsMeasuredAlongItsSurfaceAcrossTheDateLine() {
        Points equator = Points.of(new double[] {0, 170, 0, -170, 0, -100}, 2);
        Clustering result = SitingJob.kMedian(equator, 1)
                .with(job -> job.geometry = Geometry.GEOGRAPHIC)
                .solve();
        assertThat(result.model().centers().values()).containsExactly(0, -170);
        assertThat(result.cost()).isCloseTo(Space.EARTH_RADIUS_KM * Math.PI / 2, within(1e-8));
    }

    @Test
    void aMedianOnALineIsTheMiddleRowHoweverManyThereAre() {
        Points rows = Samples.mapped(Samples.uniform(20_001, 1, 1), x -> x * x * x);
        double middle = Arrays.stream(rows.values()).sorted().toArray()[10_000];
        double optimum =
                Arrays.stream(rows.values()).map(x -> Math.abs(x - middle)).sum();
        assertThat(SitingJob.kMedian(rows, 1)
                        .with(job -> job.effort = Effort.FAST)
                        .solve()
                        .cost())
                .isCloseTo(optimum, within(1e-9 * optimum));
    }

    @Test
    void candidatesThatMustStandOnRowsAreThoseThatDo() {
        Clustering result = SitingJob.kMeans(line(0, 1, 5), 1)
                .with(job -> job.candidates = Candidates.at(line(2, 5, 0)))
                .with(job -> job.centersOnRows = true)
                .solve();
        assertThat(result.details().sites()).containsExactly(2);
        assertThat(result.warnings()).singleElement().asString().contains("left out", ": 1.");
    }

    @Test
    void aNetworkThatExistsAlreadyIsPricedAndProven() {
        for (int k : new int[] {0, 3}) {
            SitingJob job = SitingJob.kMedian(
                    line(IntStream.range(0, 20).asDoubleStream().toArray()), k);
            job.candidates = Candidates.at(line(0, 5, 9));
            Arrays.fill(job.candidates.open(), true);
            job.capacity = 7;
            job.epsilon = 0.01;
            Clustering result = job.solve();
            // The rows go in order: 0 to 5, then 6 to 12, then 13 to 19.
            assertThat(result.cost()).isEqualTo(15 + 28 + 49);
            assertThat(result.details().sites()).containsExactly(0, 1, 2);
            assertThat(result.bound().proven()).isTrue();
        }
    }

    @Test
    void aRadiusIsNotBrokenByTheRoundingOfLargeCoordinates() {
        Points rows = line(IntStream.rangeClosed(0, 20)
                .mapToDouble(step -> (50_000 + step) / 10.0)
                .toArray());
        assertThat(SitingJob.kMedian(rows, 7)
                        .with(job -> job.centersOnRows = true)
                        .with(job -> job.maxDistance = 0.1)
                        .solve()
                        .sizes())
                .containsOnly(3);
    }

    @Test
    void degreesThatAreTakenForLengthsGetAWarning() {
        SitingJob job = SitingJob.kMedian(Samples.uniform(5, 2, 1), 2);
        assertThat(job.solver
                        .solve(job.rows, List.of("store_lat", "Lng"), job.settings(), Monitor.NONE)
                        .warnings())
                .singleElement()
                .asString()
                .contains("geometry=geographic");
        assertThat(job.solver
                        .solve(job.rows, List.of("flat", "long"), job.settings(), Monitor.NONE)
                        .warnings())
                .isEmpty();
    }

    @Test
    void aCityTooLargeForTheSiteInItGoesElsewhereAndTheSiteIsStillFilled() {
        Points towns = Samples.uniform(600, 2, 1);
        double[] weights = IntStream.range(0, 600)
                .mapToDouble(row -> row < 4 ? 300 - 40 * row : 1 + row % 3)
                .toArray();
        SitingJob job = SitingJob.kMedian(Samples.weighted(towns, weights), 5);
        job.candidates = Candidates.at(towns.select(Indices.range(0, 20)));
        job.candidates.capacities()[0] = 280;
        job.candidates.open()[0] = true;
        job.capacity = 520;
        job.minLoad = 200;
        Clustering result = job.solve();
        assertThat(result.assignment().labels()[0]).isNotZero();
        job.seed = 1;
        assertThat(job.solve().cost()).isCloseTo(result.cost(), within(0.01 * result.cost()));
    }

    @Test
    void anEarlierResultIsAWarmStartThatIsNeverWorse() {
        Points rows = Samples.blobs(600, 3, 9, 0.1, 1);
        SitingJob job = SitingJob.kMedian(rows, 12).with(it -> it.capacity = 55);
        job.candidates = Candidates.at(Samples.uniform(150, 3, 2));
        job.candidates.open()[7] = true;
        job.effort = Effort.FAST;
        Clustering first = job.solve();
        job.initial = first.model().centers();
        job.seed = 1;
        assertThat(job.solve().cost()).isLessThanOrEqualTo(first.cost() * (1 + 1e-9));
    }
}
