package dev.locus.siting.internal.place;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The clients of one centre.
 *
 * @param shares of each that the centre serves; null where it serves all whole, as it does except on a summary
 */
@SuppressWarnings("ArrayRecordComponent")
public record Members(int[] rows, double @Nullable [] shares) {
    public static Members whole(int[] rows) {
        return new Members(rows, null);
    }

    public int size() {
        return rows.length;
    }

    public double share(int member) {
        return shares == null ? 1 : shares[member];
    }

    public boolean sameAs(Members other) {
        return Arrays.equals(rows, other.rows) && Arrays.equals(shares, other.shares);
    }
}
