package dev.locus.bound.internal.semidefinite;

import dev.locus.bound.internal.common.Rounding;
import dev.locus.bound.internal.common.Vectors;
import dev.locus.bound.internal.verify.Tangent;
import dev.locus.compute.Workers;
import dev.locus.geometry.internal.Matrix;
import java.util.Arrays;
import java.util.Optional;

/**
 * Turns any multipliers into a valid bound for one block, or refuses them.
 *
 * <p>A partition into c clusters is a projection Z of rank c with Z u = u, and its error is {@code tr G - <G, Z>}. The multipliers
 * make a matrix B with {@code <B, Z> >= 0}. So if S = t I + u y' + y u' + W' W - G - B is positive semidefinite, for any number t,
 * vector y and matrix W, then {@code <G, Z> <= t c + 2 u'y + |W|^2}. A Cholesky factorisation shows that it is.
 *
 * <p>Rounding: one that runs to its end is that of a matrix within (n + 1) 2^-53 tr S of S (Higham, Accuracy and Stability of
 * Numerical Algorithms, theorem 10.3). That and the errors of forming S are added to t.
 */
final class BlockVerifier {
    /** The columns that are factored between two looks for an interruption. */
    private static final int PANEL = 48;

    private static final int TASK_ROWS = 64;

    /** More than all that underflow can lose, in the unit of a Gram matrix. */
    private static final double UNDERFLOW = 1e-290;

    private BlockVerifier() {}

    /**
     * What the optimiser proposes beside its multipliers.
     *
     * @param price t, at least 0
     * @param shift y
     * @param deflation W, whose rows take off the eigenvalues above the price
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Witness(double price, double[] shift, Matrix deflation) {}

    /**
     * No partition of the block into c clusters has an error below value - c price, in the Gram matrix' unit.
     *
     * @param scratch overwritten, of the Gram matrix' size
     */
    static Optional<Tangent> verify(
            Gram gram, Multipliers multipliers, Witness witness, Matrix scratch, Workers workers) {
        int n = gram.size();
        double[] u = gram.roots();
        double[] y = witness.shift();
        Matrix w = witness.deflation();
        w.transposed().times(w, scratch, workers);
        double[] negated = scratch.values();
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                negated[i * n + j] = gram.matrix().get(i, j) - negated[i * n + j] - (u[i] * y[j] + y[i] * u[j]);
            }
            negated[i * n + i] -= witness.price();
        }
        double multiplierMass = multipliers.addTo(scratch, u);
        double trace = 0;
        for (int i = 0; i < n; i++) {
            trace += Math.abs(negated[i * n + i]);
        }
        Arrays.setAll(negated, i -> -negated[i]);
        if (!(witness.price() >= 0) || !isFactored(scratch, workers)) {
            return Optional.empty();
        }
        double deflated = Vectors.dot(w.values(), w.values());
        double mass = gram.trace()
                + deflated
                + 2 * Math.sqrt(Vectors.dot(y, y))
                + witness.price() * Math.sqrt(n)
                + multiplierMass;
        double terms = (double) gram.columns() + w.rows() + multipliers.triangleWeights().length;
        double price = witness.price() + Rounding.error(n) * trace + 2 * Rounding.error(terms) * mass + UNDERFLOW;
        double value = gram.trace()
                - deflated
                - 2 * Vectors.dot(u, y)
                - Rounding.error(terms + n + w.values().length) * (mass - multiplierMass)
                - UNDERFLOW;
        return Double.isFinite(value) && Double.isFinite(price)
                ? Optional.of(new Tangent(value, price))
                : Optional.empty();
    }

    /** Cholesky's method on the lower triangle, in place, a panel of columns at a time. False if a pivot is not positive. */
    private static boolean isFactored(Matrix matrix, Workers workers) {
        int n = matrix.rows();
        for (int first = 0; first < n; first += PANEL) {
            int start = first;
            int end = Math.min(n, first + PANEL);
            for (int row = start; row < end; row++) {
                solveRow(matrix, row, start, row);
                double pivot = matrix.get(row, row) - dot(matrix.values(), row * n, row * n, row);
                if (!(pivot > 0)) {
                    return false;
                }
                matrix.values()[row * n + row] = Math.sqrt(pivot);
            }
            workers.forRanges(n - end, TASK_ROWS, (from, to) -> {
                for (int row = end + from; row < end + to; row++) {
                    solveRow(matrix, row, start, end);
                }
            });
        }
        return true;
    }

    private static void solveRow(Matrix matrix, int row, int from, int to) {
        int n = matrix.rows();
        double[] values = matrix.values();
        for (int column = from; column < to; column++) {
            values[row * n + column] =
                    (values[row * n + column] - dot(values, row * n, column * n, column)) / values[column * n + column];
        }
    }

    /** Four sums are in flight, as one would wait for each addition. */
    private static double dot(double[] values, int a, int b, int length) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = 0;
        for (; i + 3 < length; i += 4) {
            first += values[a + i] * values[b + i];
            second += values[a + i + 1] * values[b + i + 1];
            third += values[a + i + 2] * values[b + i + 2];
            fourth += values[a + i + 3] * values[b + i + 3];
        }
        for (; i < length; i++) {
            first += values[a + i] * values[b + i];
        }
        return (first + second) + (third + fourth);
    }
}
