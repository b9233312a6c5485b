package dev.locus.siting.internal;

import dev.locus.siting.internal.model.SitingProblem;
import dev.locus.siting.internal.moves.SitingFormulation;
import dev.locus.siting.internal.place.Level;

/**
 * How hard a siting search works.
 *
 * @param movesPerCenter the budget of the swap search, in ordinary moves
 * @param heat the first threshold for taking a worse solution, as a share of the mean cluster's service cost
 * @param cellsPerCenter the size of a summary
 * @param polishPasses the most passes over all clients
 * @param polishTolerance polishing ends with a pass that gains no more than this share of the service cost
 * @param swapSize the most centres that one move closes, and the most that it opens
 */
public record SitingPlan(
        double movesPerCenter,
        double heat,
        int cellsPerCenter,
        int polishPasses,
        double polishTolerance,
        int swapSize) {
    /** A handful of centres need more moves each, as if there were this many more. */
    private static final int EXTRA_CENTERS = 10;

    /** Beyond so many centres, or clients for each, the budget grows with their square root. */
    private static final int LINEAR_CENTERS = 400;

    private static final int LINEAR_CLUSTER_SIZE = 100;

    /** With k centres, more moves for each than about this times k find little that a fresh start would not. */
    private static final double SATURATION = 5;

    private static final int MAX_ATTEMPTS = 12;

    /** A start takes about as long as so many moves for each centre. */
    private static final double MOVES_PER_START = 20;

    /** A summary is searched only if there are this many times as many clients as cells, and this many at all. */
    private static final int MIN_CLIENTS_PER_CELL = 3;

    private static final int MIN_SUMMARISED_CLIENTS = 3000;

    /** Centres that may stand anywhere settle further in each move: without limits on the loads, and with equal loads. */
    private static final double ANYWHERE_SHARE = 0.6;

    private static final double TRANSPORT_SHARE = 0.25;

    /** The share of the {@link #budget} that a problem needs. */
    static double budgetShare(Level clients) {
        SitingProblem problem = clients.problem();
        if (problem.sites() != null || problem.hasRadius() || !clients.isExactlyAssigned()) {
            return 1;
        }
        return problem.limits() == null ? ANYWHERE_SHARE : TRANSPORT_SHARE;
    }

    /** The size of the summary to search for so many free centres, or 0 to search the clients themselves. */
    long cellCount(Level clients, int centers) {
        SitingProblem problem = clients.problem();
        int size = problem.clients().size();
        boolean few = size < MIN_SUMMARISED_CLIENTS;
        long cells = (long) cellsPerCenter * (centers + problem.fixed().size()) / (few ? 2 : 1);
        // A transport is so slow that even few clients are worth a small summary. A cell cannot keep a radius.
        boolean transport = problem.limits() != null && problem.sites() == null && clients.isTransport();
        return problem.hasRadius() || (few && !transport) || size < MIN_CLIENTS_PER_CELL * cells ? 0 : cells;
    }

    /** The {@link WorkUnits} of a swap search among so many centres. */
    long budget(Level level, int centers) {
        double size = damped((double) level.clients().size() / centers, LINEAR_CLUSTER_SIZE);
        double moves = movesPerCenter
                * Math.min(
                        damped(centers, LINEAR_CENTERS) + EXTRA_CENTERS,
                        level.clients().size());
        return (long) (moves * SitingFormulation.moveWork(level, size, centers));
    }

    /** Into how many separate attempts the budget is best divided. */
    int attempts(int centers) {
        return (int) Math.max(
                1, Math.min(MAX_ATTEMPTS, movesPerCenter / Math.max(MOVES_PER_START, SATURATION * centers)));
    }

    private static double damped(double count, int linearUpTo) {
        return Math.min(count, Math.sqrt(linearUpTo * count));
    }
}
