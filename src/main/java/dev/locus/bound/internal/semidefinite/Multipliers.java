package dev.locus.bound.internal.semidefinite;

import dev.locus.geometry.internal.Matrix;
import java.util.Arrays;

/**
 * A combination of inequalities that every partition of a block obeys. With u the roots of the weights and X(i,j) =
 * Z(i,j) / (u(i) u(j)), they are Z(i,j) >= 0 for a pair and X(i,i) + X(j,h) - X(i,j) - X(i,h) >= 0 for a triangle.
 *
 * @param pairs below the diagonal, row after row
 * @param triangles i, j and h for each of the weights
 */
@SuppressWarnings("ArrayRecordComponent")
record Multipliers(float[] pairs, int[] triangles, double[] triangleWeights) {
    /**
     * Adds the combination to a symmetric matrix. A multiplier that is not positive counts as 0.
     *
     * @return at least the Frobenius norm of the magnitudes of all that was added
     */
    double addTo(Matrix matrix, double[] roots) {
        double squares = 0;
        int pair = 0;
        for (int i = 1; i < roots.length; i++) {
            for (int j = 0; j < i; j++, pair++) {
                double amount = pairs[pair] > 0 ? pairs[pair] : 0;
                matrix.add(i, j, amount);
                matrix.add(j, i, amount);
                squares += 2 * amount * amount;
            }
        }
        double[] inverses = Arrays.stream(roots).map(root -> 1 / root).toArray();
        double mass = Math.sqrt(squares);
        for (int cut = 0; cut < triangleWeights.length; cut++) {
            if (triangleWeights[cut] > 0) {
                mass += addTriangle(
                        matrix,
                        inverses,
                        triangles[3 * cut],
                        triangles[3 * cut + 1],
                        triangles[3 * cut + 2],
                        triangleWeights[cut]);
            }
        }
        return mass;
    }

    /** Takes the inverses of the roots. Returns the sum of what was added, without its signs. */
    static double addTriangle(Matrix matrix, double[] inverses, int i, int j, int h, double weight) {
        double own = weight * inverses[i] * inverses[i];
        double first = weight * inverses[i] * inverses[j] / 2;
        double second = weight * inverses[i] * inverses[h] / 2;
        double across = weight * inverses[j] * inverses[h] / 2;
        matrix.add(i, i, own);
        matrix.add(i, j, -first);
        matrix.add(j, i, -first);
        matrix.add(i, h, -second);
        matrix.add(h, i, -second);
        matrix.add(j, h, across);
        matrix.add(h, j, across);
        return own + 2 * (first + second + across);
    }
}
