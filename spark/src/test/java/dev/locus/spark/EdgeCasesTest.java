package dev.locus.spark;

import static dev.locus.spark.Frames.line;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** Inputs that break other k-means tools: as they are, and with so many copies of each row that the fit must sample. */
@ParameterizedClass
@ValueSource(ints = {1, 700})
class EdgeCasesTest {
    private final int copies;

    EdgeCasesTest(int copies) {
        this.copies = copies;
    }

    private LocusKMeansModel fit(LocusKMeans estimator, double[][] rows, double... weights) {
        int n = rows.length * copies;
        double[][] all = IntStream.range(0, n).mapToObj(i -> rows[i / copies]).toArray(double[][]::new);
        double[] each = IntStream.range(0, n)
                .mapToDouble(i -> weights.length == 0 ? 1 : weights[i / copies])
                .toArray();
        return estimator
                .setWeightCol("weight")
                .setSampleSize(Frames.SMALL_SAMPLE)
                .fit(Frames.of(all, each, 3));
    }

    private LocusKMeansModel fit(int k, double[][] rows, double... weights) {
        return fit(new LocusKMeans().setK(k), rows, weights);
    }

    private LocusKMeansModel fitPriced(double price, double[][] rows, double... weights) {
        return fit(new LocusKMeans().setAlgorithm("sos-fl").setFacilityCost(price * copies), rows, weights);
    }

    private static double[] places(LocusKMeansModel model) {
        return Arrays.stream(Frames.centers(model))
                .mapToDouble(center -> center[0])
                .sorted()
                .toArray();
    }

    private double cost(LocusKMeansModel model) {
        return model.summary().cost() / copies;
    }

    @Test
    void moreCentersThanDistinctRows() {
        LocusKMeansModel model = fit(5, line(0, 0, 0, 7, 7, 9));
        assertThat(places(model)).containsExactly(0, 7, 9);
        assertThat(cost(model)).isZero();
        assertThat(model.summary().warnings()).singleElement().asString().startsWith("Only 3 of the 5 centres");
    }

    @Test
    void oneCenter() {
        LocusKMeansModel model = fit(1, line(1, 2, 6));
        assertThat(places(model)).containsExactly(new double[] {3}, within(1e-12));
        assertThat(cost(model)).isCloseTo(14, within(1e-9));
    }

    @Test
    void allRowsEqual() {
        assertThat(places(fit(2, line(0.1)))).containsExactly(0.1);
    }

    @Test
    void weightsDecideTheCenters() {
        assertThat(places(fit(2, line(2, 2, 8, 8, 500), 1e9, 1e9, 1e9, 1e9, 1e-9)))
                .containsExactly(new double[] {2, 8}, within(1e-9));
    }

    @Test
    void aRowWithoutWeightOnlyGetsALabel() {
        LocusKMeansModel model = fit(2, line(0, 1, 10, 11, 1e100), 2, 2, 2, 2, 0);
        assertThat(places(model)).containsExactly(new double[] {0.5, 10.5}, within(1e-12));
        assertThat(cost(model)).isCloseTo(2, within(1e-9));
        assertThat(Arrays.stream(model.summary().clusterSizes()).sum()).isEqualTo(5L * copies);
    }

    @Test
    void largeOffsetAndTinyScale() {
        assertThat(cost(fit(2, line(1e9, 1e9 + 1, 1e9 + 10, 1e9 + 11)))).isCloseTo(1, within(1e-9));
        assertThat(cost(fit(2, line(0, 1e-30, 10e-30, 11e-30)))).isCloseTo(1e-60, withinPercentage(1e-7));
    }

    @Test
    void tightClustersFarApart() {
        double[][] rows = line(0, 0.001, 0.01, 0.011, 1e6, 1e6 + 0.001, 1e6 + 0.01, 1e6 + 0.011);
        assertThat(cost(fit(4, rows))).isCloseTo(2e-6, withinPercentage(1e-4));
    }

    @Test
    void overflowIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> fit(1, line(1e300, -1e300, 0)))
                .withMessageContaining("\"features[0]\" is 1.0E300, whose square may overflow");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> fit(1, line(1e100, -1e100), 1e200, 1e200))
                .withMessageContaining("overflow");
    }

    @Test
    void pricesAtTheirExtremes() {
        double[][] rows = line(0, 1, 10, 11);
        assertThat(cost(fitPriced(0.1, rows))).isCloseTo(0.4, within(1e-9));
        assertThat(cost(fitPriced(1, rows))).isCloseTo(3, within(1e-9));
        assertThat(cost(fitPriced(1000, rows))).isCloseTo(1101, within(1e-9));
    }

    @Test
    void noSingleRowIsWorthAFacility() {
        assertThat(cost(fitPriced(10, line(0, 1), 500, 500))).isCloseTo(20, within(1e-9));
    }
}
