package dev.locus.solver.internal.result;

import dev.locus.geometry.Points;
import dev.locus.geometry.internal.Metric;
import dev.locus.solver.Assignment;
import dev.locus.solver.CenterDetails;
import dev.locus.solver.Model;
import dev.locus.solver.Settings;
import dev.locus.solver.internal.input.Engine;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A model with its rows' labels and each centre's totals, computed from scratch from the very centres that the user gets.
 * The labels are the solver's own: nothing here moves a row to another centre.
 *
 * @param costs of each centre's rows, under the job's metric
 * @param sse the weighted sum of the squares of the assignment's distances
 */
@SuppressWarnings("ArrayRecordComponent")
public record EvaluatedModel(
        Model model,
        Assignment assignment,
        int[] sizes,
        double[] weights,
        double[] costs,
        double sse,
        CenterDetails details) {
    /**
     * Takes over an assignment whose distances are squared.
     *
     * @param sites see {@link CenterDetails#sites}
     */
    public static EvaluatedModel of(
            Model model, Points rows, Assignment squared, Settings settings, int @Nullable [] sites) {
        Metric metric = Engine.metric(settings);
        Metric travel = Engine.distance(settings.geometry());
        int k = model.centers().size();
        var sizes = new int[k];
        var weights = new double[k];
        var costs = new double[k];
        var squares = new double[k];
        var details = new CenterDetails(sites, new double[k], new double[k], new double[k]);
        double[] distances = squared.distances();
        for (int row = 0; row < rows.size(); row++) {
            int label = squared.labels()[row];
            double weight = rows.weight(row);
            double distance = travel.cost(distances[row]);
            sizes[label]++;
            details.loads()[label] += settings.siting().load(rows, row);
            details.maxDistances()[label] =
                    distance > details.maxDistances()[label] ? distance : details.maxDistances()[label];
            if (weight > 0) {
                weights[label] += weight;
                costs[label] += weight * (metric == Metric.SQUARED ? distances[row] : distance);
                squares[label] += weight * (model.greatCircle() ? distance * distance : distances[row]);
                details.meanDistances()[label] += weight * distance;
            }
        }
        Arrays.setAll(
                details.meanDistances(),
                label -> weights[label] > 0 ? details.meanDistances()[label] / weights[label] : 0);
        return new EvaluatedModel(
                model,
                Labeller.unsquare(model, squared),
                sizes,
                weights,
                costs,
                Arrays.stream(squares).sum(),
                details);
    }

    /** The cost of all rows. */
    public double serviceCost() {
        return Arrays.stream(costs).sum();
    }
}
