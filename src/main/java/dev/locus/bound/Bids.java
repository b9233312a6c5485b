package dev.locus.bound;

import static dev.locus.bound.Rows.AXES;

/** Rows with their duals, copied into an order in which a box finds its rows together in memory. */
final class Bids {
    final double[] coordinates;
    final double[] weights;
    final double[] duals;

    /** How many input rows were summed into these. */
    final int inputCount;

    Bids(Rows rows, double[] rowDuals, int[] order, Meter meter) {
        coordinates = new double[rows.coordinates.length];
        weights = new double[rows.size];
        duals = new double[rows.size];
        inputCount = rows.ofInput.length;
        meter.workers().forRanges(rows.size, Meter.ROWS_PER_TASK, (from, to) -> {
            for (int i = from; i < to; i++) {
                System.arraycopy(rows.coordinates, order[i] * AXES, coordinates, i * AXES, AXES);
                weights[i] = rows.weights[order[i]];
                duals[i] = rowDuals[order[i]];
            }
        });
    }
}
