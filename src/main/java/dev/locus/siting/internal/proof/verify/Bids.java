package dev.locus.siting.internal.proof.verify;

import org.jspecify.annotations.Nullable;

/**
 * What each client offers for being served.
 *
 * @param margins by how much each bid may yet rise, for shortlists that must stay complete meanwhile; null for none
 */
@SuppressWarnings("ArrayRecordComponent")
public record Bids(double[] amounts, double @Nullable [] margins) {
    public double margin(int client) {
        return margins == null ? 0 : margins[client];
    }
}
