package dev.locus.solver.internal.squares;

import dev.locus.compute.Workers;
import dev.locus.geometry.Points;
import dev.locus.search.Objective;
import dev.locus.search.Problem;
import dev.locus.search.Solution;
import dev.locus.solver.Assignment;
import dev.locus.solver.Model;
import dev.locus.solver.internal.input.PreparedInput;
import dev.locus.solver.internal.result.EvaluatedModel;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Labels and prices all rows from scratch, as the result does. A draft's one pass over the rows is then also the result's. */
final class Evaluator {
    private final PreparedInput input;
    private final Problem problem;
    private final Workers workers;
    private @Nullable Solution known;
    private @Nullable EvaluatedModel knownModel;

    /** A solution with its points' distances to their centres, which are not squared. */
    @SuppressWarnings("ArrayRecordComponent")
    record Labelled(Solution solution, double[] distances) {}

    Evaluator(PreparedInput input, Problem problem, Workers workers) {
        this.input = input;
        this.problem = problem;
        this.workers = workers;
    }

    /** Gives every point to the nearest of the centres, which stay where they are. The fixed ones come first. */
    Labelled label(Points centers, Objective objective) {
        EvaluatedModel evaluated = evaluate(input.model(centers), objective);
        Assignment all = evaluated.assignment();
        int[] labels = all.labels();
        double[] distances = all.distances();
        if (labels.length > problem.points().size()) {
            int[] rows = input.weightedRows();
            labels = Arrays.stream(rows).map(row -> all.labels()[row]).toArray();
            distances =
                    Arrays.stream(rows).mapToDouble(row -> all.distances()[row]).toArray();
        }
        Points places = input.space().embed(evaluated.model().centers());
        var solution = new Solution(places, labels, evaluated.serviceCost(), false);
        known = solution;
        knownModel = evaluated;
        return new Labelled(solution, distances);
    }

    @SuppressWarnings("ReferenceEquality")
    EvaluatedModel evaluate(Solution solution, Objective objective) {
        EvaluatedModel remembered = solution == known ? knownModel : null;
        known = null;
        knownModel = null;
        return remembered != null ? remembered : evaluate(input.model(problem, solution), objective);
    }

    private EvaluatedModel evaluate(Model model, Objective objective) {
        return NearestLabels.withoutEmptyCenters(model, problem.fixed().size(), !objective.isPriced(), input, workers);
    }
}
