package dev.locus.siting.internal.proof;

import dev.locus.bound.internal.common.Lbfgs;
import dev.locus.bound.internal.common.ProofContext;
import dev.locus.siting.internal.model.SitingProblem;
import java.util.Arrays;
import java.util.List;

/**
 * One round of the method of multipliers on the pool's places. It raises the sum of the bids, less the fixed centres'
 * gains and the price of each free one, and opens a place the more, the further its gain passes its cost and the price.
 *
 * <p>The variables are the changes of the bids and, last, of the price. They are scaled to a like curvature, and squashed
 * so that no bid outgrows the margin with which the places listed their clients.
 */
final class MultiplierRound implements Lbfgs.SmoothFunction {
    /** The most that a bid changes in one round, as a share of its scale. */
    static final double STRIDE = 0.25;

    /** The fraction of a centre that a place opens for an excess as large as its mass. */
    private static final double PENALTY = 20;

    /** The pull towards the round's start, without which the bids bulge between the pool's places. */
    private static final double PROXIMITY = 0.5;

    /** The next round has better places, so solving this one exactly is a waste. */
    private static final int EVALUATIONS = 15;

    /** About the inverse of the largest curvature: the penalty times the places that overlap. */
    private static final double FIRST_STEP = 0.2 / PENALTY;

    /** A place that serves next to nobody counts as having this share of the mean mass. */
    private static final double LEAST_MASS = 0.05;

    /** Each part has a vector of its own to sum, so parts are few, and only as many as pay for that. */
    private static final int MAX_PARTS = 8;

    private static final int ENTRIES_PER_PART = 20_000;

    /** A client's or a place's part in the vector arithmetic of one evaluation, in entries. */
    private static final long WORK_PER_VARIABLE = 12;

    private final SitingProblem problem;
    private final List<PooledPlace> places;
    private final double[] startBids;
    private final double[] scales;
    private final double startPrice;
    private final ProofContext context;
    private final PooledPlace.Trial trial;
    private final int count;
    private final double meanMass;
    private final double priceUnit;
    private final long work;

    /** The relative change of each bid for a unit of its variable, and the derivative of the bid by that variable. */
    private final double[] units;

    private final double[] slopes;
    private final double[] openings;
    private final double[] gains;
    private final double[][] coverage;
    private final double[][] shares;
    private double price;

    /** Each client's band is {@code smoothing} times the scale of its bid. */
    MultiplierRound(
            SitingProblem problem,
            List<PooledPlace> places,
            PricedBids start,
            double[] scales,
            double smoothing,
            ProofContext context) {
        this.problem = problem;
        this.places = places;
        this.scales = scales;
        this.context = context;
        startBids = start.bids();
        startPrice = start.price();
        count = Math.max(0, problem.freeCount());
        trial = PooledPlace.Trial.of(problem, scales, smoothing);
        meanMass = Arrays.stream(scales).sum()
                / Math.max(1, start.opened() + problem.fixed().size());
        double stiffness = 0;
        for (PooledPlace place : places) {
            place.mass = Math.max(place.mass, LEAST_MASS * meanMass);
            stiffness += place.fixed ? 0 : Math.sqrt(place.opening) * meanMass / place.mass;
        }
        priceUnit = count > 0 ? meanMass / Math.sqrt(1 + stiffness) : 0;
        units = Arrays.stream(scales).map(scale -> Math.sqrt(meanMass / scale)).toArray();
        slopes = new double[scales.length];
        openings = new double[places.size()];
        gains = new double[places.size()];
        var sizes = places.stream().mapToInt(place -> place.clients.length).summaryStatistics();
        work = sizes.getSum() * (problem.limits() == null ? 1 : 3)
                + WORK_PER_VARIABLE * (scales.length + places.size());
        int parts = Integer.highestOneBit((int) Math.min(MAX_PARTS, 1 + sizes.getSum() / ENTRIES_PER_PART));
        coverage = new double[parts][scales.length];
        shares = new double[parts][Math.max(0, sizes.getMax())];
    }

    /** Improves the bids, and updates the places' openings. */
    PricedBids run() {
        int size = scales.length + 1;
        evaluate(Lbfgs.minimize(this, size, FIRST_STEP, EVALUATIONS), new double[size]);
        double estimate = Arrays.stream(trial.bids()).sum();
        double opened = 0;
        double bias = 0;
        for (int index = 0; index < places.size(); index++) {
            PooledPlace place = places.get(index);
            place.opening = openings[index];
            place.excess = gains[index] - place.openingCost - price;
            double gain = place.opening > 0 ? place.sharpGain(trial) : 0;
            estimate -= place.opening * (gain - place.openingCost);
            opened += place.fixed ? 0 : place.opening;
            bias += place.fixed ? 0 : place.opening * (gains[index] - gain);
        }
        double sharpPrice = price - (opened > 0 ? bias / opened : 0);
        return new PricedBids(
                trial.bids(), price, sharpPrice, estimate - (count > 0 ? count - opened : 0) * sharpPrice, opened);
    }

    @Override
    public double evaluate(double[] x, double[] gradient) {
        context.spend(work);
        int last = scales.length;
        double value = 0;
        double distance = x[last] * x[last];
        for (int client = 0; client < last; client++) {
            double change = x[client] * units[client];
            double damping = 1 / Math.sqrt(1 + change * change / (STRIDE * STRIDE));
            double rise = scales[client] * change * damping;
            trial.bids()[client] = startBids[client] + rise;
            slopes[client] = damping * damping * damping / units[client];
            value -= rise;
            distance += x[client] * x[client];
        }
        price = startPrice + x[last] * priceUnit;
        value += count * x[last] * priceUnit;
        context.workers().forEach(coverage.length, this::open);
        double opened = 0;
        for (int index = 0; index < places.size(); index++) {
            PooledPlace place = places.get(index);
            double change = openings[index] - place.opening;
            value += openings[index] * (gains[index] - place.openingCost - (place.fixed ? 0 : price))
                    - change * change * place.mass / (2 * PENALTY);
            opened += place.fixed ? 0 : openings[index];
        }
        gradient[last] = (count - opened) * priceUnit / meanMass + PROXIMITY * x[last];
        for (int client = 0; client < last; client++) {
            double covered = 0;
            for (double[] part : coverage) {
                covered += part[client];
            }
            gradient[client] = (covered - 1) * slopes[client] + PROXIMITY * x[client];
        }
        return value / meanMass + PROXIMITY * distance / 2;
    }

    /** Opens one part of the places, each by its last opening plus the penalty on its excess. */
    private void open(int part) {
        Arrays.fill(coverage[part], 0);
        double most = problem.sites() == null ? Double.POSITIVE_INFINITY : 1;
        for (int index = part; index < places.size(); index += coverage.length) {
            PooledPlace place = places.get(index);
            double closing = place.fixed
                    ? Double.NEGATIVE_INFINITY
                    : place.openingCost + price - place.opening * place.mass / PENALTY;
            gains[index] = place.gain(trial, closing, shares[part]);
            double opening = PENALTY * (gains[index] - closing) / place.mass;
            openings[index] = place.fixed ? 1 : Math.max(0, Math.min(most, opening));
            if (openings[index] > 0) {
                place.cover(openings[index], shares[part], coverage[part]);
            }
        }
    }
}
