package dev.locus.siting.internal.proof;

import dev.locus.bound.internal.common.ProofContext;
import dev.locus.geometry.Points;
import dev.locus.geometry.internal.Metric;
import dev.locus.siting.internal.model.SitingProblem;
import dev.locus.siting.internal.model.SitingSolution;
import java.util.Arrays;

/**
 * The bids that would prove a solution optimal if no other place gained more than its centres do.
 *
 * @param leastScales for each client, the size that its bid counts as having when it is near 0
 * @param price with the opening costs taken off
 */
@SuppressWarnings("ArrayRecordComponent")
record InitialBids(double[] bids, double[] leastScales, double price) {
    /** Newton's method on a convex broken line is all but done after this many steps. */
    private static final int NEWTON_STEPS = 12;

    /** The least scale of a bid, as a share of the client's fair part of all its cluster's bids. */
    private static final double LEAST_SCALE = 0.1;

    /** A share that is next to nothing, for what must not be 0. */
    private static final double TRACE = 1e-6;

    /** Clusters in many dimensions gain from a further centre as if they had only this many. */
    private static final int MOST_DIMENSIONS = 8;

    static InitialBids of(SitingProblem problem, SitingSolution solution, ProofContext context) {
        Points clients = problem.clients();
        int[] labels = solution.labels();
        var costs = new double[clients.size()];
        context.workers().forRanges(costs.length, 1 + ProofContext.ROWS_PER_TASK / clients.dimensions(), (from, to) -> {
            for (int i = from; i < to; i++) {
                costs[i] = problem.serviceCost(i, clients.squaredDistance(i, solution.centers(), labels[i]));
            }
        });
        // The cost of service falls as the number of centres to the power of -1 / d, or -2 / d for squares.
        double saving = Math.max(Arrays.stream(costs).sum(), TRACE * solution.cost())
                * (problem.metric() == Metric.SQUARED ? 2 : 1)
                / (solution.size() * (double) Math.min(MOST_DIMENSIONS, clients.dimensions()));
        int fixedCount = problem.fixed().size();
        var gains = new double[solution.size()];
        for (int center = fixedCount; center < gains.length; center++) {
            int site = solution.sites()[center];
            gains[center] = site == SitingProblem.NO_SITE ? problem.facilityCost() : problem.openingCost(site);
        }
        double meanOpeningCost = Arrays.stream(gains).sum() / Math.max(1, gains.length - fixedCount);
        double price = problem.freeCount() > 0 ? saving - meanOpeningCost : 0;
        Arrays.setAll(gains, center -> Math.max(LEAST_SCALE * saving, center < fixedCount ? 0 : gains[center] + price));
        double[] levels = levels(clients, labels, costs, gains);
        var bids = new double[costs.length];
        Arrays.setAll(bids, i -> clients.weight(i) > 0 ? Math.max(costs[i], clients.weight(i) * levels[labels[i]]) : 0);
        return new InitialBids(bids, leastScales(problem, labels, bids, gains), price);
    }

    /** Finds in each cluster the bid per weight at which the profits add up to the gain, from above. */
    private static double[] levels(Points clients, int[] labels, double[] costs, double[] gains) {
        var levels = new double[gains.length];
        Arrays.fill(levels, Double.POSITIVE_INFINITY);
        for (int step = 0; step < NEWTON_STEPS; step++) {
            var weights = new double[gains.length];
            double[] totals = gains.clone();
            for (int i = 0; i < costs.length; i++) {
                if (costs[i] <= clients.weight(i) * levels[labels[i]]) {
                    weights[labels[i]] += clients.weight(i);
                    totals[labels[i]] += costs[i];
                }
            }
            Arrays.setAll(levels, center -> weights[center] > 0 ? totals[center] / weights[center] : levels[center]);
        }
        return levels;
    }

    /** A client may have to pay for its weight, for its load, or under a radius just for being there. */
    private static double[] leastScales(SitingProblem problem, int[] labels, double[] bids, double[] gains) {
        Points clients = problem.clients();
        var totals = new double[gains.length];
        var loads = new double[gains.length];
        var sizes = new int[gains.length];
        for (int i = 0; i < bids.length; i++) {
            totals[labels[i]] += bids[i];
            loads[labels[i]] += problem.load(i);
            sizes[labels[i]]++;
        }
        var scales = new double[clients.size()];
        Arrays.setAll(scales, i -> {
            int center = labels[i];
            double part = (problem.load(i) > 0 ? problem.load(i) / loads[center] : 0)
                    + (problem.hasRadius() ? 1 : TRACE) / sizes[center];
            return LEAST_SCALE * Math.max(bids[i], part * Math.max(totals[center], gains[center]));
        });
        return scales;
    }
}
