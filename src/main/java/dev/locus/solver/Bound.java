package dev.locus.solver;

import dev.locus.bound.BlockCertificate;
import dev.locus.bound.internal.WideProver;
import dev.locus.solver.internal.result.ProofBudget;
import org.jspecify.annotations.Nullable;

/**
 * A lower bound on the optimum of the problem asked.
 *
 * @param ratio cost over {@code lowerBound}; null where the bound is 0
 * @param proven whether the cost is at most 1 + epsilon times the bound
 * @param method how the bound was found, as clients see it
 * @param certificate null unless the method is {@code dual}
 * @param blocks the certificate of the method {@code semidefinite}; null for other methods, and for too many rows
 */
public record Bound(
        double lowerBound,
        @Nullable Double ratio,
        boolean proven,
        String method,
        @Nullable Certificate certificate,
        @Nullable BlockCertificate blocks) {

    public Bound(
            double lowerBound,
            @Nullable Double ratio,
            boolean proven,
            String method,
            @Nullable Certificate certificate) {
        this(lowerBound, ratio, proven, method, certificate, null);
    }

    /** The most heap that {@link #blocks} takes for so many points. */
    public static long mostBlockBytes(long rows, int dimensions, Effort effort) {
        // Rows of weight 0 do not count towards the limit, so a larger input may have a certificate too.
        int counted = (int) Math.min(rows, BlockCertificate.MAX_ROWS);
        return WideProver.certificateBytes(
                counted, dimensions, ProofBudget.of(effort).boundWork());
    }

    /**
     * What anyone needs to check the bound.
     *
     * @param duals one for each row of the points that were solved
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Certificate(double price, double[] duals) {}
}
