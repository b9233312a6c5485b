package dev.locus.bound.internal.semidefinite;

import dev.locus.compute.Workers;
import dev.locus.geometry.Points;
import dev.locus.geometry.internal.Matrix;
import dev.locus.geometry.internal.Means;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The dot products of a block's rows, each taken from their mean and multiplied by the root of its weight.
 *
 * @param matrix in the unit
 * @param roots the roots of the weights, as a vector of length 1
 * @param unit a power of two near the largest squared coordinate, so that dividing by it rounds nothing
 * @param columns of the rows
 */
@SuppressWarnings("ArrayRecordComponent")
record Gram(Matrix matrix, double[] roots, double trace, double unit, int columns) {
    /** Any centre would do for the bound. Near the mean, the least is lost to rounding. */
    static Gram of(Points points, int[] rows, Workers workers) {
        int d = points.dimensions();
        double[] mean = Means.of(points, rows);
        var roots = new double[rows.length];
        var offsets = new Matrix(rows.length, d);
        double largest = 0;
        double weight = 0;
        for (int i = 0; i < rows.length; i++) {
            weight += points.weight(rows[i]);
            roots[i] = Math.sqrt(points.weight(rows[i]));
            for (int axis = 0; axis < d; axis++) {
                double offset = roots[i] * (points.get(rows[i], axis) - mean[axis]);
                offsets.values()[i * d + axis] = offset;
                largest = Math.max(largest, Math.abs(offset));
            }
        }
        // Kept within the range in which the unit itself is a normal number.
        int exponent = Math.max(Double.MIN_EXPONENT / 2, Math.getExponent(largest));
        double scale = Math.scalb(1.0, -exponent);
        Arrays.setAll(offsets.values(), i -> offsets.values()[i] * scale);
        double length = Math.sqrt(weight);
        Arrays.setAll(roots, i -> roots[i] / length);
        Matrix matrix = offsets.times(offsets.transposed(), workers);
        double trace = IntStream.range(0, rows.length)
                .mapToDouble(i -> matrix.get(i, i))
                .sum();
        return new Gram(matrix, roots, trace, Math.scalb(1.0, 2 * exponent), d);
    }

    int size() {
        return roots.length;
    }
}
