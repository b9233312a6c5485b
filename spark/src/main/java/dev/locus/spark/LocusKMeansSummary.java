package dev.locus.spark;

import dev.locus.spark.internal.fit.FitResult;
import dev.locus.spark.internal.rows.SchemaColumn;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * What a fit found out about all of its valid rows, with the methods of MLlib's KMeansSummary. The figures come from the fit's
 * last pass, so asking for them starts no job.
 */
public final class LocusKMeansSummary {
    private final FitResult result;
    private final LocusKMeansModel model;
    private final Dataset<?> trainingRows;

    LocusKMeansSummary(FitResult result, LocusKMeansModel model, Dataset<?> trainingRows) {
        this.result = result;
        this.model = model;
        this.trainingRows = trainingRows;
    }

    /** The cost as MLlib counts it. That is the {@link #sse}, or half of it under the cosine distance. */
    public double trainingCost() {
        return result.centers().isCosine() ? result.sse() / 2 : result.sse();
    }

    /** The weighted sum of squared distances. Under the cosine distance a row's square is 2 (1 - cosine). */
    public double sse() {
        return result.sse();
    }

    /** The cost as the service counts it: the {@link #sse}, and under {@code sos-fl} the price of the centres. */
    public double cost() {
        return result.sse() + result.openingCost();
    }

    /** The number of centres that were placed. */
    public int k() {
        return result.centers().size();
    }

    public long[] clusterSizes() {
        return result.sizes().clone();
    }

    public double[] clusterWeights() {
        return result.clusterWeights().clone();
    }

    /** Each cluster's part of the {@link #sse}. */
    public double[] clusterCosts() {
        return result.clusterCosts().clone();
    }

    /** The steps of the polish. */
    public int numIter() {
        return result.steps();
    }

    /** The passes over all rows, the reading included. */
    public int numPasses() {
        return result.passes();
    }

    /** The rows on which the driver found the centres. */
    public int sampleSize() {
        return result.sampleSize();
    }

    /** The rows that {@code handleInvalid} left out of the fit. */
    public long numInvalid() {
        return result.invalidRows();
    }

    public List<String> warnings() {
        return result.warnings();
    }

    /** The training rows with their labels. */
    public Dataset<Row> predictions() {
        return model.transform(trainingRows);
    }

    /** The labels alone. */
    public Dataset<Row> cluster() {
        return predictions().select(SchemaColumn.named(predictionCol()));
    }

    public String predictionCol() {
        return model.getPredictionCol();
    }

    public String featuresCol() {
        return model.getFeaturesCol();
    }
}
