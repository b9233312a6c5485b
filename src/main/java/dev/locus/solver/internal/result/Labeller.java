package dev.locus.solver.internal.result;

import dev.locus.compute.Workers;
import dev.locus.geometry.Indices;
import dev.locus.geometry.NearestCenters;
import dev.locus.geometry.Points;
import dev.locus.geometry.Space;
import dev.locus.geometry.internal.Metric;
import dev.locus.solver.Assignment;
import dev.locus.solver.Model;
import java.util.Arrays;

/** Labels rows by a model. A job's own labels come from here too, so they agree with a later prediction. */
public final class Labeller {
    private Labeller() {}

    /** The distances are squared: see {@link #unsquare}. */
    public static Assignment squared(Model model, Points rows, Workers workers) {
        Space space = model.space();
        Points centers = space.embed(model.centers());
        NearestCenters index = NearestCenters.of(centers);
        var labels = new int[rows.size()];
        var distances = new double[rows.size()];
        workers.forRanges(rows.size(), index.rowsPerTask(), (from, to) -> {
            // Rows that need embedding get it a task at a time, which saves a copy of them all.
            int shift = space.isIdentity() ? 0 : from;
            Points places =
                    space.isIdentity() ? rows : space.view(rows.subset(Indices.range(from, to), null), Workers.SERIAL);
            index.find(
                    places, Indices.range(from - shift, to - shift), to - from, (row, nearest, rough, second, far) -> {
                        labels[row + shift] = nearest;
                        distances[row + shift] = places.squaredDistance(row, centers, nearest);
                    });
        });
        return new Assignment(labels, distances);
    }

    /** Turns squared distances into the model's own, in place. */
    public static Assignment unsquare(Model model, Assignment squared) {
        Metric metric = model.greatCircle() ? Metric.GREAT_CIRCLE : Metric.DISTANCE;
        double[] distances = squared.distances();
        Arrays.setAll(distances, row -> metric.cost(distances[row]));
        return squared;
    }
}
