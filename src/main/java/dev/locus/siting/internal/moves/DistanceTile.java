package dev.locus.siting.internal.moves;

import dev.locus.geometry.Points;
import java.util.Arrays;

/**
 * The squared distances from a run of clients to a few places. The clients are laid out by column, so that the compiler
 * vectorises across them: a short row spends most of its time on adding up its lanes. One thread reuses it.
 */
final class DistanceTile {
    static final int ROWS = 256;

    /** Outside these widths, one distance at a time is as quick. */
    private static final int MIN_DIMENSIONS = 4;

    private static final int MAX_DIMENSIONS = 64;

    private final Points clients;
    private double[][] columns = new double[0][];
    private double[][] squared = new double[0][];

    DistanceTile(Points clients) {
        this.clients = clients;
    }

    /** Measures so many of the rows, at most {@link #ROWS}, from the first on. */
    void measure(int[] rows, int first, int count, double[][] places) {
        if (squared.length < places.length) {
            squared = new double[places.length][ROWS];
        }
        int dimensions = clients.dimensions();
        if (dimensions < MIN_DIMENSIONS || dimensions > MAX_DIMENSIONS) {
            for (int i = 0; i < count; i++) {
                for (int place = 0; place < places.length; place++) {
                    squared[place][i] = clients.squaredDistance(rows[first + i], places[place]);
                }
            }
            return;
        }
        gather(rows, first, count);
        for (int place = 0; place < places.length; place++) {
            Arrays.fill(squared[place], 0, count, 0);
            for (int axis = 0; axis < dimensions; axis++) {
                addSquares(columns[axis], places[place][axis], squared[place], count);
            }
        }
    }

    /** For the row at an offset from the first one measured. */
    double squaredDistance(int offset, int place) {
        return squared[place][offset];
    }

    private void gather(int[] rows, int first, int count) {
        if (columns.length == 0) {
            columns = new double[clients.dimensions()][ROWS];
        }
        for (int axis = 0; axis < columns.length; axis++) {
            double[] column = columns[axis];
            for (int i = 0; i < count; i++) {
                column[i] = clients.get(rows[first + i], axis);
            }
        }
    }

    private static void addSquares(double[] column, double coordinate, double[] sums, int count) {
        for (int i = 0; i < count; i++) {
            double difference = column[i] - coordinate;
            sums[i] += difference * difference;
        }
    }
}
