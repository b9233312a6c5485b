package dev.locus.geometry.internal;

import dev.locus.compute.Workers;
import dev.locus.geometry.Kernels;
import java.util.Arrays;

/** A dense matrix of doubles, row after row. Products give the same bits at any thread count. */
@SuppressWarnings("ArrayRecordComponent")
public record Matrix(int rows, int columns, double[] values) {
    private static final ProductKernel KERNEL =
            Kernels.name().equals("scalar") ? new ScalarProduct() : new VectorProduct();

    /** Multiplications that make a task of a few tenths of a millisecond. */
    private static final long TASK_PRODUCTS = 2_000_000;

    /** Transposing works in squares of this side, which fit the first-level cache. */
    private static final int TILE = 32;

    public Matrix(int rows, int columns) {
        this(rows, columns, new double[Math.multiplyExact(rows, columns)]);
    }

    /** Runs the kernel on tiny matrices, often enough for the JIT to compile it. Until then it is a hundred times slower. */
    public static void warmUp() {
        var square = new Matrix(9, 9);
        for (int call = 0; call < 10_000; call++) {
            square.times(square, Workers.SERIAL);
        }
    }

    public double get(int row, int column) {
        return values[row * columns + column];
    }

    public void add(int row, int column, double amount) {
        values[row * columns + column] += amount;
    }

    public double[] row(int row) {
        return Arrays.copyOfRange(values, row * columns, (row + 1) * columns);
    }

    /** A copy of the given rows. */
    public Matrix select(int[] chosen) {
        var selected = new Matrix(chosen.length, columns);
        for (int i = 0; i < chosen.length; i++) {
            System.arraycopy(values, chosen[i] * columns, selected.values, i * columns, columns);
        }
        return selected;
    }

    /** A copy of these rows with the other's below them. */
    public Matrix above(Matrix other) {
        double[] both = Arrays.copyOf(values, values.length + other.values.length);
        System.arraycopy(other.values, 0, both, values.length, other.values.length);
        return new Matrix(rows + other.rows, columns, both);
    }

    public Matrix transposed() {
        var flipped = new Matrix(columns, rows);
        for (int first = 0; first < rows; first += TILE) {
            for (int column = 0; column < columns; column++) {
                for (int row = first; row < Math.min(rows, first + TILE); row++) {
                    flipped.values[column * rows + row] = values[row * columns + column];
                }
            }
        }
        return flipped;
    }

    public Matrix times(Matrix right, Workers workers) {
        var product = new Matrix(rows, right.columns);
        times(right, product, workers, KERNEL);
        return product;
    }

    /** Overwrites a matrix that is neither factor. */
    public void times(Matrix right, Matrix product, Workers workers) {
        times(right, product, workers, KERNEL);
    }

    void times(Matrix right, Matrix product, Workers workers, ProductKernel kernel) {
        int width = kernel.columns();
        int panels = (int) Math.min(right.columns, TASK_PRODUCTS / ((long) width * rows * columns + 1) + 1);
        workers.forRanges(right.columns, Math.max(1, panels) * width, (from, to) -> {
            var panel = new double[columns * width];
            var out = new double[ProductKernel.ROWS * width];
            for (int first = from; first < to; first += width) {
                right.pack(first, Math.min(width, to - first), width, panel);
                timesPanel(panel, out, product, first, Math.min(width, to - first), kernel);
            }
        });
    }

    private void pack(int first, int count, int width, double[] panel) {
        for (int row = 0; row < rows; row++) {
            System.arraycopy(values, row * columns + first, panel, row * width, count);
        }
    }

    private void timesPanel(
            double[] panel, double[] out, Matrix product, int firstColumn, int count, ProductKernel kernel) {
        var starts = new int[ProductKernel.ROWS];
        for (int first = 0; first < rows; first += starts.length) {
            for (int i = 0; i < starts.length; i++) {
                starts[i] = Math.min(first + i, rows - 1) * columns;
            }
            kernel.multiply(values, starts, columns, panel, out);
            for (int i = 0; i < Math.min(starts.length, rows - first); i++) {
                System.arraycopy(
                        out, i * kernel.columns(), product.values, (first + i) * product.columns + firstColumn, count);
            }
        }
    }
}
