package dev.locus.bound.internal.semidefinite;

import java.util.ArrayList;
import java.util.List;

/**
 * The sizes of block that a proof tries, smallest first. Larger blocks prove more and take longer. A higher effort only adds
 * sizes and iterations.
 */
record BlockPlan(List<Step> steps) {
    private static final int[] SIZES = {250, 400, 640, 1000, 1600, 2400};

    /** A block must have so many rows for each cluster, or its own centres fit it far better than any common ones. */
    private static final int MIN_ROWS_PER_CLUSTER = 10;

    /** At the usual effort: the largest block, and the most iterations. Both grow with the effort's root. */
    private static final double USUAL_SIZE = 1000;

    private static final double USUAL_ITERATIONS = 250;

    /** The operations that one pass over the blocks may take at the usual effort: some seconds, and milliseconds a row. */
    private static final double BASE_OPERATIONS = 2e11;

    private static final double OPERATIONS_PER_ROW = 4e7;

    /** Beyond so many rows the largest block and a row's budget shrink with their root, down to this share. */
    private static final double MANY_ROWS = 20_000;

    private static final double LEAST_SHARE = 0.25;

    /** A first size is worth trying with so many iterations, and a larger one only with enough for the cuts to work. */
    private static final int FEWEST_ITERATIONS = 20;

    private static final int FEWEST_FURTHER_ITERATIONS = 100;

    /** A size of block, and the most iterations that each such block gets. */
    record Step(int size, int iterations) {}

    /** No steps if the clusters are too many for the effort. */
    static BlockPlan of(int rows, int clusters, double effort) {
        double share = Math.max(LEAST_SHARE, Math.min(1, Math.sqrt(MANY_ROWS / rows)));
        double largest = Math.max(SIZES[0], USUAL_SIZE * Math.sqrt(effort) * share);
        double budget = effort * (BASE_OPERATIONS + share * OPERATIONS_PER_ROW * rows);
        var steps = new ArrayList<Step>();
        int blocks = 0;
        for (int i = 0; i < SIZES.length && SIZES[i] <= largest && blocks != 1; i++) {
            int before = blocks;
            blocks = (rows - 1) / SIZES[i] + 1;
            int size = (rows - 1) / blocks + 1;
            int iterations =
                    (int) Math.min(USUAL_ITERATIONS * Math.sqrt(effort), budget / blocks / operations(size, clusters));
            boolean useful = blocks == 1 || SIZES[i] >= (long) MIN_ROWS_PER_CLUSTER * clusters;
            if (useful
                    && (blocks != before || steps.isEmpty())
                    && iterations >= (steps.isEmpty() ? FEWEST_ITERATIONS : FEWEST_FURTHER_ITERATIONS)) {
                steps.add(new Step(size, iterations));
            }
        }
        return new BlockPlan(steps);
    }

    /** Of one iteration: three products with the block's matrix, the orthogonalisation, and a small eigenproblem. */
    private static double operations(double size, int clusters) {
        double vectors = Math.min(size, 3.0 * clusters + 20);
        double basis = Math.min(size, 2 * vectors);
        return 6 * size * size * vectors + 18 * size * vectors * vectors + 25 * basis * basis * basis;
    }

    /** At least the largest block that any number of clusters gets. */
    static int largestSize(int rows, double effort) {
        double largest = Math.min(SIZES[SIZES.length - 1], USUAL_SIZE * Math.sqrt(effort));
        return (int) Math.min(rows, Math.max(SIZES[0], largest));
    }
}
