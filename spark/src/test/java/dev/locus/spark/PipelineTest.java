package dev.locus.spark;

import static dev.locus.spark.Frames.SPARK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.ml.Pipeline;
import org.apache.spark.ml.PipelineModel;
import org.apache.spark.ml.PipelineStage;
import org.apache.spark.ml.clustering.KMeans;
import org.apache.spark.ml.evaluation.ClusteringEvaluator;
import org.apache.spark.ml.feature.VectorAssembler;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.tuning.ParamGridBuilder;
import org.apache.spark.ml.tuning.TrainValidationSplit;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Standing in for MLlib's KMeans. */
class PipelineTest {
    /** Three groups of four, each of which costs 5. */
    private static final Dataset<Row> TABLE = SPARK.range(0, 12, 1, 2).selectExpr("id % 3 * 100 as x", "id div 3 as y");

    @Test
    void itHasEveryParameterAndSetterOfMllib() {
        var locus = new LocusKMeans();
        var mllib = new KMeans();
        for (Param<?> param : mllib.params()) {
            assertThat(locus.hasParam(param.name())).as(param.name()).isTrue();
            if (!List.of("seed", "tol").contains(param.name())) {
                assertThat(locus.getDefault(locus.getParam(param.name()))).isEqualTo(mllib.getDefault(param));
            }
        }
        assertThat(accessors(LocusKMeans.class)).containsAll(accessors(KMeans.class));
    }

    private static List<String> accessors(Class<?> type) {
        return Stream.of(type.getMethods())
                .filter(method -> method.getName().matches("[gs]et[A-Z]\\w+"))
                .map((Method method) -> method.getName() + Arrays.toString(method.getParameterTypes()))
                .toList();
    }

    @Test
    void aPipelineIsSavedAndLoadedBeforeAndAfterItsFit(@TempDir Path folder) throws IOException {
        var assembler =
                new VectorAssembler().setInputCols(new String[] {"x", "y"}).setOutputCol("features");
        var locus = new LocusKMeans().setK(3).setSeed(Long.MAX_VALUE).setDistanceCol("distance");
        new Pipeline().setStages(new PipelineStage[] {assembler, locus}).save(folder + "/pipeline");
        PipelineModel fitted = Pipeline.load(folder + "/pipeline").fit(TABLE);
        fitted.save(folder + "/model");
        PipelineModel loaded = PipelineModel.load(folder + "/model");

        var before = (LocusKMeansModel) fitted.stages()[1];
        var after = (LocusKMeansModel) loaded.stages()[1];
        assertThat(before.summary().trainingCost()).isEqualTo(15);
        assertThat(after.hasSummary()).isFalse();
        assertThat(after.uid()).isEqualTo(locus.uid());
        assertThat(after.getSeed()).isEqualTo(Long.MAX_VALUE);
        assertThat(after.clusterCenters()).isEqualTo(before.clusterCenters());
        assertThat(after.document().columns()).containsExactly("x", "y");
        Dataset<Row> labelled = loaded.transform(TABLE);
        assertThat(labelled.collectAsList()).isEqualTo(fitted.transform(TABLE).collectAsList());
        assertThat(labelled.selectExpr("sum(distance * distance)").head().getDouble(0))
                .isCloseTo(15, within(1e-12));
        assertThat(after.transformSchema(assembler.transform(TABLE).schema())).isEqualTo(labelled.schema());
    }

    @Test
    void aGridSearchFindsTheGroups() {
        var locus = new LocusKMeans();
        ParamMap[] grid =
                new ParamGridBuilder().addGrid(locus.k(), new int[] {2, 3}).build();
        var tuned = new TrainValidationSplit()
                .setEstimator(locus)
                .setEstimatorParamMaps(grid)
                .setEvaluator(new ClusteringEvaluator())
                .setParallelism(2)
                .fit(Frames.of(Frames.clouds(90, 4, 3, 100, 1)));
        assertThat(((LocusKMeansModel) tuned.bestModel()).clusterCenters()).hasSize(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"float", "double", "int", "decimal(9,2)"})
    void arraysOfAnyNumbersAreTaken(String type) {
        Dataset<Row> rows = TABLE.selectExpr("cast(array(x, y) as array<" + type + ">) as embedding");
        LocusKMeansModel model =
                new LocusKMeans().setK(3).setFeaturesCol("embedding").fit(rows);
        assertThat(model.summary().sse()).isEqualTo(15);
        assertThat(model.document().columns()).containsExactly("embedding[0]", "embedding[1]");
        assertThat(Frames.labels(model.transform(rows)).get(1)).isEqualTo(model.predict(Vectors.dense(100, 0)));
    }

    @Test
    void sparseAndDenseVectorsMix() {
        Dataset<Row> rows = SPARK.createDataFrame(
                List.of(
                        RowFactory.create(Vectors.sparse(3, new int[] {1}, new double[] {4})),
                        RowFactory.create(Vectors.dense(2, 0, 0.1))),
                new StructType().add("features", SQLDataTypes.VectorType()));
        assertThat(new LocusKMeans().setK(1).fit(rows).clusterCenters()).containsExactly(Vectors.dense(1, 2, 0.05));
    }

    @Test
    void namesMayHaveDotsOrLeadIntoStructs() {
        Dataset<Row> rows = TABLE.selectExpr("x as `sepal.length`", "named_struct('y', y) as place");
        LocusKMeansModel model = new LocusKMeans()
                .setK(3)
                .setFeaturesCols("sepal.length", "Place.y")
                .setPredictionCol("a.`b")
                .setDistanceCol("d")
                .fit(rows);
        assertThat(model.summary().sse()).isEqualTo(15);
        assertThat(model.summary().cluster().distinct().count()).isEqualTo(3);
    }

    @Test
    void parametersThatDoNotFitAreRefusedBeforeAnyJob() {
        refuses(new LocusKMeans(), "featuresCol names \"features\", but the columns are \"x\", \"y\".");
        refuses(new LocusKMeans().setFeaturesCol("x"), "must hold vectors or arrays of numbers");
        refuses(onTable().setFeaturesCol("x"), "not both");
        refuses(new LocusKMeans().setFeaturesCols("x", "X"), "twice");
        refuses(onTable().setWeightCol("w"), "weightCol names \"w\"");
        refuses(onTable().setPredictionCol("Y"), "There is a column \"Y\" already");
        refuses(onTable().setDistanceCol("prediction"), "Give distanceCol another name");
        refuses(onTable().setAlgorithm("sos-fl"), "sos-fl needs facilityCost");
        refuses(onTable().setFacilityCost(1), "only for the algorithm sos-fl");
        refuses(onTable().setAlgorithm("sos-fl").setFacilityCost(1).setK(3), "sos-fl takes no k");
        refuses(onTable().setScaling("standardize").setDistanceMeasure("cosine"), "StandardScaler");
    }

    private static LocusKMeans onTable() {
        return new LocusKMeans().setFeaturesCols("x", "y");
    }

    private static void refuses(LocusKMeans estimator, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> estimator.transformSchema(TABLE.schema()))
                .withMessageContaining(message);
    }
}
