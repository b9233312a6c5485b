package dev.locus.siting.internal.proof;

import dev.locus.bound.internal.common.Vectors;
import dev.locus.siting.internal.model.LoadLimits;
import dev.locus.siting.internal.model.SitingProblem;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A place that the optimiser knows, with the clients that may profit from it in this round. Its gain is smoothed: over a
 * band of profits around 0, a client goes gradually from unserved to served.
 */
final class PooledPlace {
    /** Newton's method on a broken line takes two or three steps from the last surcharge. This is for the rare rest. */
    private static final int MOST_STEPS = 40;

    /** A load within this share of its limit counts as meeting it. */
    private static final double LOAD_PRECISION = 1e-5;

    final double[] place;

    /** Its number among the listed places or the fixed centres, or {@link SitingProblem#NO_SITE}. */
    final int number;

    final boolean fixed;
    final double openingCost;
    final double capacity;

    /** The fraction of a centre that the relaxed problem opens here: a Lagrange multiplier. */
    double opening;

    /** For each unit of load, as in the verifier's knapsack. */
    double surcharge;

    /** The sum of the scales of the bids that it serves. */
    double mass;

    /** By how much its gain passed its opening cost and the price, when last measured. */
    double excess;

    int idleSurveys;
    int[] clients = new int[0];
    double[] costs = new double[0];

    private double load;
    private double loadSlope;

    /** The bids on trial, with the width of each client's band and its inverse. Loads are null if none is limited. */
    @SuppressWarnings("ArrayRecordComponent")
    record Trial(double[] bids, double[] bands, double[] inverseBands, double @Nullable [] loads, double minLoad) {
        static Trial of(SitingProblem problem, double[] scales, double smoothing) {
            LoadLimits limits = problem.limits();
            return new Trial(
                    new double[scales.length],
                    Arrays.stream(scales).map(scale -> smoothing * scale).toArray(),
                    Arrays.stream(scales).map(scale -> 1 / (smoothing * scale)).toArray(),
                    limits == null ? null : limits.loads(),
                    limits == null ? 0 : limits.minLoad());
        }
    }

    PooledPlace(double[] place, int number, boolean fixed, double openingCost, double capacity) {
        this.place = place;
        this.number = number;
        this.fixed = fixed;
        this.openingCost = openingCost;
        this.capacity = capacity;
        opening = fixed ? 1 : 0;
    }

    void list(int[] listedClients, double[] theirCosts) {
        clients = listedClients;
        costs = theirCosts;
    }

    /**
     * The smoothed gain, or a number between it and {@code uninteresting}. Leaves each client's share in {@code shares}.
     */
    double gain(Trial trial, double uninteresting, double[] shares) {
        double[] loads = trial.loads();
        if (loads == null) {
            return unlimitedGain(trial, shares);
        }
        double low = Double.NEGATIVE_INFINITY;
        double high = Double.POSITIVE_INFINITY;
        double gain = limitedGain(trial, loads, shares);
        for (int step = 0; step < MOST_STEPS && gain > uninteresting; step++) {
            double limit = surcharge > 0 || (surcharge == 0 && load > trial.minLoad()) ? capacity : trial.minLoad();
            if (surcharge == 0 ? load <= capacity && load >= trial.minLoad() : isNear(limit)) {
                break;
            }
            low = load > limit ? surcharge : low;
            high = load > limit ? high : surcharge;
            double stride = Math.scalb(mass / Math.max(limit, load), step - 2);
            double next = surcharge + Math.max(-stride, Math.min(stride, (load - limit) / loadSlope));
            next = next > low && next < high ? next : (low + high) / 2;
            if (!Double.isFinite(next)) {
                break;
            }
            // The limit changes at 0, so a step ends there.
            surcharge = Math.signum(next) * Math.signum(surcharge) < 0 ? 0 : next;
            gain = limitedGain(trial, loads, shares);
        }
        return gain;
    }

    private boolean isNear(double limit) {
        return Math.abs(load - limit) <= LOAD_PRECISION * limit;
    }

    private double unlimitedGain(Trial trial, double[] shares) {
        double[] bids = trial.bids();
        double[] bands = trial.bands();
        double[] inverseBands = trial.inverseBands();
        double gain = 0;
        for (int i = 0; i < clients.length; i++) {
            int client = clients[i];
            double profit = bids[client] - costs[i];
            double share = share(profit * inverseBands[client]);
            gain += share * (profit + 0.5 * (1 - share) * bands[client]);
            shares[i] = share;
        }
        return gain;
    }

    private double limitedGain(Trial trial, double[] loads, double[] shares) {
        double[] bids = trial.bids();
        double[] bands = trial.bands();
        double[] inverseBands = trial.inverseBands();
        double gain = refund(trial.minLoad());
        double served = 0;
        double slope = 0;
        for (int i = 0; i < clients.length; i++) {
            int client = clients[i];
            double profit = bids[client] - costs[i] - surcharge * loads[client];
            double share = share(profit * inverseBands[client]);
            gain += share * (profit + 0.5 * (1 - share) * bands[client]);
            served += share * loads[client];
            slope += share * (1 - share) > 0 ? loads[client] * inverseBands[client] * loads[client] : 0;
            shares[i] = share;
        }
        load = served;
        loadSlope = slope;
        return gain;
    }

    private static double share(double profitInBands) {
        return Vectors.positivePart(1 - Vectors.positivePart(0.5 - profitInBands));
    }

    double refund(double minLoad) {
        return surcharge * (surcharge > 0 ? capacity : minLoad);
    }

    /** The gain without smoothing, at the present surcharge. */
    double sharpGain(Trial trial) {
        double[] loads = trial.loads();
        double gain = refund(trial.minLoad());
        for (int i = 0; i < clients.length; i++) {
            double charge = loads == null ? 0 : surcharge * loads[clients[i]];
            gain += Vectors.positivePart(trial.bids()[clients[i]] - costs[i] - charge);
        }
        return gain;
    }

    /** Adds to each client's coverage what so much of a centre here gives it. */
    void cover(double amount, double[] shares, double[] coverage) {
        for (int i = 0; i < clients.length; i++) {
            coverage[clients[i]] += amount * shares[i];
        }
    }
}
