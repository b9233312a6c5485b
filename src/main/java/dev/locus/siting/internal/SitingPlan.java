package dev.locus.siting.internal;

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
 * @param maxCenters the most free centres that memory is set aside for, where their count is free
 */
public record SitingPlan(
        double movesPerCenter,
        double heat,
        int cellsPerCenter,
        int polishPasses,
        double polishTolerance,
        int swapSize,
        int maxCenters) {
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
