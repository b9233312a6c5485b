package dev.locus.spark.internal.rows;

import dev.locus.geometry.Points;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Gathers rows into blocks. They are held as floats for as long as that changes no value. */
public final class BlockBuilder {
    /** In a small heap, G1 gives every array from 512 KiB whole regions, and Spark does not count what that wastes. */
    private static final int BLOCK_BYTES = 500_000;

    private static final int MAX_BLOCK_ROWS = 8192;

    /** The kernels take wide rows in batches of about so many. */
    private static final int BATCH_ROWS = 64;

    private static final double[] NO_VALUES = new double[0];

    private final int dimensions;
    private boolean holdsFloats;
    private int capacity;
    private int size;
    private float @Nullable [] floats;
    private double[] doubles = NO_VALUES;
    private double @Nullable [] weights;

    /** For blocks of the usual size. */
    public BlockBuilder(int dimensions) {
        this(dimensions, 1, true);
    }

    /** For a block whose size and precision are known, and which is then never copied. */
    public BlockBuilder(int dimensions, int expectedRows, boolean expectFloats) {
        this.dimensions = dimensions;
        this.capacity = Math.max(1, expectedRows);
        this.holdsFloats = expectFloats;
    }

    public void add(double[] row, double weight) {
        if (size == 0 || size == capacity) {
            resize(size == 0 ? capacity : (int) Math.min(2L * capacity, Points.MAX_VALUES / dimensions));
        }
        if (floats != null && !narrow(row, floats, size * dimensions)) {
            widen(floats);
        }
        if (floats == null) {
            System.arraycopy(row, 0, doubles, size * dimensions, dimensions);
        }
        if (weights == null && weight != 1) {
            weights = new double[capacity];
            Arrays.fill(weights, 0, size, 1);
        }
        if (weights != null) {
            weights[size] = weight;
        }
        size++;
    }

    /** Returns whether the floats equal the row. */
    private static boolean narrow(double[] row, float[] out, int at) {
        for (int axis = 0; axis < row.length; axis++) {
            float value = (float) row[axis];
            if (value != row[axis]) {
                return false;
            }
            out[at + axis] = value;
        }
        return true;
    }

    private void widen(float[] narrow) {
        doubles = new double[narrow.length];
        for (int i = 0; i < size * dimensions; i++) {
            doubles[i] = narrow[i];
        }
        floats = null;
        holdsFloats = false;
    }

    private void resize(int rows) {
        capacity = rows;
        if (holdsFloats) {
            floats = floats == null ? new float[rows * dimensions] : Arrays.copyOf(floats, rows * dimensions);
        } else {
            doubles = Arrays.copyOf(doubles, rows * dimensions);
        }
        weights = weights == null ? null : Arrays.copyOf(weights, rows);
    }

    public boolean isEmpty() {
        return size == 0;
    }

    /** Whether the rows so far make a block of the usual size. */
    public boolean isFull() {
        if (size == 0 || size % BATCH_ROWS != 0) {
            return false;
        }
        long rowBytes = (long) dimensions * (holdsFloats ? Float.BYTES : Double.BYTES);
        return size >= MAX_BLOCK_ROWS || (size + BATCH_ROWS) * rowBytes > BLOCK_BYTES;
    }

    /** Hands the rows over, and starts the next block. */
    public Block build() {
        if (size < capacity) {
            resize(size);
        }
        var block = new Block(dimensions, floats, doubles, weights);
        capacity = Math.max(1, size);
        size = 0;
        floats = null;
        doubles = NO_VALUES;
        weights = null;
        return block;
    }
}
