package dev.locus.spark;

import dev.locus.geometry.Points;
import dev.locus.model.ModelDocument;
import dev.locus.spark.internal.fit.FitResult;
import dev.locus.spark.internal.model.Centers;
import dev.locus.spark.internal.model.ModelFile;
import dev.locus.spark.internal.model.RowLabeller;
import dev.locus.spark.internal.rows.Features;
import dev.locus.spark.internal.rows.RowCheck;
import dev.locus.spark.internal.rows.SchemaColumn;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.ml.Model;
import org.apache.spark.ml.attribute.NominalAttribute;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.ml.util.MLWritable;
import org.apache.spark.ml.util.MLWriter;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** The centres that {@link LocusKMeans} found. It stands in for MLlib's KMeansModel, and labels rows as the service does. */
public final class LocusKMeansModel extends Model<LocusKMeansModel> implements LocusKMeansParams, MLWritable {
    private static final long serialVersionUID = 1L;

    private final String uid;
    private final Centers centers;
    private final String[] columns;
    private transient @Nullable LocusKMeansSummary summary;

    LocusKMeansModel(String uid, Centers centers, List<String> columns) {
        this.uid = uid;
        this.centers = centers;
        this.columns = columns.toArray(String[]::new);
        Parameters.setDefaults(this);
    }

    public static MLReader<LocusKMeansModel> read() {
        return new SavedModel.Reader();
    }

    public static LocusKMeansModel load(String path) {
        return read().load(path);
    }

    @Override
    public MLWriter write() {
        return new SavedModel.Writer(this);
    }

    /** What {@code POST /api/v1/predictions} takes as its model. */
    public ModelDocument document() {
        return new ModelDocument(centers.model(), List.of(columns), List.of());
    }

    /** Writes the {@link #document} as JSON to a new file, on any file system that the active session can reach. */
    public void saveDocument(String path) throws IOException {
        new ModelFile(SparkSession.active(), new Path(path)).write(document());
    }

    @Override
    public String uid() {
        return uid;
    }

    /** In the units of the features. A label is an index into them. */
    public Vector[] clusterCenters() {
        Points points = centers.model().centers();
        return IntStream.range(0, points.size())
                .mapToObj(center -> Vectors.dense(points.row(center)))
                .toArray(Vector[]::new);
    }

    public int numFeatures() {
        return centers.dimensions();
    }

    /** The label of the nearest centre. */
    public int predict(Vector features) {
        return new RowLabeller(centers, new RowCheck("features", List.of(), centers.isCosine()), false).label(features);
    }

    /** A model that was loaded has none. */
    public boolean hasSummary() {
        return summary != null;
    }

    public LocusKMeansSummary summary() {
        if (summary == null) {
            throw new IllegalStateException("This model has no summary, because a summary is not saved with a model.");
        }
        return summary;
    }

    LocusKMeansModel summarizing(FitResult result, Dataset<?> trainingRows) {
        summary = new LocusKMeansSummary(result, copy(ParamMap.empty()), trainingRows);
        return this;
    }

    @Override
    public Dataset<Row> transform(Dataset<?> dataset) {
        transformSchema(dataset.schema(), true);
        Features features = Parameters.features(this, dataset.schema());
        var labeller = new RowLabeller(centers, features.check(centers.isCosine()), Parameters.isLenient(this));
        Column values = features.values();
        // Spark may label a row before it filters it, so under skip too an invalid row is no error.
        Dataset<?> kept = getHandleInvalid().equals("skip") ? dataset.filter(labeller.isValid(values)) : dataset;
        Dataset<Row> labelled =
                kept.withColumn(getPredictionCol(), labeller.label(values).as(getPredictionCol(), labelMetadata()));
        return Parameters.optionalColumn(this, distanceCol())
                .map(name ->
                        labelled.withColumn(name, labeller.distance(values, SchemaColumn.named(getPredictionCol()))))
                .orElse(labelled);
    }

    @Override
    public StructType transformSchema(StructType schema) {
        StructField plain = Parameters.prediction(this);
        return Parameters.labelled(
                this, schema, new StructField(plain.name(), plain.dataType(), plain.nullable(), labelMetadata()));
    }

    /** Tells later stages, such as a OneHotEncoder, how many labels there are. */
    private Metadata labelMetadata() {
        return NominalAttribute.defaultAttr().withNumValues(centers.size()).toMetadata();
    }

    @Override
    public LocusKMeansModel copy(ParamMap extra) {
        LocusKMeansModel copy = copyValues(new LocusKMeansModel(uid, centers, List.of(columns)), extra);
        copy.summary = summary;
        return copy.setParent(parent());
    }

    @Override
    public String toString() {
        return "LocusKMeansModel: uid=" + uid + ", k=" + centers.size() + ", distanceMeasure=" + getDistanceMeasure()
                + ", numFeatures=" + numFeatures();
    }

    /** Replaces {@code featuresCols}, if the model was fitted on those. */
    public LocusKMeansModel setFeaturesCol(String value) {
        clear(featuresCols());
        return with(featuresCol(), value);
    }

    /** Replaces {@code featuresCol}, if the model was fitted on that. */
    public LocusKMeansModel setFeaturesCols(String... value) {
        clear(featuresCol());
        return with(featuresCols(), value.clone());
    }

    public LocusKMeansModel setPredictionCol(String value) {
        return with(predictionCol(), value);
    }

    public LocusKMeansModel setDistanceCol(String value) {
        return with(distanceCol(), value);
    }

    public LocusKMeansModel setHandleInvalid(String value) {
        return with(handleInvalid(), value);
    }

    private <T> LocusKMeansModel with(Param<T> param, T value) {
        set(param, value);
        return this;
    }
}
