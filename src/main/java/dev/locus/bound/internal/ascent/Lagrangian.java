package dev.locus.bound.internal.ascent;

import dev.locus.bound.Instance.Limited;
import dev.locus.bound.Instance.Opening;
import dev.locus.bound.internal.common.Lbfgs;
import dev.locus.bound.internal.common.ProofContext;
import java.util.Arrays;
import java.util.List;

/**
 * One round of the method of multipliers on: maximise sum(weight * dual) - k * price, with no constraint's gain above the
 * price. For facility location the price is given.
 *
 * <p>The variables are the changes of the duals and, last, of the price. They are scaled to a like curvature, and
 * squashed so that no dual outgrows the {@link RangeIndex} from which the constraints took their cells. Values are in prices.
 */
final class Lagrangian implements Lbfgs.SmoothFunction {
    /** The fraction of a centre that a constraint opens for each price by which its gain is too high. */
    private static final double PENALTY = 10;

    /** The pull towards the round's start, without which the duals bulge between the constraints. */
    private static final double PROXIMITY = 0.7;

    /** The next round has better constraints, so solving this one exactly is a waste. */
    private static final int EVALUATIONS = 15;

    /** About the inverse of the largest curvature: the penalty times the constraints that overlap. */
    private static final double FIRST_STEP = 0.1 / PENALTY;

    /** The price presses on all constraints, but only about one in the square of this number is open. */
    private static final double PRICE_SCALE = 3;

    /** Each part has a vector of its own to sum, so parts are few, and only as many as pay for that. */
    private static final int MAX_PARTS = 8;

    private static final int ENTRIES_PER_PART = 20_000;

    /** A cell's part in the vector arithmetic of one evaluation, in units of the {@link ProofContext}. */
    private static final long WORK_PER_CELL = 12;

    private final CellModel model;
    private final List<DualConstraint> constraints;
    private final ProofContext context;
    private final int centers;
    private final double startPrice;
    private final double priceScale;
    private final long work;

    /** The relative change of each dual for a unit of its variable. */
    private final double[] scales;

    private final double[] duals;

    /** The derivative of each cell's weight times its dual by its variable. */
    private final double[] slopes;

    /** The fraction of a centre on each constraint, and how much of one each cell gets from each part of the constraints. */
    private final double[] openings;

    private final double[][] coverage;
    private final double[][] shares;
    private double price;

    Lagrangian(CellModel model, List<DualConstraint> constraints, Opening opening, double price, ProofContext context) {
        this.model = model;
        this.constraints = constraints;
        this.context = context;
        startPrice = price;
        centers = opening instanceof Limited limited ? limited.centers() : 0;
        priceScale = centers > 0 ? PRICE_SCALE / Math.sqrt(1.0 + constraints.size()) : 0;
        scales = new double[model.size];
        Arrays.setAll(scales, cell -> Math.sqrt(price / (model.weights[cell] * model.duals[cell])));
        duals = new double[model.size];
        slopes = new double[model.size];
        openings = new double[constraints.size()];
        var sizes = constraints.stream().mapToInt(DualConstraint::size).summaryStatistics();
        work = sizes.getSum() + WORK_PER_CELL * (model.size + constraints.size());
        int parts = Integer.highestOneBit((int) Math.min(MAX_PARTS, 1 + sizes.getSum() / ENTRIES_PER_PART));
        coverage = new double[parts][model.size];
        shares = new double[parts][Math.max(0, sizes.getMax())];
    }

    /** Improves the model's duals and the constraints' multipliers, and returns the new price. */
    double ascend() {
        int size = model.size + 1;
        evaluate(Lbfgs.minimize(this, size, FIRST_STEP, EVALUATIONS), new double[size]);
        System.arraycopy(duals, 0, model.duals, 0, model.size);
        for (int constraint = 0; constraint < constraints.size(); constraint++) {
            constraints.get(constraint).multiplier = openings[constraint];
        }
        return price;
    }

    @Override
    public double evaluate(double[] x, double[] gradient) {
        context.spend(work);
        int last = model.size;
        for (int cell = 0; cell < last; cell++) {
            double change = x[cell] * scales[cell];
            double damping = damping(change);
            duals[cell] = model.duals[cell] * (1 + change * damping);
            slopes[cell] = damping * damping * damping / scales[cell];
        }
        double priceChange = x[last] * priceScale;
        double priceDamping = damping(priceChange);
        price = startPrice * (1 + priceChange * priceDamping);
        context.workers().forEach(coverage.length, this::open);

        double value = centers * priceChange * priceDamping;
        double opened = 0;
        for (double opening : openings) {
            value += opening * opening / (2 * PENALTY);
            opened += opening;
        }
        gradient[last] = (centers - opened) * priceScale * priceDamping * priceDamping * priceDamping;
        double ascent = 0;
        double distance = 0;
        for (int cell = 0; cell < last; cell++) {
            double covered = model.cappedShare(cell, duals[cell]);
            for (double[] part : coverage) {
                covered += part[cell];
            }
            ascent += model.weights[cell] * (model.capped(cell, duals[cell]) - model.duals[cell]);
            distance += x[cell] * x[cell];
            gradient[cell] = (covered - 1) * slopes[cell] + PROXIMITY * x[cell];
        }
        return value - ascent / startPrice + PROXIMITY * distance / 2;
    }

    /** A change times its damping stays within the growth allowed. The derivative of that product is the cube. */
    private static double damping(double change) {
        double share = change * (1 / RangeIndex.GROWTH);
        return 1 / Math.sqrt(1 + share * share);
    }

    /** Opens one part of the constraints, each by its multiplier plus the penalty on its excess. */
    private void open(int part) {
        Arrays.fill(coverage[part], 0);
        for (int index = part; index < constraints.size(); index += coverage.length) {
            DualConstraint constraint = constraints.get(index);
            double excess = (constraint.gain(duals, shares[part]) - price) / startPrice;
            openings[index] = Math.max(0, constraint.multiplier + PENALTY * excess);
            if (openings[index] > 0) {
                constraint.cover(openings[index], shares[part], coverage[part]);
            }
        }
    }
}
