package dev.locus.solver;

import org.jspecify.annotations.Nullable;

/**
 * A lower bound on the optimum of the problem asked.
 *
 * @param ratio cost over {@code lowerBound}; null where the bound is 0
 * @param proven whether the cost is at most 1 + epsilon times the bound
 * @param method how the bound was found, as clients see it
 * @param certificate null where the method has none
 */
public record Bound(
        double lowerBound,
        @Nullable Double ratio,
        boolean proven,
        String method,
        @Nullable Certificate certificate) {

    /**
     * What anyone needs to check the bound.
     *
     * @param duals one for each row of the points that were solved
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Certificate(double price, double[] duals) {}
}
