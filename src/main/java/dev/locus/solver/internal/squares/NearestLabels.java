package dev.locus.solver.internal.squares;

import dev.locus.compute.Workers;
import dev.locus.geometry.Points;
import dev.locus.geometry.internal.Partitions;
import dev.locus.solver.Model;
import dev.locus.solver.internal.input.PreparedInput;
import dev.locus.solver.internal.result.EvaluatedModel;
import dev.locus.solver.internal.result.Labeller;
import java.util.stream.IntStream;

/** The assignment of the algorithms without constraints: every row to its nearest centre. */
final class NearestLabels {
    /** Each repair labels all rows again, and one is nearly always enough. */
    private static final int MAX_REPAIRS = 4;

    private NearestLabels() {}

    /**
     * A descent that was cut short can leave a free centre that is nobody's nearest. Under a cap it moves onto a costly
     * row, and otherwise it closes. Neither raises the cost.
     */
    static EvaluatedModel withoutEmptyCenters(
            Model start, int fixedCount, boolean keepCount, PreparedInput input, Workers workers) {
        Points rows = input.rows();
        Model model = start;
        for (int repair = 0; ; repair++) {
            var evaluated =
                    EvaluatedModel.of(model, rows, Labeller.squared(model, rows, workers), input.settings(), null);
            double[] weights = evaluated.weights();
            int[] used = IntStream.range(0, weights.length)
                    .filter(center -> center < fixedCount || weights[center] > 0)
                    .toArray();
            if (used.length == weights.length) {
                return evaluated;
            }
            Points centers = model.centers().select(used);
            if (keepCount && repair < MAX_REPAIRS) {
                double[] distances = evaluated.assignment().distances();
                centers = centers.followedBy(rows.select(Partitions.costliestRows(
                        evaluated.assignment().labels(),
                        weights.length,
                        row -> rows.weight(row) * distances[row] * distances[row],
                        weights.length - used.length)));
            }
            model = new Model(centers, model.space());
        }
    }
}
