package dev.locus.bound;

import org.jspecify.annotations.Nullable;

/**
 * A lower bound on the optimum, and how it was found.
 *
 * @param certificate null unless the method is {@link Method#DUAL}
 * @param blocks null unless the method is {@link Method#SEMIDEFINITE} and the rows are few enough
 */
public record Proof(
        double lowerBound,
        Method method,
        @Nullable Certificate certificate,
        @Nullable BlockCertificate blocks) {

    public Proof(double lowerBound, Method method, @Nullable Certificate certificate) {
        this(lowerBound, method, certificate, null);
    }

    /** How a bound was found. */
    public enum Method {
        /** A dual for each row, priced over all of space. */
        DUAL,
        /** The optimum itself, by dynamic programming on a line. */
        EXACT,
        /** Dual bounds in orthogonal principal subspaces, joined with the spectral bound. */
        SUBSPACES,
        /** The variance that k centres cannot explain, as they span only k - 1 dimensions. */
        SPECTRAL,
        /** A semidefinite relaxation with triangle cuts, summed over blocks of rows. */
        SEMIDEFINITE
    }

    /**
     * At no place y does the sum of weight * max(0, dual - |row - y|^2) pass the price.
     *
     * @param duals one for each row
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Certificate(double price, double[] duals) {}
}
