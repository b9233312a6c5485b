package dev.locus.solver;

import dev.locus.search.Objective;
import dev.locus.search.Solution;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an algorithm found, in the working space.
 *
 * @param objective the one that the solution obeys
 * @param reference the one whose optimum it is measured against
 */
record Answer(
        Solution solution,
        Objective objective,
        Objective reference,
        @Nullable Double baselineCost,
        List<CostCurve.Sample> curve,
        List<String> warnings) {

    static Answer of(Solution solution, Objective objective) {
        return new Answer(solution, objective, objective, null, List.of(), List.of());
    }

    Answer with(Solution better) {
        return new Answer(better, objective, reference, baselineCost, curve, warnings);
    }
}
