package dev.locus.spark.internal.fit;

import dev.locus.compute.Workers;
import dev.locus.geometry.Points;
import dev.locus.geometry.Space;
import dev.locus.geometry.internal.Means;
import dev.locus.geometry.internal.Partitions;
import dev.locus.geometry.internal.Spheres;
import dev.locus.solver.Assignment;
import dev.locus.solver.Model;
import dev.locus.solver.internal.result.Labeller;
import dev.locus.spark.internal.model.Centers;
import java.util.ArrayList;

/** Lloyd's steps on all rows, one pass each. It ends with centres whose cost is known, and of which none is empty. */
final class Polish {
    /** Centres that drift keep this share of their last move, as in Nesterov's method. That halves the passes. */
    private static final double MOMENTUM = 0.8;

    /** One repair of empty centres is nearly always enough. */
    private static final int MAX_REPAIRS = 4;

    private final Passes passes;
    private final FitSettings settings;
    private final Points spareRows;
    private int steps;

    /** The spare rows are places for centres that have lost all their rows. */
    Polish(Passes passes, FitSettings settings, Points spareRows) {
        this.passes = passes;
        this.settings = settings;
        this.spareRows = spareRows;
    }

    /** The means of the clusters that have rows, and what moving there is sure to save. */
    private record Step(Points means, double gain) {}

    int steps() {
        return steps;
    }

    /** Centres that are means of a sample move at least once, however little that saves. */
    Evaluation run(Evaluation start, boolean sampled) {
        Evaluation current = start;
        Points lastMeans = null;
        double driftGain = 0;
        while (steps < settings.maxSteps()) {
            Step step = toMeans(current);
            double tolerance = sampled && steps == 0 ? 0 : settings.tolerance();
            if (step.gain <= 0 || Math.max(step.gain, driftGain) <= tolerance * stake(current)) {
                break;
            }
            steps++;
            Space space = current.centers().model().space();
            Points places = lastMeans == null ? step.means : beyond(step.means, lastMeans, space.radius());
            int size = current.centers().size();
            Evaluation next = passes.evaluate(refilled(new Model(space.restore(places), space), size));
            if (next.tally().sse() < current.tally().sse()) {
                // Centres that drift gain far more than a plain step is sure of.
                driftGain = current.tally().sse() - next.tally().sse();
                current = next;
                lastMeans = next.usedCenters().length == size && step.means.size() == size ? step.means : null;
            } else if (lastMeans != null) {
                lastMeans = null; // It overshot, and a plain step cannot.
            } else {
                break;
            }
        }
        return withoutEmptyCenters(current);
    }

    /**
     * What a gain is measured against: the sse, or what the centres save over a single one if that is less. In many dimensions
     * most of the sse is beyond any centres' reach, and gains that look tiny beside it decide between solutions.
     */
    private static double stake(Evaluation current) {
        Points centers = current.centers().places().withWeights(current.tally().weights);
        double[] mean = Means.of(centers, current.usedCenters());
        double saved = 0;
        for (int center : current.usedCenters()) {
            saved += centers.weight(center) * centers.squaredDistance(center, mean);
        }
        return centers.size() == 1
                ? current.tally().sse()
                : Math.min(saved, current.tally().sse());
    }

    private static Points beyond(Points means, Points lastMeans, double radius) {
        var places = new ArrayList<double[]>();
        for (int center = 0; center < means.size(); center++) {
            double[] place = means.row(center);
            for (int axis = 0; axis < place.length; axis++) {
                place[axis] += MOMENTUM * (place[axis] - lastMeans.get(center, axis));
            }
            places.add(Spheres.lift(place, radius));
        }
        return Points.ofRows(places, means.dimensions());
    }

    private static Step toMeans(Evaluation current) {
        Points places = current.centers().places();
        Tally tally = current.tally();
        double radius = current.centers().model().space().radius();
        int d = places.dimensions();
        var means = new ArrayList<double[]>();
        double gain = 0;
        for (int center : current.usedCenters()) {
            double[] mean = places.row(center);
            for (int axis = 0; axis < d; axis++) {
                mean[axis] += tally.offsets[center * d + axis] / tally.weights[center];
            }
            means.add(Spheres.lift(mean, radius));
            for (int axis = 0; axis < d; axis++) {
                double move = mean[axis] - places.get(center, axis);
                gain += move * (2 * tally.offsets[center * d + axis] - tally.weights[center] * move);
            }
        }
        return new Step(Points.ofRows(means, d), gain);
    }

    private Evaluation withoutEmptyCenters(Evaluation start) {
        Evaluation current = start;
        for (int repair = 0; current.usedCenters().length < current.centers().size(); repair++) {
            Model model = current.centers().model();
            var used = new Model(model.centers().select(current.usedCenters()), model.space());
            current = passes.evaluate(
                    repair < MAX_REPAIRS ? refilled(used, current.centers().size()) : new Centers(used));
        }
        return current;
    }

    /** Under a cap, a centre that was lost opens again on a costly row. Under a price it stays closed. */
    private Centers refilled(Model model, int centerCount) {
        int size = model.centers().size();
        if (size == centerCount || settings.count().isPriced()) {
            return new Centers(model);
        }
        Assignment nearest = Labeller.squared(model, spareRows, Workers.SERIAL);
        int[] costliest = Partitions.costliestRows(
                nearest.labels(), size, row -> spareRows.weight(row) * nearest.distances()[row], centerCount - size);
        Points added = model.space().restore(model.space().embed(spareRows.select(costliest)));
        return new Centers(new Model(model.centers().followedBy(added), model.space()));
    }
}
