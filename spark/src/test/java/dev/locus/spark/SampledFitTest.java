package dev.locus.spark;

import static dev.locus.spark.Frames.SMALL_SAMPLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.FilterFunction;
import org.apache.spark.ml.clustering.KMeans;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Fits whose driver sees only a sample, against independent truth about all rows. */
class SampledFitTest {
    private static final double[][] LINE = Frames.clouds(4000, 1, 6, 10, 1);
    private static final double[] OPTIMA = Truth.optimaOnLine(LINE, 16);

    private static LocusKMeans sampling() {
        return new LocusKMeans().setSampleSize(SMALL_SAMPLE);
    }

    @Test
    void kMeansComesNearTheOptimumOfALine() {
        LocusKMeansSummary summary = sampling().setK(6).fit(Frames.of(LINE)).summary();
        assertThat(summary.sampleSize()).isLessThan(LINE.length / 4);
        assertThat(summary.sse()).isBetween(OPTIMA[6] * (1 - 1e-9), OPTIMA[6] * 1.01);
    }

    @Test
    void aPriceComesNearTheOptimumOfALine() {
        double price = 1500;
        double optimum = IntStream.range(1, OPTIMA.length)
                .mapToDouble(centers -> OPTIMA[centers] + price * centers)
                .min()
                .orElseThrow();
        LocusKMeansModel model =
                sampling().setAlgorithm("sos-fl").setFacilityCost(price).fit(Frames.of(LINE));
        assertThat(model.summary().cost()).isBetween(optimum * (1 - 1e-9), optimum * 1.01);
    }

    @Test
    void bicriteriaBeatsTheOptimumOfFewerCenters() {
        LocusKMeans estimator = sampling().setAlgorithm("bicriteria-kmeans");
        assertThat(estimator
                        .setK(10)
                        .setEpsilon(0.3)
                        .fit(Frames.of(LINE))
                        .summary()
                        .sse())
                .isLessThan(OPTIMA[10]);
        assertThat(estimator.setK(100).setEpsilon(0.15).fit(Frames.of(LINE)).clusterCenters())
                .hasSize(115);
    }

    @Test
    void aLowPriceMakesTheSampleGrow() {
        double[][] rows = Frames.clouds(20_000, 3, 300, 1000, 2);
        LocusKMeansSummary summary = sampling()
                .setAlgorithm("sos-fl")
                .setFacilityCost(2000)
                .fit(Frames.of(rows))
                .summary();
        assertThat(summary.sampleSize()).isBetween(3000, 10_000);
        assertThat(summary.sse() / rows.length).isLessThan(3.1);
        assertThat(summary.k()).isBetween(295, 300);
    }

    /** A uniform sample would miss them all, and they lie amid the clouds, where distance from the mean tells nothing. */
    @Test
    void rareGroupsOnSeveralScalesGetTheirCenters() {
        var random = new SplittableRandom(3);
        var rows = new double[30_000][];
        Arrays.setAll(rows, row -> new double[] {(row % 2 == 0 ? -1e9 : 1e9) + random.nextGaussian()});
        double[] rare = {0, 1e9 - 1e6, -1e9 + 300};
        for (int group = 0; group < rare.length; group++) {
            rows[7000 * (group + 1)] = new double[] {rare[group]};
        }
        LocusKMeansModel model = sampling().setK(5).fit(Frames.of(rows));
        assertThat(model.summary().sse()).isCloseTo(rows.length, withinPercentage(3));
        assertThat(model.summary().clusterSizes()).containsExactlyInAnyOrder(1, 1, 1, 14_997, 15_000);
    }

    @ParameterizedTest
    @CsvSource({"2,100,7,3", "5,12,1,40", "40,20,1,2"})
    void theSummaryAndTheLabelsAreThoseOfAllRows(int d, int k, int power, int partitions) {
        double[][] rows = Frames.clouds(5000, d, 10, 1, d);
        for (double[] row : rows) {
            Arrays.setAll(row, axis -> (float) Math.pow(row[axis], power));
        }
        double[] weights =
                new SplittableRandom(k).ints(rows.length, 0, 4).asDoubleStream().toArray();
        LocusKMeansModel model =
                sampling().setK(k).setMaxIter(3).setWeightCol("weight").fit(Frames.of(rows, weights, partitions));
        double[][] centers = Frames.centers(model);
        List<Integer> nearest =
                Arrays.stream(rows).map(row -> Truth.nearest(row, centers)).toList();
        var sizes = new long[k];
        nearest.forEach(label -> sizes[label]++);

        LocusKMeansSummary summary = model.summary();
        assertThat(summary.trainingCost()).isCloseTo(Truth.sse(rows, weights, centers), withinPercentage(1e-9));
        assertThat(Frames.labels(summary.predictions())).isEqualTo(nearest);
        assertThat(summary.clusterSizes()).isEqualTo(sizes);
        assertThat(summary.clusterWeights()).doesNotContain(0);
        assertThat(summary.numIter()).isBetween(1, 3);
    }

    /** Here a summary's cells mislead a short search, and the centres drift for many steps by gains that look tiny. */
    @Test
    void rowsWithoutClustersCostLessThanWithMllib() {
        var random = new SplittableRandom(6);
        var rows = new double[30_000][];
        Arrays.setAll(rows, row -> random.doubles(8).toArray());
        Dataset<Row> frame = Frames.of(rows);
        double[][] mllib = Arrays.stream(
                        new KMeans().setK(16).setSeed(1).fit(frame).clusterCenters())
                .map(center -> center.toArray())
                .toArray(double[][]::new);
        assertThat(new LocusKMeans()
                        .setK(16)
                        .setSampleSize(6000)
                        .fit(frame)
                        .summary()
                        .sse())
                .isLessThan(Truth.sse(rows, Frames.ones(rows.length), mllib));
    }

    @Test
    void theCosineCostIsMllibs() {
        double[][] rows = Frames.clouds(4000, 30, 8, 1, 4);
        LocusKMeansModel model = sampling().setK(8).setDistanceMeasure("cosine").fit(Frames.of(rows));
        double[][] centers = Frames.centers(model);
        double[][] units = Arrays.stream(rows).map(Truth::unit).toArray(double[][]::new);
        assertThat(List.of(centers))
                .allSatisfy(center -> assertThat(center).containsExactly(Truth.unit(center), within(1e-12)));
        assertThat(model.summary().sse())
                .isCloseTo(Truth.sse(units, Frames.ones(rows.length), centers), withinPercentage(1e-9));
        var mllib = new KMeans().setDistanceMeasure("cosine").fit(Frames.of(new double[][] {{1, 0}, {1, 1}, {-5, 0}}));
        var locus =
                new LocusKMeans().setDistanceMeasure("cosine").fit(Frames.of(new double[][] {{1, 0}, {1, 1}, {-5, 0}}));
        assertThat(locus.summary().trainingCost()).isCloseTo(mllib.summary().trainingCost(), within(1e-12));
    }

    @Test
    void scalingTakesTheMomentsOfAllRows() {
        double[][] rows = IntStream.range(0, 20_000)
                .mapToObj(row -> new double[] {1e9 + row, row % 2 * 1e-6, 0.1})
                .toArray(double[][]::new);
        LocusKMeansModel model = sampling().setK(2).setScaling("standardize").fit(Frames.of(rows));
        var space = model.document().model().space();
        assertThat(space.offsets()).containsExactly(new double[] {1e9 + 9999.5, 5e-7, 0.1}, within(1e-6));
        assertThat(space.divisors()[0]).isCloseTo(Math.sqrt((4e8 - 1) / 12), withinPercentage(1e-7));
        assertThat(space.divisors()[2]).isEqualTo(1);
        // Parting the column of two values saves all of its variance, and halving the first one only three quarters.
        assertThat(model.summary().sse()).isCloseTo(rows.length, withinPercentage(1e-4));
    }

    @Test
    void retriedTasksAndRowsOnDiskChangeNoBit() {
        double[][] rows = Frames.clouds(6000, 3, 20, 2, 5);
        Dataset<Row> calm = Frames.of(rows, Frames.ones(rows.length), 20);
        Dataset<Row> flaky = calm.filter((FilterFunction<Row>) row -> {
            if (TaskContext.get().partitionId() == 3 && TaskContext.get().attemptNumber() == 0) {
                throw new IllegalStateException("This failure is a part of the test.");
            }
            return true;
        });
        LocusKMeans estimator = sampling().setK(10).setMaxIter(2);
        double[][] first = Frames.centers(estimator.fit(calm));
        assertThat(Frames.centers(
                        estimator.setIntermediateStorageLevel("DISK_ONLY").fit(flaky)))
                .isDeepEqualTo(first);
        assertThat(Frames.context().getPersistentRDDs()).isEmpty();
    }

    @Test
    void aSearchBeyondTheDriversHeapIsRefused() {
        Dataset<Row> wide = Frames.SPARK
                .range(1500)
                .selectExpr("array_repeat(cast(id as float), 8000) as features")
                .toDF();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new LocusKMeans()
                        .setK(1500)
                        .setIntermediateStorageLevel("DISK_ONLY")
                        .fit(wide))
                .withMessageContaining("Raise spark.driver.memory, or ask for a lower k");
    }
}
