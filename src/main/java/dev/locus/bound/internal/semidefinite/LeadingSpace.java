package dev.locus.bound.internal.semidefinite;

import dev.locus.bound.internal.common.SymmetricEigen;
import dev.locus.bound.internal.common.Vectors;
import dev.locus.compute.Workers;
import dev.locus.geometry.Indices;
import dev.locus.geometry.Points;
import dev.locus.geometry.internal.Matrix;
import java.util.ArrayList;
import java.util.Arrays;

/**
 * Orthonormal estimates of a symmetric matrix' leading eigenvectors, among those orthogonal to the roots of the weights.
 * The matrix changes little from one iteration to the next, so one Rayleigh-Ritz step keeps them up to date.
 *
 * @param vectors as rows
 * @param values descending, and none above the eigenvalue of its rank
 */
@SuppressWarnings("ArrayRecordComponent")
record LeadingSpace(Matrix vectors, double[] values) {
    /** A new direction is dropped if less than this share of its squared length is new. That keeps rounding small. */
    private static final double INDEPENDENT = 1e-6;

    /** The space that the rows span, without the direction of the roots. */
    static LeadingSpace spannedBy(Matrix rows, double[] roots, Workers workers) {
        Matrix vectors = orthonormal(rows, new Matrix(1, roots.length, roots), workers);
        return new LeadingSpace(vectors, new double[vectors.rows()]);
    }

    /** The best vectors, at most so many, in the space of these and their images. */
    LeadingSpace refined(Matrix matrix, double[] roots, int wanted, Workers workers) {
        Matrix images = vectors.times(matrix, workers);
        Matrix known = vectors.above(new Matrix(1, roots.length, roots));
        Matrix added = orthonormal(images, known, workers);
        Matrix basis = vectors.above(added);
        Matrix reduced = images.above(added.times(matrix, workers)).times(basis.transposed(), workers);
        for (int row = 0; row < reduced.rows(); row++) {
            for (int column = 0; column < row; column++) {
                reduced.values()[column * reduced.rows() + row] = reduced.get(row, column);
            }
        }
        SymmetricEigen eigen = SymmetricEigen.of(reduced);
        int kept = Math.min(wanted, basis.rows());
        return new LeadingSpace(
                eigen.vectors().select(Indices.range(0, kept)).times(basis, workers),
                Arrays.copyOf(eigen.values(), kept));
    }

    /** The first vectors, each times the root of its factor, so that their outer products add up with those factors. */
    Matrix weighted(double[] factors) {
        Matrix rows = vectors.select(Indices.range(0, factors.length));
        for (int row = 0; row < factors.length; row++) {
            scaleRow(rows, row, Math.sqrt(factors[row]));
        }
        return rows;
    }

    private static void scaleRow(Matrix matrix, int row, double factor) {
        double[] values = matrix.values();
        for (int i = row * matrix.columns(); i < (row + 1) * matrix.columns(); i++) {
            values[i] *= factor;
        }
    }

    /** An orthonormal basis of what the rows add to known orthonormal ones. A second projection removes the first's rounding. */
    private static Matrix orthonormal(Matrix rows, Matrix known, Workers workers) {
        Matrix knownColumns = known.transposed();
        Matrix rest = without(rows, known, knownColumns, workers);
        Matrix basis = whitening(rest.times(rest.transposed(), workers), rows).times(rest, workers);
        return without(basis, known, knownColumns, workers);
    }

    private static Matrix without(Matrix rows, Matrix known, Matrix knownColumns, Workers workers) {
        Matrix rest = rows.times(knownColumns, workers).times(known, workers);
        double[] values = rest.values();
        double[] given = rows.values();
        for (int i = 0; i < values.length; i++) {
            values[i] = given[i] - values[i];
        }
        return rest;
    }

    /** Gram-Schmidt on the dot products alone: the combinations of some rows that are orthonormal. */
    private static Matrix whitening(Matrix products, Matrix before) {
        int n = products.rows();
        var combinations = new ArrayList<double[]>();
        var overlaps = new ArrayList<double[]>();
        for (int row = 0; row < n; row++) {
            double[] overlap = products.row(row);
            var combination = new double[n];
            combination[row] = 1;
            for (int earlier = 0; earlier < overlaps.size(); earlier++) {
                double factor = overlaps.get(earlier)[row];
                Vectors.addScaled(overlap, -factor, overlaps.get(earlier), n);
                Vectors.addScaled(combination, -factor, combinations.get(earlier), n);
            }
            double[] original = before.row(row);
            double noise = Math.ulp(1.0) * INDEPENDENT * Vectors.dot(original, original);
            if (overlap[row] > INDEPENDENT * products.get(row, row) + noise) {
                double scale = 1 / Math.sqrt(overlap[row]);
                combinations.add(
                        Arrays.stream(combination).map(value -> scale * value).toArray());
                overlaps.add(Arrays.stream(overlap).map(value -> scale * value).toArray());
            }
        }
        return new Matrix(
                combinations.size(),
                n,
                Points.ofRows(combinations, Math.max(1, n)).values());
    }
}
