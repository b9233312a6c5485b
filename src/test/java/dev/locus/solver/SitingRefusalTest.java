package dev.locus.solver;

import static dev.locus.geometry.Samples.line;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.locus.geometry.Geometry;
import dev.locus.geometry.Points;
import dev.locus.geometry.Samples;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** An impossible request is explained with its numbers or its row. */
class SitingRefusalTest {
    private static final Points HUNDRED =
            line(IntStream.range(0, 100).asDoubleStream().toArray());

    private static InfeasibleException refusal(SitingJob job) {
        return assertThatExceptionOfType(InfeasibleException.class)
                .isThrownBy(() -> job.solver.check(job.rows, job.settings()))
                .matches(InfeasibleException::isProven)
                .actual();
    }

    @Test
    void tooLittleCapacity() {
        var loads = new double[100];
        Arrays.setAll(loads, row -> row == 0 ? 52 : 42);
        assertThat(refusal(SitingJob.kMedian(HUNDRED, 5)
                        .with(job -> job.loads = loads)
                        .with(job -> job.capacity = 800)))
                .hasMessage(
                        "The rows' load is 4,210, and 5 centres hold 4,000. Raise capacity to at least 842, or k to at least 6.");
        assertThat(refusal(SitingJob.kMeans(HUNDRED, 3).with(job -> job.capacity = 33.9)))
                .hasMessage(
                        "The rows' load is 100, and 3 centres hold 99. Raise capacity to at least 34, or k to at least 4.");
        assertThat(refusal(SitingJob.priced(HUNDRED, 1)
                        .with(job -> job.capacity = 30)
                        .with(job -> job.candidates = Candidates.at(line(1, 2)))))
                .hasMessageContaining("2 centres hold at most 60. Add candidates");
    }

    @Test
    void aRowThatFitsNowhere() {
        InfeasibleException refusal = refusal(
                SitingJob.priced(Samples.weighted(line(0, 1, 2), 0, 1, 9), 1).with(job -> job.capacity = 8));
        assertThat(refusal).hasMessageStartingWith("This row's load is 9, and no centre holds more than 8.");
        assertThat(refusal.row()).hasValue(2);
    }

    @Test
    void tooLittleLoad() {
        assertThat(refusal(SitingJob.kMeans(HUNDRED, 3).with(job -> job.minLoad = 34)))
                .hasMessageContaining("3 centres must take at least 102");
        assertThat(refusal(SitingJob.priced(HUNDRED, 1)
                        .with(job -> job.minLoad = 40)
                        .with(job -> job.capacity = 45)))
                .hasMessageContaining("it takes 3 centres or more, which must take at least 120");
        assertThat(refusal(SitingJob.kMeans(HUNDRED, 3)
                        .with(job -> job.minLoad = 40)
                        .with(job -> job.capacity = 35)))
                .hasMessageContaining("at least 40, but holds only 35");
    }

    @Test
    void aRowThatNoCandidateReaches() {
        InfeasibleException refusal = refusal(SitingJob.priced(HUNDRED, 1)
                .with(job -> job.maxDistance = 45)
                .with(job -> job.candidates = Candidates.at(line(10, 50))));
        assertThat(refusal).hasMessageContaining("the nearest is 49 away, and maxDistance is 45. 3 other rows");
        assertThat(refusal.row()).hasValue(99);
    }

    @Test
    void rowsTooFarApartForSoFewCentres() {
        assertThat(refusal(SitingJob.kMedian(HUNDRED, 2).with(job -> job.maxDistance = 20)))
                .hasMessageContaining("This row and 2 others lie about 49 or more");
    }

    @Test
    void tooFewCandidatesOrTooManyOpenOnes() {
        assertThat(refusal(SitingJob.kMedian(HUNDRED, 3).with(job -> job.candidates = Candidates.at(line(1, 2)))))
                .hasMessageContaining("3 centres must open");
        Candidates open = Candidates.at(line(1, 2));
        Arrays.fill(open.open(), true);
        assertThat(refusal(SitingJob.kMedian(HUNDRED, 1).with(job -> job.candidates = open)))
                .hasMessageContaining("Raise k to at least 2");
    }

    @Test
    void aSearchThatFindsNothingDoesNotClaimThatNothingExists() {
        // Even loads cannot fill two odd capacities, which no count shows.
        for (int n : new int[] {6, 30}) {
            double[] loads =
                    IntStream.range(0, n).mapToDouble(row -> row == 0 ? 4 : 2).toArray();
            SitingJob job = SitingJob.kMedian(Samples.uniform(n, 2, 1), 2)
                    .with(it -> it.loads = loads)
                    .with(it -> it.capacity = n + 1);
            job.effort = Effort.FAST;
            job.solver.check(job.rows, job.settings());
            InfeasibleException failure = assertThatExceptionOfType(InfeasibleException.class)
                    .isThrownBy(job::solve)
                    .actual();
            assertThat(failure.isProven()).isEqualTo(n == 6);
            assertThat(failure)
                    .hasMessageContaining(n == 6 ? "proven impossible" : "misses a centre's limit on its load by 1");
        }
    }

    @Test
    void rowsAllAroundASphereAreNeverCalledImpossible() {
        SitingJob job = SitingJob.kMedian(Points.of(new double[] {1, 0, -1, 0}, 2), 1);
        job.geometry = Geometry.COSINE;
        job.maxDistance = 1.5;
        assertThatExceptionOfType(InfeasibleException.class)
                .isThrownBy(job::solve)
                .matches(failure -> !failure.isProven());
    }

    @Test
    void aFixedCentreWithTooLittleInReach() {
        SitingJob job = SitingJob.kMedian(HUNDRED, 3)
                .with(it -> it.fixed = line(-28))
                .with(it -> it.minLoad = 5)
                .with(it -> it.maxDistance = 30);
        assertThat(refusal(job)).hasMessageContaining("at [-28.0] has a load of only 3 within maxDistance");
    }

    @Test
    void whatMakesNoSenseNamesItsField() {
        SitingJob costless = SitingJob.priced(HUNDRED, 0).with(job -> job.candidates = Candidates.at(line(1, 2)));
        SitingJob wide =
                SitingJob.kMedian(HUNDRED, 1).with(job -> job.candidates = Candidates.at(Samples.uniform(2, 2, 0)));
        SitingJob rivals = SitingJob.kMedian(HUNDRED, 1).with(job -> job.centersOnRows = true);
        rivals.candidates = new Candidates(line(7, 7), new double[] {50, 1}, new double[] {200, 200}, new boolean[2]);
        for (SitingJob job : List.of(costless, wide, rivals)) {
            assertThatExceptionOfType(UnusableInputException.class)
                    .isThrownBy(job::solve)
                    .matches(refusal -> refusal.field().equals("candidates"));
        }
        Settings chooseK = Request.chooseK(2, 3).settings().with(new Siting(true, null, null, 50, 0, 1));
        assertThatExceptionOfType(UnusableInputException.class)
                .isThrownBy(() -> Request.SOLVER.check(HUNDRED, chooseK));
    }
}
