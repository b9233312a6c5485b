package dev.locus.bound.internal.subspace;

import dev.locus.bound.internal.common.ProofContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** The eigenvectors of a symmetric matrix, by cyclic Jacobi rotations. No bound rests on their accuracy. */
final class Jacobi {
    /** Convergence is quadratic, and takes about ten sweeps. */
    private static final int MAX_SWEEPS = 30;

    /** An entry this small, in a matrix of trace 1, is rounding noise. */
    private static final double NEGLIGIBLE = 1e-15;

    private Jacobi() {}

    /** The eigenvectors of a matrix of trace at most 1, from the largest eigenvalue down. */
    static double[][] eigenvectors(double[][] symmetric, ProofContext context) {
        int size = symmetric.length;
        double[][] matrix = Arrays.stream(symmetric).map(double[]::clone).toArray(double[][]::new);
        var vectors = new double[size][size];
        for (int i = 0; i < size; i++) {
            vectors[i][i] = 1;
        }
        boolean rotated = true;
        for (int sweep = 0; sweep < MAX_SWEEPS && rotated; sweep++) {
            rotated = false;
            for (int p = 0; p < size; p++) {
                context.checkpoint();
                for (int q = p + 1; q < size; q++) {
                    if (Math.abs(matrix[p][q]) > NEGLIGIBLE) {
                        annihilate(matrix, vectors, p, q);
                        rotated = true;
                    }
                }
            }
        }
        return IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -matrix[i][i]))
                .map(i -> vectors[i])
                .toArray(double[][]::new);
    }

    private static void annihilate(double[][] matrix, double[][] vectors, int p, int q) {
        double cotangent = (matrix[q][q] - matrix[p][p]) / (2 * matrix[p][q]);
        double tangent = Math.copySign(1, cotangent) / (Math.abs(cotangent) + Math.sqrt(cotangent * cotangent + 1));
        double cosine = 1 / Math.sqrt(tangent * tangent + 1);
        double first = matrix[p][p] - tangent * matrix[p][q];
        double second = matrix[q][q] + tangent * matrix[p][q];
        rotate(matrix[p], matrix[q], cosine, tangent * cosine);
        rotate(vectors[p], vectors[q], cosine, tangent * cosine);
        matrix[p][p] = first;
        matrix[q][q] = second;
        matrix[p][q] = 0;
        matrix[q][p] = 0;
        for (int i = 0; i < matrix.length; i++) {
            matrix[i][p] = matrix[p][i];
            matrix[i][q] = matrix[q][i];
        }
    }

    private static void rotate(double[] first, double[] second, double cosine, double sine) {
        for (int i = 0; i < first.length; i++) {
            double value = first[i];
            first[i] = cosine * value - sine * second[i];
            second[i] = sine * value + cosine * second[i];
        }
    }
}
