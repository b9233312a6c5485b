package dev.locus.search.internal.squares;

import dev.locus.compute.Workers;
import dev.locus.search.Objective;
import dev.locus.search.Plan;
import dev.locus.search.Problem;
import dev.locus.search.Solution;
import dev.locus.search.Watch;

/** Mends what a summary or a projection hid, by {@link SplitMerge} and descent in turn. */
public record Mending(Problem problem, Objective objective, Plan plan, Workers workers, Watch watch) {
    /** Splits are sought from a few drawn rows, so a look that gained this share of the cost may have left more. */
    private static final double WORTH_ANOTHER_LOOK = 0.002;

    /** The result is never worse. */
    public Solution of(Solution start) {
        Solution solution = start;
        double before;
        do {
            before = objective.cost(problem, solution);
            solution = once(solution);
        } while (objective.cost(problem, solution) < (1 - WORTH_ANOTHER_LOOK) * before);
        return solution;
    }

    private Solution once(Solution solution) {
        return SplitMerge.improve(problem, objective, solution, plan.polishTolerance(), workers, watch)
                .map(outcome -> new Descent(problem, outcome.labels(), outcome.size(), workers, watch)
                        .run(plan.polishPasses(), plan.polishTolerance()))
                .map(found -> new Solution(found.centers(), found.labels(), found.sse(), false))
                .map(found -> objective.cheaper(problem, solution, found))
                .orElse(solution);
    }
}
