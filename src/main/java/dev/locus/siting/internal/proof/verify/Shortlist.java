package dev.locus.siting.internal.proof.verify;

import dev.locus.bound.internal.common.ProofContext;

/**
 * The clients that matter in an area. Any other is out of reach there, or has no profit left under every surcharge from
 * {@code leastSurcharge} up. So no gain in the area may be computed with a lower surcharge.
 */
@SuppressWarnings("ArrayRecordComponent")
public record Shortlist(int[] clients, double leastSurcharge) {
    static Shortlist ofAll(ServiceTerms terms, ProofContext context) {
        return new Shortlist(terms.allClients(context), terms.minLoad > 0 ? Double.NEGATIVE_INFINITY : 0);
    }

    /** Whether a client can be left out. One whose profit is not a number stays, and spoils the bound. */
    boolean excludes(double profit, double load) {
        return profit <= (load > 0 ? leastSurcharge * load : 0) && profit > Double.NEGATIVE_INFINITY;
    }
}
