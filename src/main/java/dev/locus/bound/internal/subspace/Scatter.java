package dev.locus.bound.internal.subspace;

import dev.locus.bound.internal.common.ProofContext;
import dev.locus.bound.internal.common.Vectors;
import dev.locus.geometry.Points;
import java.util.Arrays;

/** The weighted scatter matrix of a run of columns about their mean, divided by a {@link #scale} near its trace. */
final class Scatter {
    /** Multiplications in one batch of rows: about a millisecond. */
    private static final int BATCH_PRODUCTS = 1 << 22;

    private static final int STRIPS = 4;

    final double[][] matrix;

    /** The weighted sum of squared distances from the origin used. Rounding errors are shares of it. */
    final double scale;

    private final Points points;
    private final int firstColumn;

    /** The mean, up to rounding. */
    private final double[] origin;

    Scatter(Points points, int firstColumn, int width, ProofContext context) {
        this.points = points;
        this.firstColumn = firstColumn;
        origin = Arrays.copyOfRange(points.row(0), firstColumn, firstColumn + width);
        double totalWeight = 0;
        for (int row = 0; row < points.size(); row++) {
            totalWeight += points.weight(row);
        }
        double[] shift = meanOffset(totalWeight, context);
        Arrays.setAll(origin, column -> origin[column] + shift[column]);
        matrix = lowerTriangle(context);
        double trace = 0;
        for (int i = 0; i < width; i++) {
            trace += matrix[i][i];
        }
        scale = Math.max(trace, Double.MIN_NORMAL);
        // Under a large offset the origin misses the mean by enough to matter.
        double[] miss = meanOffset(totalWeight, context);
        for (int i = 0; i < width; i++) {
            for (int j = 0; j <= i; j++) {
                matrix[i][j] = (matrix[i][j] - totalWeight * miss[i] * miss[j]) / scale;
                matrix[j][i] = matrix[i][j];
            }
        }
    }

    /** Writes a row's offset from the origin. */
    void center(int row, double[] offset) {
        for (int column = 0; column < origin.length; column++) {
            offset[column] = points.get(row, firstColumn + column) - origin[column];
        }
    }

    private double[] meanOffset(double totalWeight, ProofContext context) {
        var mean = new double[origin.length];
        var offset = new double[origin.length];
        context.inOrder(points.size(), (from, to) -> {
            for (int row = from; row < to; row++) {
                center(row, offset);
                Vectors.addScaled(mean, points.weight(row) / totalWeight, offset, mean.length);
            }
        });
        return mean;
    }

    private double[][] lowerTriangle(ProofContext context) {
        int width = origin.length;
        var sums = new double[width][width];
        var offsets = new double[Math.min(points.size(), BATCH_PRODUCTS / (width * width + 1024))][width];
        for (int from = 0; from < points.size(); from += offsets.length) {
            int first = from;
            int count = Math.min(offsets.length, points.size() - first);
            for (int i = 0; i < count; i++) {
                center(first + i, offsets[i]);
            }
            context.workers().forEach(STRIPS, strip -> {
                for (int column = strip; column < width; column += STRIPS) {
                    for (int i = 0; i < count; i++) {
                        double factor = points.weight(first + i) * offsets[i][column];
                        Vectors.addScaled(sums[column], factor, offsets[i], column + 1);
                    }
                }
            });
        }
        return sums;
    }
}
