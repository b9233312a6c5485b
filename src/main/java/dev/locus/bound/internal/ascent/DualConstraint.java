package dev.locus.bound.internal.ascent;

import static dev.locus.bound.internal.common.Vectors.dot;
import static dev.locus.bound.internal.verify.DistinctRows.AXES;

import dev.locus.bound.internal.common.Vectors;

/** A place whose gain the optimiser keeps below the price, with the cells in range of it. A cell's range is the distance up to which it has a surplus: the root of its dual. */
final class DualConstraint {
    /** Steps of one climb. A peak that is further off is reached in the next round. */
    static final int CLIMBING_STEPS = 5;

    /** A step's longest stride, in ranges: beyond it, cells that the constraint does not know of would count. */
    private static final double STRIDE = 0.25;

    /** A place is a peak once the mean shift is below a thousandth of the range; this is the square of that. */
    private static final double FLAT = 1e-6;

    /** The most by which one step is longer than the last. */
    private static final double MOST_LENGTHENING = 4;

    /** Cells leave the constraint as their duals fall, so a cut must be a little deeper than its first-order estimate. */
    private static final double OVERCUT = 1.1;

    private static final double DEEPEST_CUT = 0.5;

    final double[] place;

    /** The constraint's Lagrange multiplier: the fraction of a centre that the relaxed problem opens here. */
    double multiplier;

    private final CellModel model;
    private final int[] cells;
    private final double[] distances;

    /**
     * The gain at a place.
     *
     * @param ascent the step to the centroid of the cells that gain, which never loses
     * @param squaredRange the mean dual of those cells
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Peak(double[] place, double gain, double[] ascent, double squaredRange) {}

    DualConstraint(CellModel model, double[] place, double multiplier, int[] cells, double[] distances) {
        this.model = model;
        this.place = place;
        this.multiplier = multiplier;
        this.cells = cells;
        this.distances = distances;
    }

    int size() {
        return cells.length;
    }

    /** The gain under trial duals. Leaves each cell's share in {@code shares}, for {@link #cover}. */
    double gain(double[] duals, double[] shares) {
        double gain = 0;
        for (int i = 0; i < cells.length; i++) {
            int cell = cells[i];
            double surplus = duals[cell] - distances[i];
            shares[i] = model.share(cell, surplus);
            gain += model.weights[cell] * model.meanSurplus(cell, surplus, shares[i]);
        }
        return gain;
    }

    /** Adds to each cell's coverage what this much of a centre here gives it. */
    void cover(double opening, double[] shares, double[] coverage) {
        for (int i = 0; i < cells.length; i++) {
            coverage[cells[i]] += opening * shares[i];
        }
    }

    /** Lowers {@code trimmed} below the model's duals, where they count here, until the gain is about the price. */
    void trim(double price, double[] trimmed) {
        double gain = 0;
        double mass = 0;
        for (int i = 0; i < cells.length; i++) {
            int cell = cells[i];
            double surplus = model.duals[cell] - distances[i];
            double share = model.share(cell, surplus);
            gain += model.weights[cell] * model.meanSurplus(cell, surplus, share);
            mass += model.weights[cell] * share * share * model.duals[cell];
        }
        double cut = Math.min(DEEPEST_CUT, OVERCUT * (gain - price) / mass);
        for (int i = 0; i < cells.length && cut > 0; i++) {
            int cell = cells[i];
            double share = model.share(cell, model.duals[cell] - distances[i]);
            trimmed[cell] = Math.min(trimmed[cell], model.duals[cell] * (1 - cut * share));
        }
    }

    /** Climbs the gain by mean shift, with Barzilai and Borwein's step lengths, as the gain is nearly flat. */
    Peak climb(Peak start) {
        Peak best = start;
        double length = 2;
        for (int step = 0; step < CLIMBING_STEPS; step++) {
            double squaredAscent = dot(best.ascent(), best.ascent());
            if (!(squaredAscent > FLAT * best.squaredRange())) {
                break;
            }
            length = Math.max(1, Math.min(length, STRIDE * Math.sqrt(best.squaredRange() / squaredAscent)));
            Peak reached = survey(Vectors.step(best.place(), length, best.ascent()));
            double flattening = 1 - dot(reached.ascent(), best.ascent()) / squaredAscent;
            length /= Math.max(flattening, 1 / MOST_LENGTHENING);
            if (reached.gain() > best.gain()) {
                best = reached;
            } else {
                length /= 2;
            }
        }
        return best;
    }

    /** The gain at a place nearby. */
    Peak survey(double[] at) {
        double[] centroids = model.centroids;
        double gain = 0;
        double weight = 0;
        double mass = 0;
        double x = 0;
        double y = 0;
        double z = 0;
        double t = 0;
        for (int cell : cells) {
            double surplus = model.duals[cell] - model.squaredDistance(cell, at);
            double share = model.share(cell, surplus);
            double inside = model.weights[cell] * share;
            gain += model.weights[cell] * model.meanSurplus(cell, surplus, share);
            weight += inside;
            mass += inside * model.duals[cell];
            x += inside * (centroids[cell * AXES] - at[0]);
            y += inside * (centroids[cell * AXES + 1] - at[1]);
            z += inside * (centroids[cell * AXES + 2] - at[2]);
            t += inside * (centroids[cell * AXES + 3] - at[3]);
        }
        return weight > 0
                ? new Peak(at, gain, new double[] {x / weight, y / weight, z / weight, t / weight}, mass / weight)
                : new Peak(at, 0, new double[AXES], 0);
    }
}
