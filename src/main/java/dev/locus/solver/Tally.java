package dev.locus.solver;

import dev.locus.compute.Workers;
import dev.locus.geometry.Indices;
import dev.locus.geometry.Points;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A model's labels and costs, computed from scratch on all rows and from the very centres that the user gets. */
@SuppressWarnings("ArrayRecordComponent")
record Tally(Model model, Assignment assignment, int[] sizes, double[] weights, double[] costs) {
    /** Each repair labels all rows again, and one is nearly always enough. */
    private static final int MAX_REPAIRS = 4;

    /**
     * A descent that was cut short can leave a free centre that is nobody's nearest. Under a cap it moves onto the
     * costliest row, and otherwise it closes. Neither raises the cost.
     */
    static Tally withoutEmptyCenters(Model model, int fixedCount, boolean keepCount, Points rows, Workers workers) {
        Tally tally = of(model, rows, workers);
        for (int repair = 0; ; repair++) {
            double[] weights = tally.weights;
            int[] used = IntStream.range(0, weights.length)
                    .filter(center -> center < fixedCount || weights[center] > 0)
                    .toArray();
            if (used.length == weights.length) {
                return tally;
            }
            Points centers = tally.model.centers().select(used);
            if (keepCount && repair < MAX_REPAIRS) {
                centers = centers.followedBy(rows.select(tally.costliestRows(rows, weights.length - used.length)));
            }
            tally = of(new Model(centers, model.space()), rows, workers);
        }
    }

    private static Tally of(Model model, Points rows, Workers workers) {
        Assignment squared = Labeller.squared(model, rows, workers);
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
        return new Tally(model, Labeller.takeRoots(squared), sizes, weights, costs);
    }

    /** At most one row from each cluster. */
    private int[] costliestRows(Points rows, int wanted) {
        var costliest = new int[sizes.length];
        var negatedCosts = new double[sizes.length];
        for (int row = 0; row < rows.size(); row++) {
            int label = assignment.labels()[row];
            double distance = assignment.distances()[row];
            double negatedCost = -rows.weight(row) * distance * distance;
            if (negatedCost < negatedCosts[label]) {
                negatedCosts[label] = negatedCost;
                costliest[label] = row;
            }
        }
        return Arrays.stream(Indices.ascending(negatedCosts))
                .filter(label -> negatedCosts[label] < 0)
                .limit(wanted)
                .map(label -> costliest[label])
                .toArray();
    }

    double sse() {
        return Arrays.stream(costs).sum();
    }
}
