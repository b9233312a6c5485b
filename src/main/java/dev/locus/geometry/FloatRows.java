package dev.locus.geometry;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Rows that are stored as floats and read as doubles. Scaling, the cosine geometry and leaving rows out are applied as a
 * row is read, so that none of them copies the values. Every way of reading a value gives the same double.
 */
final class FloatRows {
    /** One row as doubles, for each thread. */
    private static final ThreadLocal<double[]> BUFFER = ThreadLocal.withInitial(() -> new double[0]);

    private final float[] values;
    private final int d;

    /** Where each row is stored; null if all stored rows are read, in order. */
    private final int @Nullable [] storedRows;

    /** What is subtracted from each column, and what it is then divided by. Both are empty without scaling. */
    private final double[] offsets;

    private final double[] divisors;

    /** What each row is multiplied by at last; null if that is {@link #commonFactor} for all. */
    private final double @Nullable [] rowFactors;

    private final double commonFactor;

    /** Rows that are read as the stored values times a factor. */
    FloatRows(float[] values, int d, double factor) {
        this(values, d, null, new double[0], new double[0], null, factor);
    }

    private FloatRows(
            float[] values,
            int d,
            int @Nullable [] storedRows,
            double[] offsets,
            double[] divisors,
            double @Nullable [] rowFactors,
            double commonFactor) {
        this.values = values;
        this.d = d;
        this.storedRows = storedRows;
        this.offsets = offsets;
        this.divisors = divisors;
        this.rowFactors = rowFactors;
        this.commonFactor = commonFactor;
    }

    boolean isUnscaled() {
        return offsets.length == 0 && rowFactors == null && commonFactor == 1;
    }

    /** The stored array, or null if the rows are not read just as they are stored. */
    float @Nullable [] plain() {
        return storedRows == null && isUnscaled() ? values : null;
    }

    /** For unscaled rows. */
    FloatRows scaled(double[] columnOffsets, double[] columnDivisors) {
        return new FloatRows(values, d, storedRows, columnOffsets, columnDivisors, null, 1);
    }

    /** For rows that have no factor yet. */
    FloatRows times(double[] factorOfRow) {
        return new FloatRows(values, d, storedRows, offsets, divisors, factorOfRow, 1);
    }

    FloatRows subset(int[] rows) {
        int[] stored = Arrays.stream(rows).map(this::storedRow).toArray();
        double[] chosenFactors = rowFactors == null
                ? null
                : Arrays.stream(rows).mapToDouble(this::rowFactor).toArray();
        return new FloatRows(values, d, stored, offsets, divisors, chosenFactors, commonFactor);
    }

    int size() {
        return storedRows == null ? values.length / d : storedRows.length;
    }

    /** Whether a row is just its stored floats times {@link #rowFactor}. */
    boolean hasPlainColumns() {
        return offsets.length == 0;
    }

    float[] stored() {
        return values;
    }

    float stored(int row, int axis) {
        return values[start(row) + axis];
    }

    double get(int row, int axis) {
        double value = stored(row, axis);
        return (offsets.length == 0 ? value : (value - offsets[axis]) / divisors[axis]) * rowFactor(row);
    }

    void copyRow(int row, double[] out, int at) {
        if (offsets.length > 0) {
            widen(values, start(row), out, at, d);
            rescale(out, at, offsets, divisors, rowFactor(row));
        } else if (rowFactor(row) == 1) {
            widen(values, start(row), out, at, d);
        } else {
            widen(values, start(row), rowFactor(row), out, at, d);
        }
    }

    private static void widen(float[] values, int start, double[] out, int at, int d) {
        for (int axis = 0; axis < d; axis++) {
            out[at + axis] = values[start + axis];
        }
    }

    private static void widen(float[] values, int start, double factor, double[] out, int at, int d) {
        for (int axis = 0; axis < d; axis++) {
            out[at + axis] = values[start + axis] * factor;
        }
    }

    private static void rescale(double[] values, int at, double[] offsets, double[] divisors, double factor) {
        for (int axis = 0; axis < offsets.length; axis++) {
            values[at + axis] = (values[at + axis] - offsets[axis]) / divisors[axis] * factor;
        }
    }

    /** The row in the calling thread's buffer, which the next call overwrites. */
    double[] buffered(int row) {
        double[] buffer = buffer(d);
        copyRow(row, buffer, 0);
        return buffer;
    }

    /** The same for some rows, one after the other. */
    double[] buffered(int[] rows, int from, int count) {
        double[] buffer = buffer(count * d);
        for (int i = 0; i < count; i++) {
            copyRow(rows[from + i], buffer, i * d);
        }
        return buffer;
    }

    private static double[] buffer(int length) {
        double[] buffer = BUFFER.get();
        if (buffer.length < length) {
            buffer = new double[length];
            BUFFER.set(buffer);
        }
        return buffer;
    }

    long bytes() {
        return (long) Float.BYTES * values.length;
    }

    int start(int row) {
        return storedRow(row) * d;
    }

    private int storedRow(int row) {
        return storedRows == null ? row : storedRows[row];
    }

    double rowFactor(int row) {
        return rowFactors == null ? commonFactor : rowFactors[row];
    }
}
