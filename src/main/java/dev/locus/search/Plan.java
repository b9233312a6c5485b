package dev.locus.search;

import dev.locus.search.internal.loop.WorkUnits;

/**
 * How hard a search works.
 *
 * @param movesPerCenter the budget of a swap search, in ordinary moves
 * @param heat the first threshold for taking a worse solution, as a share of the mean cluster's error
 * @param cellsPerCenter the size of a summary
 * @param refinement the budget of a second search on a finer summary, as a share of the first one's
 * @param polishPasses the most passes over all rows
 * @param polishTolerance polishing ends with a pass that gains no more than this share of the error
 * @param swapSize the most centres that one move closes, and the most that it opens
 */
public record Plan(
        double movesPerCenter,
        double heat,
        int cellsPerCenter,
        double refinement,
        int polishPasses,
        double polishTolerance,
        int swapSize) {

    /** A handful of centres need more moves each, as if there were this many more. */
    private static final int EXTRA_CENTERS = 10;

    /** Beyond so many centres, or dimensions, the budget grows with their square root. */
    private static final int LINEAR_CENTERS = 400;

    private static final int LINEAR_DIMENSIONS = 48;

    /** From so many rows, far wider ones get no more work than a projection of them would, whether or not they have one. */
    private static final int MANY_ROWS = 3000;

    /** A finer summary has so many times the cells. */
    private static final int REFINEMENT_FACTOR = 6;

    /** With k centres, more moves for each than about this times k find little that a fresh start would not. */
    private static final double SATURATION = 3;

    private static final int MAX_ATTEMPTS = 12;

    /** The {@link WorkUnits} of summarising and polishing, for each value of the rows. */
    private static final int ATTEMPT_WORK_PER_VALUE = 200;

    /** Into how many separate attempts the budget is best divided. */
    public int attempts(Draft draft) {
        double overhead =
                (double) ATTEMPT_WORK_PER_VALUE * draft.summary.cellOfRow().length * draft.problem.dimensions();
        double useful = Math.min(movesPerCenter / (SATURATION * draft.size()), budget(draft) / overhead);
        return (int) Math.max(1, Math.min(MAX_ATTEMPTS, useful));
    }

    public Plan withMoves(double factor) {
        return new Plan(
                factor * movesPerCenter, heat, cellsPerCenter, refinement, polishPasses, polishTolerance, swapSize);
    }

    public Plan withSwapSize(int size) {
        return new Plan(movesPerCenter, heat, cellsPerCenter, refinement, polishPasses, polishTolerance, size);
    }

    /** The most cells for each centre that any summary has. */
    public int finestCellsPerCenter() {
        return refinement > 0 ? REFINEMENT_FACTOR * cellsPerCenter : cellsPerCenter;
    }

    long budget(Draft draft) {
        int points = draft.problem.points().size();
        // A few points can be parted in only so many ways.
        double centers = Math.min(damped(draft.size(), LINEAR_CENTERS) + EXTRA_CENTERS, points / 2.0);
        int dimensions =
                draft.summary.cellOfRow().length >= MANY_ROWS && draft.problem.dimensions() >= 2 * LINEAR_DIMENSIONS
                        ? LINEAR_DIMENSIONS
                        : (int) damped(draft.problem.dimensions(), LINEAR_DIMENSIONS);
        return (long) (movesPerCenter * centers * WorkUnits.move(points, draft.size(), dimensions));
    }

    private static double damped(int count, int linearUpTo) {
        return Math.min(count, Math.sqrt((double) linearUpTo * count));
    }
}
