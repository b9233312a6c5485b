package dev.locus.solver;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A job's result. The three arrays have one entry for each centre.
 *
 * @param sse the weighted sum of squared distances of all rows to their centres
 * @param baselineCost the cost of the k-centre first stage of {@link Goal.Bicriteria}, else null
 * @param curve the costs of {@link Goal.ChooseK}, else empty
 * @param distanceCost the weighted sum of distances, for the goals that minimise it; else null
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
        List<String> warnings,
        @Nullable Double distanceCost,
        @Nullable CenterDetails details) {

    /** A result of squared distance, without details. */
    public Clustering(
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
        this(
                model,
                assignment,
                sizes,
                clusterWeights,
                clusterCosts,
                sse,
                openingCost,
                stopReason,
                bound,
                baselineCost,
                curve,
                warnings,
                null,
                null);
    }

    public double cost() {
        return (distanceCost == null ? sse : distanceCost) + openingCost;
    }
}
