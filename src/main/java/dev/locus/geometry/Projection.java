package dev.locus.geometry;

import dev.locus.compute.Workers;
import dev.locus.geometry.internal.Means;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/**
 * Rows in the coordinates of their leading principal components, which are estimated from a sample by subspace
 * iteration. The coordinates have float precision: they are for finding a clustering, not for pricing one.
 *
 * @param residual the weighted squared length of all that the projection leaves out
 */
public record Projection(Points points, double residual) {
    private static final int SAMPLE_ROWS = 1536;
    private static final int ITERATIONS = 2;
    private static final int TASK_ROWS = 128;

    /** Projects rows of more than four dimensions, or gives up when interrupted. */
    public static Optional<Projection> of(
            Points rows, int dimensions, SplittableRandom random, Workers workers, BooleanSupplier interrupted) {
        Points sample = rows.subset(random.ints(SAMPLE_ROWS, 0, rows.size()).toArray(), null);
        double[] mean = Means.of(sample, Indices.range(0, sample.size()));
        double reach = 0;
        for (int row = 0; row < sample.size(); row++) {
            reach = Math.max(reach, sample.squaredDistance(row, mean));
        }
        Frame frame = Frame.around(mean, reach);
        Points axes = principalAxes(sample, frame, dimensions, random, workers);

        var lengths = new float[rows.size()];
        float[] coordinates = multiply(rows, frame, axes, lengths, workers, interrupted);
        Points projected =
                Points.of(new FloatRows(coordinates, dimensions, 1 / frame.scale()), dimensions, rows.weights());
        var zero = new double[dimensions];
        double residual = 0;
        for (int row = 0; row < rows.size(); row++) {
            residual += rows.weight(row) * (frame.unscale(lengths[row]) - projected.squaredDistance(row, zero));
        }
        boolean usable = !interrupted.getAsBoolean() && Double.isFinite(residual);
        return usable ? Optional.of(new Projection(projected, Math.max(0, residual))) : Optional.empty();
    }

    /** The projected rows with their lengths, and the copies of the sample. */
    public static long bytes(int rows, int columns, int dimensions) {
        return Float.BYTES * (rows * (dimensions + 1L) + 4L * SAMPLE_ROWS * columns);
    }

    private static Points principalAxes(
            Points sample, Frame frame, int count, SplittableRandom random, Workers workers) {
        int d = sample.dimensions();
        var local = new float[sample.size() * d];
        for (int row = 0; row < sample.size(); row++) {
            double[] values = sample.row(row);
            for (int axis = 0; axis < d; axis++) {
                local[row * d + axis] = (float) ((values[axis] - frame.origin()[axis]) * frame.scale());
            }
        }
        Points rows = Points.ofFloats(local, d, null);
        Points columns = transpose(local, d);
        Points scores =
                Points.of(random.doubles(count * (long) rows.size(), -1, 1).toArray(), rows.size());
        Points axes = orthonormalize(transposedProduct(columns, scores, workers));
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            scores = transposedProduct(rows, axes, workers);
            axes = orthonormalize(transposedProduct(columns, scores, workers));
        }
        return axes;
    }

    /** One row for each row of {@code right}: its dot products with the rows of {@code left}. */
    private static Points transposedProduct(Points left, Points right, Workers workers) {
        var plain = new Frame(new double[left.dimensions()], 1);
        return transpose(multiply(left, plain, right, new float[left.size()], workers, () -> false), right.size());
    }

    /** The rows' dot products with the axes, in the frame; fills in their squared lengths there. */
    private static float[] multiply(
            Points rows, Frame frame, Points axes, float[] lengths, Workers workers, BooleanSupplier interrupted) {
        int d = rows.dimensions();
        var sites = new Sites(d);
        sites.load(new Frame(new double[d], 1), axes.values(), axes.size());
        var products = new float[rows.size() * axes.size()];
        workers.forRanges(rows.size(), TASK_ROWS, (from, to) -> {
            var tile = new Tile(d);
            for (int first = from; first < to && !interrupted.getAsBoolean(); first += tile.batch()) {
                int[] batch = Indices.range(first, Math.min(to, first + tile.batch()));
                tile.load(frame, rows, batch, 0, batch.length);
                tile.multiply(sites, products, first * axes.size());
                for (int point = 0; point < batch.length; point++) {
                    lengths[first + point] = tile.norms[point];
                }
            }
        });
        return products;
    }

    /** Gram-Schmidt. An axis that the earlier ones span becomes zero. */
    private static Points orthonormalize(Points axes) {
        int d = axes.dimensions();
        double[] values = axes.values();
        for (int at = 0; at < values.length; at += d) {
            double before = dot(values, at, at, d);
            for (int earlier = 0; earlier < at; earlier += d) {
                double overlap = dot(values, at, earlier, d);
                for (int axis = 0; axis < d; axis++) {
                    values[at + axis] -= overlap * values[earlier + axis];
                }
            }
            double after = dot(values, at, at, d);
            double factor = after > 1e-12 * before ? 1 / Math.sqrt(after) : 0;
            for (int axis = 0; axis < d; axis++) {
                values[at + axis] *= factor;
            }
        }
        return Points.of(values, d);
    }

    private static double dot(double[] values, int a, int b, int length) {
        double sum = 0;
        for (int i = 0; i < length; i++) {
            sum += values[a + i] * values[b + i];
        }
        return sum;
    }

    private static Points transpose(float[] matrix, int columns) {
        int rows = matrix.length / columns;
        var transposed = new float[matrix.length];
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                transposed[column * rows + row] = matrix[row * columns + column];
            }
        }
        return Points.ofFloats(transposed, rows, null);
    }
}
