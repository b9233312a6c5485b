package dev.locus.solver;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A job's result. The three arrays have one entry for each centre.
 *
 * @param sse the weighted sum of squared distances of all rows to their nearest centre
 * @param baselineCost the cost of the k-centre first stage of {@link Goal.Bicriteria}, else null
 * @param curve the costs of {@link Goal.ChooseK}, else empty
 */
@SuppressWarnings("ArrayRecordComponent")
public record Clustering(
        Model model,
        Assignment assignment,
        int[] sizes,
        double[] clusterWeights,
        double[] clusterCosts,
        double sse,
        double openingCost,
        StopReason stopReason,
        @Nullable Bound bound,
        @Nullable Double baselineCost,
        List<CurvePoint> curve,
        List<String> warnings) {

    public double cost() {
        return sse + openingCost;
    }
}
