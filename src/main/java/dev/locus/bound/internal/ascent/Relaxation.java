package dev.locus.bound.internal.ascent;

import dev.locus.bound.Instance.Limited;
import dev.locus.bound.Instance.Opening;
import dev.locus.bound.Instance.Priced;
import dev.locus.bound.internal.common.ProofContext;
import dev.locus.bound.internal.verify.DistinctRows;
import java.util.List;

/**
 * The dual problem as the optimiser sees it: cells for rows, and constraints at a few places for all of space. Its resolution is the gap that
 * it is fine enough to prove, and sets the size of the cells, their smoothing and the spacing of the constraints.
 */
final class Relaxation {
    /** The cells' errors may add up to this share of the gap that the resolution stands for. */
    private static final double CELL_ERROR = 0.25;

    /** All of a resolution beyond this goes to the cells, which a rough bound in four dimensions needs to be cheap. */
    private static final double ROUGH_RESOLUTION = 0.04;

    /** The narrowest band, over the dual and the resolution. Its loss is of second order, and it speeds the ascent. */
    private static final double SMOOTHING = 5;

    /** The gain between two constraints sags with the square of their distance, so that follows the resolution's root. */
    private static final double SPACING = 0.5;

    /** The share of the worst excess over the price that tends to be left, between the constraints, after trimming. */
    private static final double UNTRIMMED = 0.2;

    private final DistinctRows rows;
    private final Opening opening;
    private final ProofContext context;
    private final OptimiserLimits limits;
    private final CellTree tree;
    private final ConstraintPool constraints;
    private final double clusteringError;
    private CellModel model;
    private double resolution;
    private double price;

    /**
     * Duals that no known constraint finds fault with, and the bound that the model expects of them.
     *
     * @param duals one for each cell
     * @param gain the highest gain to expect
     * @param sensitivity what the bound loses, over the share by which that gain turns out higher
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Estimate(double[] duals, double gain, double bound, double sensitivity) {}

    Relaxation(DistinctRows rows, Opening opening, InitialDuals start, double resolution, ProofContext context) {
        this.rows = rows;
        this.opening = opening;
        this.resolution = resolution;
        this.context = context;
        List<double[]> centers = start.centers();
        limits = OptimiserLimits.of(rows.size, centers.size());
        clusteringError = start.error();
        price = opening instanceof Priced priced ? priced.facilityCost() : start.likelyPrice();
        tree = new CellTree(rows, context);
        tree.refine(cellError(), limits.cells());
        model = new CellModel(rows, tree);
        start.fill(model, price);
        model.fitBands(SMOOTHING * resolution);
        constraints = new ConstraintPool(limits, context);
        double opened = opening instanceof Limited limited ? (double) limited.centers() / centers.size() : 1;
        constraints.start(model, centers, Math.min(1, opened));
    }

    private double cellError() {
        return Math.max(CELL_ERROR * resolution, resolution - ROUGH_RESOLUTION) * clusteringError;
    }

    double resolution() {
        return resolution;
    }

    /** Moves the constraints to where the present duals gain most, and says what those duals are worth. */
    Estimate survey(List<double[]> hints) {
        model.fitBands(SMOOTHING * resolution);
        double highestGain = constraints.renew(model, price, SPACING * Math.sqrt(resolution), hints);
        // The worst constraint would set the price for all, so it is cheaper to trim the duals around each.
        double[] trimmed = model.duals.clone();
        constraints.all().forEach(constraint -> constraint.trim(price, trimmed));
        double gain = price + UNTRIMMED * Math.max(0, highestGain - price);
        double value = model.value(trimmed);
        return opening instanceof Limited limited
                ? new Estimate(trimmed, gain, value - limited.centers() * gain, limited.centers() * gain)
                : new Estimate(trimmed, gain, value * (price / gain), value);
    }

    /** Improves the duals against the present constraints. */
    void ascend() {
        price = new Lagrangian(model, constraints.all(), opening, price, context).ascend();
    }

    int[] rowOrder() {
        return tree.order();
    }

    double[] rowDuals(Estimate estimate) {
        return model.rowDuals(estimate.duals());
    }

    /** The highest gain that the model gives any of the places. */
    double gainAt(List<double[]> places, Estimate estimate) {
        return constraints.gainAt(model, places, estimate.duals());
    }

    /** Goes to a finer resolution, with finer cells if there is room for them. */
    void sharpen(double finer) {
        resolution = finer;
        long room = model.size * limits.entries() / (1 + constraints.entries());
        tree.refine(cellError(), (int) Math.min(room, limits.cells()));
        if (tree.size() > model.size) {
            var refined = new CellModel(rows, tree);
            refined.inherit(model);
            model = refined;
        }
        model.fitBands(SMOOTHING * resolution);
        constraints.moveTo(model);
    }
}
