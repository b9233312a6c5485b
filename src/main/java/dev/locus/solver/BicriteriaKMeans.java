package dev.locus.solver;

import dev.locus.search.Objective;
import dev.locus.search.Solution;
import java.math.BigDecimal;
import java.util.List;

/**
 * Algorithm 3 of Bandyapadhyay and Varadarajan, "On Variants of k-means Clustering": a swap search with k centres,
 * topped up to floor((1 + epsilon) k), then multi-swaps under that cap.
 */
final class BicriteriaKMeans {
    private BicriteriaKMeans() {}

    static Answer solve(Run run, int k, double epsilon) {
        Objective cap = Objective.capped(centerBudget(k, epsilon));
        Solution baseline = run.part(0.5, () -> KMeans.solve(run, k).solution());
        Solution relaxed = run.improve(baseline, cap, run.plan());
        List<String> warnings = cap.maxCenters() > k
                ? List.of()
                : List.of("epsilon is too small to add a centre to k = " + k + "; it takes at least 1/" + k + ".");
        return new Answer(relaxed, cap, Objective.capped(k), baseline.sse(), last -> List.of(), warnings);
    }

    /** In decimal arithmetic, because 1.15 * 100 is 114.99999999999999 in binary. */
    static int centerBudget(int k, double epsilon) {
        long extra = BigDecimal.valueOf(epsilon).multiply(BigDecimal.valueOf(k)).longValue();
        return (int) Math.min(Integer.MAX_VALUE, k + extra);
    }
}
