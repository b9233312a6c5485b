package dev.locus.geometry;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Weighted points in one flat row-major array. The arrays are shared, never copied: nobody writes to them once they
 * are wrapped, which makes an instance safe to share between threads.
 */
public final class Points {
    /** The most values that one Java array holds. */
    public static final int MAX_VALUES = Integer.MAX_VALUE - 8;

    private final double[] values;
    private final int dimensions;
    private final int size;
    private final double @Nullable [] weights;

    private Points(double[] values, int dimensions, double @Nullable [] weights) {
        if (dimensions < 1 || values.length % dimensions != 0) {
            throw new IllegalArgumentException(values.length + " values are no rows of " + dimensions);
        }
        this.values = values;
        this.dimensions = dimensions;
        this.size = values.length / dimensions;
        this.weights = weights;
        if (weights != null && weights.length != size) {
            throw new IllegalArgumentException(weights.length + " weights for " + size + " rows");
        }
    }

    /** Rows of weight 1. */
    public static Points of(double[] values, int dimensions) {
        return new Points(values, dimensions, null);
    }

    public static Points of(double[] values, int dimensions, double @Nullable [] weights) {
        return new Points(values, dimensions, weights);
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

    /** The backing array: row {@code i} starts at {@code i * dimensions()}. */
    public double[] values() {
        return values;
    }

    /** The backing weights, or null when every row weighs 1. */
    public double @Nullable [] weights() {
        return weights;
    }

    public double get(int row, int axis) {
        return values[row * dimensions + axis];
    }

    public double weight(int row) {
        return weights == null ? 1 : weights[row];
    }

    /** A copy of one row. */
    public double[] row(int row) {
        return Arrays.copyOfRange(values, row * dimensions, (row + 1) * dimensions);
    }

    public double squaredDistance(int row, double[] place) {
        return Kernels.squaredDistance(values, row * dimensions, place, 0, dimensions);
    }

    public double squaredDistance(int row, Points others, int otherRow) {
        return Kernels.squaredDistance(values, row * dimensions, others.values, otherRow * dimensions, dimensions);
    }

    /** A copy of the given rows, with their weights. */
    public Points select(int[] rows) {
        var selected = new double[rows.length * dimensions];
        for (int i = 0; i < rows.length; i++) {
            System.arraycopy(values, rows[i] * dimensions, selected, i * dimensions, dimensions);
        }
        return of(
                selected,
                dimensions,
                weights == null
                        ? null
                        : Arrays.stream(rows).mapToDouble(this::weight).toArray());
    }

    /** A copy of these rows followed by the others, each of weight 1. */
    public Points followedBy(Points others) {
        double[] both = Arrays.copyOf(values, values.length + others.values.length);
        System.arraycopy(others.values, 0, both, values.length, others.values.length);
        return of(both, dimensions);
    }

    /** The heap that the arrays take. */
    public long bytes() {
        return (long) Double.BYTES * values.length + (weights == null ? 0 : (long) Double.BYTES * size);
    }
}
