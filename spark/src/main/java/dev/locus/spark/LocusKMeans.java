package dev.locus.spark;

import dev.locus.geometry.Geometry;
import dev.locus.spark.internal.fit.Fit;
import dev.locus.spark.internal.fit.FitResult;
import dev.locus.spark.internal.fit.FitSettings;
import dev.locus.spark.internal.rows.CachedRows;
import dev.locus.spark.internal.rows.Features;
import dev.locus.spark.internal.rows.KernelStart;
import dev.locus.spark.internal.rows.SchemaColumn;
import java.util.List;
import org.apache.spark.ml.Estimator;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.util.DefaultParamsReader;
import org.apache.spark.ml.util.DefaultParamsWritable;
import org.apache.spark.ml.util.Identifiable;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.storage.StorageLevel;

/**
 * Stands in for MLlib's KMeans, and also solves facility location and bicriteria k-means. The driver searches a sample whose
 * size depends on k and the dimensions alone, and the executors polish its centres on all rows.
 *
 * <p>The same rows, in the same partitions and order, give the same bits on any number of executors.
 */
public final class LocusKMeans extends Estimator<LocusKMeansModel> implements LocusKMeansParams, DefaultParamsWritable {
    private static final long serialVersionUID = 1L;

    private final String uid;

    public LocusKMeans() {
        this(Identifiable.randomUID("locus"));
    }

    public LocusKMeans(String uid) {
        this.uid = uid;
        Parameters.setDefaults(this);
    }

    public static MLReader<LocusKMeans> read() {
        return new DefaultParamsReader<>();
    }

    public static LocusKMeans load(String path) {
        return read().load(path);
    }

    @Override
    public String uid() {
        return uid;
    }

    /**
     * Clusters the rows. They need not be cached, because they are read only once.
     *
     * @throws IllegalArgumentException naming the cause, if the parameters or the rows cannot be used
     */
    @Override
    public LocusKMeansModel fit(Dataset<?> dataset) {
        transformSchema(dataset.schema(), true);
        KernelStart.begin();
        FitSettings settings = Parameters.settings(this);
        Features features = Parameters.features(this, dataset.schema());
        var source = new CachedRows.Source(
                features,
                features.check(settings.geometry() == Geometry.COSINE),
                Parameters.optionalColumn(this, weightCol()).orElse(null),
                Parameters.isLenient(this),
                StorageLevel.fromString(getIntermediateStorageLevel()));
        try (CachedRows rows = CachedRows.read(dataset, source)) {
            List<String> columns = features.modelColumns(rows.dimensions());
            FitResult result = Fit.run(rows, settings, columns);
            result.warnings().forEach(log()::warn);
            var model = copyValues(new LocusKMeansModel(uid, result.centers(), columns), ParamMap.empty());
            return model.summarizing(result, dataset).setParent(this);
        }
    }

    @Override
    public StructType transformSchema(StructType schema) {
        var unused = Parameters.settings(this);
        Parameters.optionalColumn(this, weightCol())
                .ifPresent(name -> SchemaColumn.find(schema, name, "weightCol").weights());
        return Parameters.labelled(this, schema, Parameters.prediction(this));
    }

    @Override
    public LocusKMeans copy(ParamMap extra) {
        return defaultCopy(extra);
    }

    public LocusKMeans setK(int value) {
        return with(k(), value);
    }

    public LocusKMeans setFeaturesCol(String value) {
        return with(featuresCol(), value);
    }

    public LocusKMeans setFeaturesCols(String... value) {
        return with(featuresCols(), value.clone());
    }

    public LocusKMeans setPredictionCol(String value) {
        return with(predictionCol(), value);
    }

    public LocusKMeans setDistanceCol(String value) {
        return with(distanceCol(), value);
    }

    public LocusKMeans setWeightCol(String value) {
        return with(weightCol(), value);
    }

    public LocusKMeans setDistanceMeasure(String value) {
        return with(distanceMeasure(), value);
    }

    public LocusKMeans setMaxIter(int value) {
        return with(maxIter(), value);
    }

    public LocusKMeans setTol(double value) {
        return with(tol(), value);
    }

    public LocusKMeans setSeed(long value) {
        return with(seed(), value);
    }

    public LocusKMeans setIntermediateStorageLevel(String value) {
        return with(intermediateStorageLevel(), value);
    }

    public LocusKMeans setInitMode(String value) {
        return with(initMode(), value);
    }

    public LocusKMeans setInitSteps(int value) {
        return with(initSteps(), value);
    }

    public LocusKMeans setSolver(String value) {
        return with(solver(), value);
    }

    public LocusKMeans setMaxBlockSizeInMB(double value) {
        return with(maxBlockSizeInMB(), value);
    }

    public LocusKMeans setAlgorithm(String value) {
        return with(algorithm(), value);
    }

    public LocusKMeans setFacilityCost(double value) {
        return with(facilityCost(), value);
    }

    public LocusKMeans setEpsilon(double value) {
        return with(epsilon(), value);
    }

    public LocusKMeans setEffort(String value) {
        return with(effort(), value);
    }

    public LocusKMeans setScaling(String value) {
        return with(scaling(), value);
    }

    public LocusKMeans setSampleSize(int value) {
        return with(sampleSize(), value);
    }

    public LocusKMeans setHandleInvalid(String value) {
        return with(handleInvalid(), value);
    }

    private <T> LocusKMeans with(Param<T> param, T value) {
        set(param, value);
        return this;
    }
}
