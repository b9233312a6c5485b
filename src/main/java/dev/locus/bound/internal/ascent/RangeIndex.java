package dev.locus.bound.internal.ascent;

import static dev.locus.bound.internal.verify.DistinctRows.AXES;

import java.util.Arrays;

/**
 * Finds the cells that may gain from a place before their duals next change by much: a binary tree of bounding boxes
 * over runs of cells. Thread-safe.
 */
final class RangeIndex {
    /** The most that a dual grows in one round, as a share of itself. */
    static final double GROWTH = 0.35;

    private static final int CELLS_PER_LEAF = 8;

    private final CellModel model;
    private final int leaves;

    /** The squared distance within which each cell may gain. */
    private final double[] squaredRanges;

    /** For each node, the box around its cells' balls. Node i has the children 2i and 2i + 1. */
    private final double[] lower;

    private final double[] upper;

    RangeIndex(CellModel model) {
        this.model = model;
        leaves = Integer.highestOneBit(2 * ((model.size - 1) / CELLS_PER_LEAF) + 1);
        squaredRanges = new double[model.size];
        lower = new double[2 * leaves * AXES];
        upper = new double[2 * leaves * AXES];
        Arrays.fill(lower, Double.POSITIVE_INFINITY);
        Arrays.fill(upper, Double.NEGATIVE_INFINITY);
        for (int cell = 0; cell < model.size; cell++) {
            squaredRanges[cell] = model.duals[cell] * (1 + GROWTH) + model.bands[cell] / 2;
            double range = Math.sqrt(squaredRanges[cell]);
            for (int axis = 0; axis < AXES; axis++) {
                double coordinate = model.centroids[cell * AXES + axis];
                include(leaves + cell / CELLS_PER_LEAF, axis, coordinate - range, coordinate + range);
            }
        }
        for (int i = lower.length - 1; i >= 2 * AXES; i--) {
            include(i / AXES / 2, i % AXES, lower[i], upper[i]);
        }
    }

    private void include(int node, int axis, double low, double high) {
        lower[node * AXES + axis] = Math.min(lower[node * AXES + axis], low);
        upper[node * AXES + axis] = Math.max(upper[node * AXES + axis], high);
    }

    /** Holds the buffers of one thread's look-ups. */
    final class Finder {
        private int[] cells = new int[16 * CELLS_PER_LEAF];
        private double[] distances = new double[cells.length];
        private int count;

        DualConstraint constraintAt(double[] place, double multiplier) {
            count = 0;
            collect(1, place);
            return new DualConstraint(
                    model, place, multiplier, Arrays.copyOf(cells, count), Arrays.copyOf(distances, count));
        }

        private void collect(int node, double[] place) {
            for (int axis = 0; axis < AXES; axis++) {
                if (place[axis] < lower[node * AXES + axis] || place[axis] > upper[node * AXES + axis]) {
                    return;
                }
            }
            if (node < leaves) {
                collect(2 * node, place);
                collect(2 * node + 1, place);
            } else {
                scan((node - leaves) * CELLS_PER_LEAF, place);
            }
        }

        private void scan(int first, double[] place) {
            if (count + CELLS_PER_LEAF > cells.length) {
                cells = Arrays.copyOf(cells, 2 * cells.length);
                distances = Arrays.copyOf(distances, cells.length);
            }
            for (int cell = first; cell < Math.min(model.size, first + CELLS_PER_LEAF); cell++) {
                double distance = model.squaredDistance(cell, place);
                cells[count] = cell;
                distances[count] = distance;
                count += distance < squaredRanges[cell] ? 1 : 0;
            }
        }
    }
}
