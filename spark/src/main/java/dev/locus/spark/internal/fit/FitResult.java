package dev.locus.spark.internal.fit;

import dev.locus.spark.internal.model.Centers;
import java.util.List;

/**
 * The centres of a fit, priced on all valid rows. The three arrays have one entry for each centre.
 *
 * @param steps of the polish
 * @param passes over the rows, the reading included
 * @param sampleSize the rows of the search that found the centres
 */
@SuppressWarnings("ArrayRecordComponent")
public record FitResult(
        Centers centers,
        long[] sizes,
        double[] clusterWeights,
        double[] clusterCosts,
        double sse,
        double openingCost,
        int steps,
        int passes,
        int sampleSize,
        long invalidRows,
        List<String> warnings) {}
