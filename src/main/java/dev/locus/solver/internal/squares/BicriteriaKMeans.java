package dev.locus.solver.internal.squares;

import dev.locus.search.Objective;
import dev.locus.search.Solution;
import dev.locus.solver.internal.input.CenterCount;
import java.util.List;

/**
 * Algorithm 3 of Bandyapadhyay and Varadarajan, "On Variants of k-means Clustering": a swap search with k centres,
 * topped up to floor((1 + epsilon) k), then multi-swaps under that cap.
 */
final class BicriteriaKMeans {
    private BicriteriaKMeans() {}

    static SearchOutcome solve(SearchSteps steps, int k) {
        Objective cap = Objective.capped(CenterCount.of(steps.settings()).most());
        Solution baseline = steps.part(0.5, () -> KMeans.solve(steps, k).solution());
        Solution relaxed = steps.improve(baseline, cap, steps.plan());
        List<String> warnings = cap.maxCenters() > k
                ? List.of()
                : List.of("epsilon is too small to add a centre to k = " + k + "; it takes at least 1/" + k + ".");
        return new SearchOutcome(relaxed, cap, Objective.capped(k), baseline.sse(), last -> List.of(), warnings);
    }
}
