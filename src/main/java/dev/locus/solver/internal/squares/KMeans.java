package dev.locus.solver.internal.squares;

import dev.locus.search.Objective;

/** Local search with exactly k centres: the swaps of Kanungo et al. (2004), with a descent after each. */
final class KMeans {
    private KMeans() {}

    static SearchOutcome solve(SearchSteps steps, int k) {
        Objective exactlyK = Objective.capped(k);
        return SearchOutcome.of(
                steps.warmStart()
                        .map(start -> steps.improve(start, exactlyK, steps.plan()))
                        .orElseGet(() -> ColdStart.search(steps, exactlyK)),
                exactlyK);
    }
}
