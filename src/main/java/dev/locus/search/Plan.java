package dev.locus.search;

/**
 * How hard a search works.
 *
 * @param movesPerCenter the budget of a swap search, in ordinary moves
 * @param heat the first threshold for taking a worse solution, as a share of the mean cluster's error
 * @param cellsPerCenter the size of a summary
 * @param polishPasses the most passes over all rows
 * @param polishTolerance polishing ends with a pass that gains no more than this share of the error
 * @param swapSize the most centres that one move closes, and the most that it opens
 */
public record Plan(
        double movesPerCenter,
        double heat,
        int cellsPerCenter,
        int polishPasses,
        double polishTolerance,
        int swapSize) {

    /** A handful of centres need more moves each, as if there were this many more. */
    private static final int EXTRA_CENTERS = 10;

    /** Beyond so many centres the number of moves grows with their square root. */
    private static final int LINEAR_CENTERS = 400;

    public Plan withMoves(double factor) {
        return new Plan(factor * movesPerCenter, heat, cellsPerCenter, polishPasses, polishTolerance, swapSize);
    }

    public Plan withSwapSize(int size) {
        return new Plan(movesPerCenter, heat, cellsPerCenter, polishPasses, polishTolerance, size);
    }

    long budget(int points, int centers, int dimensions) {
        double size = Math.min(centers, Math.sqrt((double) LINEAR_CENTERS * centers)) + EXTRA_CENTERS;
        return (long) (movesPerCenter * size * Work.move(points, centers, dimensions));
    }
}
