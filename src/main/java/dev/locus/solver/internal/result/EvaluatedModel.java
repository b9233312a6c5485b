package dev.locus.solver.internal.result;

import dev.locus.geometry.Points;
import dev.locus.solver.Assignment;
import dev.locus.solver.Model;
import java.util.Arrays;

/**
 * A model with its rows' labels and each centre's totals, computed from scratch from the very centres that the user gets.
 * The labels are the solver's own: nothing here moves a row to another centre.
 */
@SuppressWarnings("ArrayRecordComponent")
public record EvaluatedModel(Model model, Assignment assignment, int[] sizes, double[] weights, double[] costs) {
    /** Takes over an assignment whose distances are squared. */
    public static EvaluatedModel ofSquares(Model model, Points rows, Assignment squared) {
        int k = model.centers().size();
        var sizes = new int[k];
        var weights = new double[k];
        var costs = new double[k];
        for (int row = 0; row < rows.size(); row++) {
            int label = squared.labels()[row];
            double weight = rows.weight(row);
            sizes[label]++;
            weights[label] += weight;
            costs[label] += weight > 0 ? weight * squared.distances()[row] : 0;
        }
        return new EvaluatedModel(model, Labeller.takeRoots(squared), sizes, weights, costs);
    }

    /** The cost of all rows. */
    public double serviceCost() {
        return Arrays.stream(costs).sum();
    }
}
