package dev.locus.geometry;

import dev.locus.geometry.internal.Widths;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Weighted points in one flat row-major array, of doubles or of floats. Floats stay floats, and are read as the doubles
 * that they equal. The arrays are shared, never copied: nobody writes to them once they are wrapped, which makes an
 * instance safe to share between threads.
 */
public final class Points {
    /** The most values that one Java array holds. */
    public static final int MAX_VALUES = Integer.MAX_VALUE - 8;

    private static final int PREFETCHED_ROWS = 16;
    private static final int DOUBLES_PER_CACHE_LINE = 8;

    /** The processor fetches the rest of a longer row ahead by itself. */
    private static final int TOUCHED_VALUES = 128;

    private static final double[] NO_VALUES = new double[0];

    /** Empty where the rows are floats. */
    private final double[] values;

    private final @Nullable FloatRows floats;
    private final int dimensions;
    private final int size;
    private final double @Nullable [] weights;

    private Points(double[] values, @Nullable FloatRows floats, int size, int dimensions, double @Nullable [] weights) {
        this.values = values;
        this.floats = floats;
        this.dimensions = dimensions;
        this.size = size;
        this.weights = weights;
        if (weights != null && weights.length != size) {
            throw new IllegalArgumentException(weights.length + " weights for " + size + " rows");
        }
    }

    /** Rows of weight 1. */
    public static Points of(double[] values, int dimensions) {
        return of(values, dimensions, null);
    }

    public static Points of(double[] values, int dimensions, double @Nullable [] weights) {
        return new Points(values, null, rowCount(values.length, dimensions), dimensions, weights);
    }

    /** Rows that stay in single precision. Everything that is computed from them is as precise as for doubles. */
    public static Points ofFloats(float[] values, int dimensions, double @Nullable [] weights) {
        int size = rowCount(values.length, dimensions);
        return new Points(NO_VALUES, new FloatRows(values, dimensions, 1), size, dimensions, weights);
    }

    static Points of(FloatRows rows, int dimensions, double @Nullable [] weights) {
        return new Points(NO_VALUES, rows, rows.size(), dimensions, weights);
    }

    private static int rowCount(int values, int dimensions) {
        if (dimensions < 1 || values % dimensions != 0) {
            throw new IllegalArgumentException(values + " values are no rows of " + dimensions);
        }
        return values / dimensions;
    }

    /** Copies the rows, each of weight 1. There may be none. */
    public static Points ofRows(List<double[]> rows, int dimensions) {
        var values = new double[rows.size() * dimensions];
        for (int row = 0; row < rows.size(); row++) {
            System.arraycopy(rows.get(row), 0, values, row * dimensions, dimensions);
        }
        return of(values, dimensions);
    }

    public int size() {
        return size;
    }

    public int dimensions() {
        return dimensions;
    }

    /** The rows times the dimensions. */
    public int valueCount() {
        return size * dimensions;
    }

    /**
     * The backing array, in which row {@code i} starts at {@code i * dimensions()}. Rows that are held as floats have
     * none, and get a new copy of twice their size at every call.
     */
    public double[] values() {
        return floats == null ? values : select(Indices.range(0, size)).values;
    }

    /** The backing array of points made by {@link #ofFloats}, and null for all others. */
    public float @Nullable [] floats() {
        return floats == null ? null : floats.plain();
    }

    @Nullable
    FloatRows floatRows() {
        return floats;
    }

    /** The backing weights, or null when every row weighs 1. */
    public double @Nullable [] weights() {
        return weights;
    }

    /** The same rows, not copied, with other weights. */
    public Points withWeights(double @Nullable [] otherWeights) {
        return new Points(values, floats, size, dimensions, otherWeights);
    }

    /** Whether both have the very same rows in memory, whatever their weights. */
    public boolean sharesRowsWith(Points others) {
        return values == others.values && floats == others.floats;
    }

    public double get(int row, int axis) {
        return floats == null ? values[row * dimensions + axis] : floats.get(row, axis);
    }

    public double weight(int row) {
        return weights == null ? 1 : weights[row];
    }

    /** A copy of one row. */
    public double[] row(int row) {
        var copy = new double[dimensions];
        copyRow(row, copy, 0);
        return copy;
    }

    /** Writes one row into an array, from the given position. */
    public void copyRow(int row, double[] out, int at) {
        if (floats == null) {
            System.arraycopy(values, row * dimensions, out, at, dimensions);
        } else {
            floats.copyRow(row, out, at);
        }
    }

    public double squaredDistance(int row, double[] place) {
        return squaredDistance(row, place, 0);
    }

    /** To the place that starts at the given position of an array. */
    public double squaredDistance(int row, double[] places, int at) {
        return floats == null
                ? Kernels.squaredDistance(values, row * dimensions, places, at, dimensions)
                : Kernels.squaredDistance(floats.buffered(row), 0, places, at, dimensions);
    }

    public double squaredDistance(int row, Points others, int otherRow) {
        if (others.floats == null) {
            return squaredDistance(row, others.values, otherRow * dimensions);
        }
        return floats == null
                ? others.squaredDistance(otherRow, values, row * dimensions)
                : squaredDistance(row, others.row(otherRow));
    }

    /**
     * Adds a row's offset from an anchor, times a factor, to a sum. A large offset in the data cannot spoil such sums.
     *
     * @param at where the anchor and the sum start in their arrays
     * @return the offset's squared length
     */
    public double addOffset(int row, double factor, double[] anchors, double[] sums, int at) {
        return floats == null
                ? Kernels.addOffset(values, row * dimensions, factor, anchors, sums, at, dimensions)
                : Kernels.addOffset(floats.buffered(row), 0, factor, anchors, sums, at, dimensions);
    }

    /**
     * A hint from a loop that is about to read {@code rows[at]} and those after it, up to {@code end}. Scattered wide rows
     * then come from memory several at a time, which is up to three times as quick.
     */
    public void prefetch(int[] rows, int at, int end) {
        if (dimensions >= Widths.MIN_WIDE_DIMENSIONS && at % PREFETCHED_ROWS == 0) {
            touch(rows, at, Math.min(end, at + PREFETCHED_ROWS));
        }
    }

    /** Java has no instruction for a prefetch, so the values are read, and used in a way that cannot be compiled away. */
    private void touch(int[] rows, int from, int to) {
        int length = Math.min(dimensions, TOUCHED_VALUES);
        double sum = 0;
        for (int i = from; i < to; i++) {
            for (int axis = 0;
                    axis < length;
                    axis += floats == null ? DOUBLES_PER_CACHE_LINE : 2 * DOUBLES_PER_CACHE_LINE) {
                sum += floats == null ? values[rows[i] * dimensions + axis] : floats.stored(rows[i], axis);
            }
        }
        if (sum == Double.MIN_VALUE) {
            Thread.onSpinWait();
        }
    }

    /** A copy of the given rows, as doubles and with their weights. */
    public Points select(int[] rows) {
        var selected = new double[rows.length * dimensions];
        for (int i = 0; i < rows.length; i++) {
            copyRow(rows[i], selected, i * dimensions);
        }
        return of(selected, dimensions, weightsOf(rows));
    }

    /** The given rows with new weights. Floats are not copied. */
    public Points subset(int[] rows, double @Nullable [] newWeights) {
        return floats == null ? select(rows).withWeights(newWeights) : of(floats.subset(rows), dimensions, newWeights);
    }

    private double @Nullable [] weightsOf(int[] rows) {
        return weights == null
                ? null
                : Arrays.stream(rows).mapToDouble(this::weight).toArray();
    }

    /** A copy of these rows followed by the others, as doubles and each of weight 1. */
    public Points followedBy(Points others) {
        var both = new double[valueCount() + others.valueCount()];
        for (int row = 0; row < size; row++) {
            copyRow(row, both, row * dimensions);
        }
        for (int row = 0; row < others.size; row++) {
            others.copyRow(row, both, (size + row) * dimensions);
        }
        return of(both, dimensions);
    }

    /** The heap that the arrays take. */
    public long bytes() {
        long rows = floats == null ? (long) Double.BYTES * values.length : floats.bytes();
        return rows + (weights == null ? 0 : (long) Double.BYTES * size);
    }
}
