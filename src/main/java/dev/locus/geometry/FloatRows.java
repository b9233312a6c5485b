package dev.locus.geometry;

import org.jspecify.annotations.Nullable;

/**
 * Rows that are stored as floats and read as doubles. Scaling, the cosine geometry and leaving rows out are applied as a
 * row is read, so that none of them copies the values. Every way of reading a value gives the same double.
 */
final class FloatRows {
    /** One row, for each thread that reads rows with scaled columns. */
    private static final ThreadLocal<double[]> BUFFER = ThreadLocal.withInitial(() -> new double[0]);

    private final float[] values;
    private final int d;

    /** Where each row is stored; null if all stored rows are read, in order. */
    private final int @Nullable [] storedRows;

    /** What is subtracted from each column, and what it is then multiplied by. Both are empty without scaling. */
    private final double[] offsets;

    private final double[] factors;

    /** What each row is multiplied by at last; null for 1. */
    private final double @Nullable [] rowFactors;

    FloatRows(float[] values, int d) {
        this(values, d, null, new double[0], new double[0], null);
    }

    private FloatRows(
            float[] values,
            int d,
            int @Nullable [] storedRows,
            double[] offsets,
            double[] factors,
            double @Nullable [] rowFactors) {
        this.values = values;
        this.d = d;
        this.storedRows = storedRows;
        this.offsets = offsets;
        this.factors = factors;
        this.rowFactors = rowFactors;
    }

    /** The stored array, or null if the rows are not read just as they are stored. */
    float @Nullable [] plain() {
        return storedRows == null && offsets.length == 0 && rowFactors == null ? values : null;
    }

    /** Some of these plain rows, or all of them for null, with scaled columns. */
    FloatRows scaled(int @Nullable [] rows, double[] columnOffsets, double[] columnFactors) {
        return new FloatRows(values, d, rows, columnOffsets, columnFactors, null);
    }

    FloatRows times(double[] factorOfRow) {
        return new FloatRows(values, d, storedRows, offsets, factors, factorOfRow);
    }

    int size() {
        return storedRows == null ? values.length / d : storedRows.length;
    }

    double get(int row, int axis) {
        double value = values[start(row) + axis];
        return (offsets.length == 0 ? value : (value - offsets[axis]) * factors[axis]) * rowFactor(row);
    }

    void copyRow(int row, double[] out, int at) {
        int start = start(row);
        double rowFactor = rowFactor(row);
        for (int axis = 0; axis < d; axis++) {
            double value = values[start + axis];
            out[at + axis] = (offsets.length == 0 ? value : (value - offsets[axis]) * factors[axis]) * rowFactor;
        }
    }

    /** The row in the calling thread's buffer, which the next call overwrites. */
    double[] buffered(int row) {
        double[] buffer = BUFFER.get();
        if (buffer.length < d) {
            buffer = new double[d];
            BUFFER.set(buffer);
        }
        copyRow(row, buffer, 0);
        return buffer;
    }

    long bytes() {
        return (long) Float.BYTES * values.length;
    }

    private int start(int row) {
        return (storedRows == null ? row : storedRows[row]) * d;
    }

    private double rowFactor(int row) {
        return rowFactors == null ? 1 : rowFactors[row];
    }
}
