package dev.locus.solver.internal.squares;

import dev.locus.solver.CurvePoint;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the prices per centre at which each k of a curve has the least sse + price * k. */
final class CostCurve {
    private CostCurve() {}

    /**
     * The curve with the result's own error at its k, which pricing from scratch or a proof may have lowered. A larger k
     * can do at least as well, but that clustering was never made, so it has no silhouette.
     */
    static List<CurvePoint> of(List<Sample> samples, int chosenK, double chosenSse) {
        return of(samples.stream()
                .map(sample -> sample.k() == chosenK || (sample.k() > chosenK && sample.sse() > chosenSse)
                        ? new Sample(sample.k(), chosenSse, sample.k() == chosenK ? sample.silhouette() : null)
                        : sample)
                .toList());
    }

    static List<CurvePoint> of(List<Sample> samples) {
        return samples.stream().map(sample -> priced(sample, samples)).toList();
    }

    private static CurvePoint priced(Sample sample, List<Sample> all) {
        double min = 0;
        double max = Double.POSITIVE_INFINITY;
        for (Sample other : all) {
            double breakEven = (sample.sse() - other.sse()) / (other.k() - sample.k());
            if (other.k() > sample.k()) {
                min = Math.max(min, breakEven);
            } else if (other.k() < sample.k()) {
                max = Math.min(max, breakEven);
            }
        }
        boolean ever = min <= max;
        return new CurvePoint(
                sample.k(),
                sample.sse(),
                sample.silhouette(),
                ever ? Double.valueOf(min) : null,
                ever && Double.isFinite(max) ? Double.valueOf(max) : null);
    }

    record Sample(int k, double sse, @Nullable Double silhouette) {}
}
