package dev.locus.bound.internal.verify;

import static dev.locus.bound.internal.verify.DistinctRows.AXES;

import dev.locus.bound.internal.common.ProofContext;

/** Rows with their duals, copied into an order in which a box finds its rows together in memory. */
final class OrderedRows {
    final double[] coordinates;
    final double[] weights;
    final double[] duals;

    /** How many input rows were summed into these. */
    final int inputCount;

    OrderedRows(DistinctRows rows, double[] rowDuals, int[] order, ProofContext context) {
        coordinates = new double[rows.coordinates.length];
        weights = new double[rows.size];
        duals = new double[rows.size];
        inputCount = rows.ofInput.length;
        context.workers().forRanges(rows.size, ProofContext.ROWS_PER_TASK, (from, to) -> {
            for (int i = from; i < to; i++) {
                System.arraycopy(rows.coordinates, order[i] * AXES, coordinates, i * AXES, AXES);
                weights[i] = rows.weights[order[i]];
                duals[i] = rowDuals[order[i]];
            }
        });
    }
}
