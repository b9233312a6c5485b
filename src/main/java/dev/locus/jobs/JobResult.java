package dev.locus.jobs;

import dev.locus.datasets.Dataset;
import dev.locus.solver.Bound;
import dev.locus.solver.Clustering;
import dev.locus.solver.CurvePoint;
import dev.locus.solver.Model;
import dev.locus.solver.StopReason;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The part of a solution that has an entry per centre. What has one per row is in {@link JobRows}.
 *
 * @param bound without its certificate
 */
@SuppressWarnings("ArrayRecordComponent")
public record JobResult(
        Model model,
        List<String> columns,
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
        Provenance provenance) {

    private static final int CURVE_POINT_BYTES = 128;

    /** What computed a result. */
    public record Provenance(String version, String java, String kernel, int threads) {}

    static JobResult of(Clustering clustering, Dataset dataset, Provenance provenance) {
        Bound bound = clustering.bound();
        return new JobResult(
                clustering.model(),
                dataset.columns(),
                clustering.sizes(),
                clustering.clusterWeights(),
                clustering.clusterCosts(),
                clustering.sse(),
                clustering.openingCost(),
                clustering.stopReason(),
                bound == null
                        ? null
                        : new Bound(bound.lowerBound(), bound.ratio(), bound.proven(), bound.method(), null),
                clustering.baselineCost(),
                clustering.curve(),
                Stream.concat(dataset.warnings().stream(), clustering.warnings().stream())
                        .toList(),
                provenance);
    }

    public double cost() {
        return sse + openingCost;
    }

    public long bytes() {
        return bytes(sizes.length, model.centers().dimensions(), curve.size());
    }

    /** A centre has its coordinates, a size, a weight and a cost; the scaling takes as much as two centres. */
    static long bytes(long centers, int dimensions, long curvePoints) {
        return Double.BYTES * (centers + 2) * (dimensions + 3) + CURVE_POINT_BYTES * curvePoints;
    }
}
