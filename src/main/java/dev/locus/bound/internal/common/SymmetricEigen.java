package dev.locus.bound.internal.common;

import dev.locus.geometry.internal.Matrix;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The eigenvalues of a small symmetric matrix, descending, and its eigenvectors as rows: Householder's reduction, then QL
 * steps with Wilkinson's shift. Every long loop runs along rows, so that the JIT vectorises it. No bound rests on it.
 */
@SuppressWarnings("ArrayRecordComponent")
public record SymmetricEigen(double[] values, Matrix vectors) {
    /** Two or three steps settle an eigenvalue. Only a matrix that is not finite takes this many. */
    private static final int MAX_STEPS = 40;

    public static SymmetricEigen of(Matrix matrix) {
        int n = matrix.rows();
        var rows = new double[n][];
        Arrays.setAll(rows, matrix::row);
        var diagonal = new double[n];
        var beside = new double[n];
        double[][] basis = reduce(rows, diagonal, beside);
        for (int first = 0; first < n; first++) {
            int steps = 0;
            while (steps < MAX_STEPS && step(diagonal, beside, basis, first)) {
                steps++;
            }
        }
        int[] order = IntStream.range(0, n)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -diagonal[i]))
                .mapToInt(i -> i)
                .toArray();
        var vectors = new Matrix(n, n);
        for (int rank = 0; rank < n; rank++) {
            System.arraycopy(basis[order[rank]], 0, vectors.values(), rank * n, n);
        }
        return new SymmetricEigen(
                Arrays.stream(order).mapToDouble(i -> diagonal[i]).toArray(), vectors);
    }

    /** Makes the matrix tridiagonal, from its last row up. Returns the basis in which it is so. */
    private static double[][] reduce(double[][] rows, double[] diagonal, double[] beside) {
        int n = rows.length;
        var mirrors = new double[n][];
        for (int last = n - 1; last > 0; last--) {
            diagonal[last] = rows[last][last];
            double[] mirror = Arrays.copyOf(rows[last], last);
            double length = Math.copySign(Math.sqrt(Vectors.dot(mirror, mirror)), mirror[last - 1]);
            beside[last - 1] = -length;
            mirror[last - 1] += length;
            double scale = length * mirror[last - 1] > Double.MIN_NORMAL ? 1 / Math.sqrt(length * mirror[last - 1]) : 0;
            Arrays.setAll(mirror, i -> mirror[i] * scale);
            double[] image = combination(rows, mirror, last);
            Vectors.addScaled(image, -Vectors.dot(image, mirror) / 2, mirror, last);
            for (int row = 0; row < last; row++) {
                Vectors.addScaled(rows[row], -mirror[row], image, last);
                Vectors.addScaled(rows[row], -image[row], mirror, last);
            }
            mirrors[last] = mirror;
        }
        var columns = new double[n][n];
        for (int size = 0; size < n; size++) {
            if (size > 0) {
                double[] image = combination(columns, mirrors[size], size);
                for (int row = 0; row < size; row++) {
                    Vectors.addScaled(columns[row], -mirrors[size][row], image, size);
                }
            } else {
                diagonal[0] = rows[0][0];
            }
            columns[size][size] = 1;
        }
        var basis = new double[n][n];
        for (int row = 0; row < n; row++) {
            for (int column = 0; column < n; column++) {
                basis[row][column] = columns[column][row];
            }
        }
        return basis;
    }

    private static double[] combination(double[][] rows, double[] factors, int size) {
        var sum = new double[size];
        for (int row = 0; row < size; row++) {
            Vectors.addScaled(sum, factors[row], rows[row], size);
        }
        return sum;
    }

    /** One implicit QL step on the unreduced part that begins at {@code first}. False if that eigenvalue has settled. */
    private static boolean step(double[] diagonal, double[] beside, double[][] basis, int first) {
        int last = first;
        while (last < diagonal.length - 1
                && Math.abs(beside[last]) > 0x1p-52 * (Math.abs(diagonal[last]) + Math.abs(diagonal[last + 1]))) {
            last++;
        }
        if (last == first) {
            return false;
        }
        double half = (diagonal[first + 1] - diagonal[first]) / (2 * beside[first]);
        double pivot = diagonal[last]
                - diagonal[first]
                + beside[first] / (half + Math.copySign(Math.sqrt(half * half + 1), half));
        double sine = 1;
        double cosine = 1;
        double carried = 0;
        for (int i = last - 1; i >= first; i--) {
            double bulge = sine * beside[i];
            double rest = cosine * beside[i];
            double length = Math.sqrt(bulge * bulge + pivot * pivot);
            beside[i + 1] = length;
            if (length == 0) {
                diagonal[i + 1] -= carried;
                beside[last] = 0;
                return true;
            }
            sine = bulge / length;
            cosine = pivot / length;
            double upper = diagonal[i + 1] - carried;
            double turned = (diagonal[i] - upper) * sine + 2 * cosine * rest;
            carried = sine * turned;
            diagonal[i + 1] = upper + carried;
            pivot = cosine * turned - rest;
            rotate(basis[i], basis[i + 1], cosine, sine);
        }
        diagonal[first] -= carried;
        beside[first] = pivot;
        beside[last] = 0;
        return true;
    }

    private static void rotate(double[] first, double[] second, double cosine, double sine) {
        for (int i = 0; i < first.length; i++) {
            double a = first[i];
            double b = second[i];
            first[i] = cosine * a - sine * b;
            second[i] = sine * a + cosine * b;
        }
    }
}
