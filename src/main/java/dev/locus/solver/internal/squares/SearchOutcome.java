package dev.locus.solver.internal.squares;

import dev.locus.search.Objective;
import dev.locus.search.Solution;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What an algorithm found, in the working space.
 *
 * @param objective the one that the solution obeys
 * @param reference the one whose optimum it is measured against
 * @param curve the cost of each k, given the last solution, which a proof may have improved
 */
record SearchOutcome(
        Solution solution,
        Objective objective,
        Objective reference,
        @Nullable Double baselineCost,
        Function<Solution, List<CostCurve.Sample>> curve,
        List<String> warnings) {

    static SearchOutcome of(Solution solution, Objective objective) {
        return new SearchOutcome(solution, objective, objective, null, last -> List.of(), List.of());
    }

    SearchOutcome with(Solution better) {
        return new SearchOutcome(better, objective, reference, baselineCost, curve, warnings);
    }
}
