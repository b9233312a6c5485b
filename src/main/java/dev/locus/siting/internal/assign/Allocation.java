package dev.locus.siting.internal.assign;

import java.util.List;

/**
 * Where the rows go.
 *
 * @param labels the centre that has the largest part of each row
 * @param pieces the other parts of the rows that are split, in the order of the rows
 */
@SuppressWarnings("ArrayRecordComponent")
public record Allocation(int[] labels, List<Piece> pieces) {
    /** A share of a row, above 0 and below 1. */
    public record Piece(int row, int center, double share) {}

    public static Allocation whole(int[] labels) {
        return new Allocation(labels, List.of());
    }
}
