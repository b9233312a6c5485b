package dev.locus.solver;

import dev.locus.search.Objective;

/** Local search with exactly k centres: the swaps of Kanungo et al. (2004), with a descent after each. */
final class KMeans {
    private KMeans() {}

    static Answer solve(Run run, int k) {
        Objective exactlyK = Objective.capped(k);
        return Answer.of(
                run.warmStart()
                        .map(start -> run.improve(start, exactlyK, run.plan()))
                        .orElseGet(() -> run.improve(() -> run.mergeFromEveryClient(exactlyK, k), exactlyK)),
                exactlyK);
    }
}
