package dev.locus.siting.internal.proof.verify;

import dev.locus.bound.internal.common.ProofContext;
import dev.locus.bound.internal.common.Rounding;
import dev.locus.bound.internal.common.Vectors;
import dev.locus.geometry.Points;
import dev.locus.geometry.Space;
import dev.locus.geometry.internal.Metric;
import dev.locus.siting.internal.model.LoadLimits;
import dev.locus.siting.internal.model.SitingProblem;
import org.jspecify.annotations.Nullable;

/**
 * The costs and limits of a problem, each rounded to the side that can only lower a bound.
 *
 * <p>A client's profit at a place is its bid less what it costs to serve it from there.
 */
public final class ServiceTerms {
    /** The share by which limits are loosened. It is well above the tolerances with which solutions keep them. */
    private static final double LIMIT_SLACK = 1e-9;

    /** A cost or its slope is off by less than this many times the error of a squared distance. */
    private static final int ERROR_GROWTH = 256;

    /** Beyond this share of the squared diameter, the slope of a great circle is too steep to compute well. */
    private static final double NEARLY_ANTIPODAL = 0.98;

    /** Below this, the allowance for underflow changes a squared distance by more than its rounding does. */
    private static final double NEARLY_UNDERFLOWING = 1e-290;

    private static final double INVERSE_SQUARED_DIAMETER = 0.25 / (Space.EARTH_RADIUS_KM * Space.EARTH_RADIUS_KM);

    /** Up to this share of the squared diameter, about 4,000 km, five terms give an arc to a few parts in ten million. */
    private static final double SHORT_ARC = 0.1;

    final Points clients;

    /** More than the relative error of any one cost, slope or distance. */
    final double error;

    final double minLoad;
    final boolean hasRadius;
    private final Metric metric;
    private final double @Nullable [] loads;
    private final double loadSlack;
    private final double squaredReach;
    private final double shrinkage;
    private final double steepBeyond;
    private int @Nullable [] order;

    /** Takes every squared distance as {@code shrinkage} times the true one. */
    ServiceTerms(SitingProblem problem, double shrinkage) {
        LoadLimits limits = problem.limits();
        clients = problem.clients();
        metric = problem.metric();
        error = ERROR_GROWTH * Rounding.error(clients.dimensions());
        loads = limits == null ? null : limits.loads();
        loadSlack = LIMIT_SLACK + 2 * Rounding.error(clients.size());
        minLoad = limits == null ? 0 : limits.minLoad() * (1 - loadSlack);
        hasRadius = problem.hasRadius();
        squaredReach = problem.squaredReach() * (1 + LIMIT_SLACK);
        this.shrinkage = shrinkage * (1 - error);
        steepBeyond = metric == Metric.GREAT_CIRCLE
                ? NEARLY_ANTIPODAL * metric.squaredDistance(Double.POSITIVE_INFINITY)
                : Double.POSITIVE_INFINITY;
    }

    /** All clients, in an order in which the branches of a pass over them are easy to predict. Not thread-safe. */
    int[] allClients(ProofContext context) {
        if (order == null) {
            order = Area.neighbourlyOrder(clients, context);
        }
        return order;
    }

    boolean hasLoads() {
        return loads != null;
    }

    double load(int client) {
        return loads == null ? 0 : loads[client];
    }

    double loosened(double capacity) {
        return capacity * (1 + loadSlack);
    }

    /** At most the true value of a computed squared distance. The methods below take only such values. */
    double lowered(double squaredDistance) {
        return Vectors.positivePart(Math.min(squaredDistance * shrinkage, Double.MAX_VALUE / 2) - Double.MIN_NORMAL);
    }

    boolean reaches(double squaredDistance) {
        return squaredDistance <= squaredReach;
    }

    /** At least the true profit. */
    double profit(int client, double bid, double squaredDistance) {
        return bid + error * Math.abs(bid) - clients.weight(client) * cost(squaredDistance) * (1 - error);
    }

    /** The arcsine's series has no negative term, so cutting it short errs on the safe side, and is much quicker. */
    private double cost(double squaredDistance) {
        double square = squaredDistance * INVERSE_SQUARED_DIAMETER;
        if (metric != Metric.GREAT_CIRCLE || square > SHORT_ARC) {
            return metric.cost(squaredDistance);
        }
        double tail = 15 / 336.0 + square * (105 / 3456.0);
        return Math.sqrt(squaredDistance) * (1 + square * (1 / 6.0 + square * (3 / 40.0 + square * tail)));
    }

    boolean hasTangent(double squaredDistance) {
        return squaredDistance > NEARLY_UNDERFLOWING && squaredDistance < steepBeyond;
    }

    /** The gradient of the profit is this times the client's offset from the place. */
    double steepness(int client, double squaredDistance) {
        return 2 * clients.weight(client) * metric.slope(squaredDistance);
    }
}
