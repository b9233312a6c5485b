package dev.locus.search.internal.summary;

import dev.locus.geometry.Points;
import java.util.Arrays;

/** Tells cheaply whether rows repeat. A move of a single row cannot shift a heap of equal ones, so heaps are collapsed. */
public final class Duplicates {
    /** The odd multiplier of Fibonacci hashing. */
    private static final long MIXER = 0x9E3779B97F4A7C15L;

    private Duplicates() {}

    /** Whether at most half of the rows are distinct, as far as their hashes tell. */
    public static boolean abound(Points rows) {
        var hashes = new long[rows.size()];
        var values = new double[rows.dimensions()];
        for (int row = 0; row < hashes.length; row++) {
            rows.copyRow(row, values, 0);
            hashes[row] = hash(values);
        }
        Arrays.sort(hashes);
        int distinct = 1;
        for (int i = 1; i < hashes.length; i++) {
            distinct += hashes[i] == hashes[i - 1] ? 0 : 1;
        }
        return distinct <= hashes.length / 2;
    }

    private static long hash(double[] values) {
        long hash = 0;
        for (double value : values) {
            hash = (Long.rotateLeft(hash, 23) + Double.doubleToRawLongBits(value) + 1) * MIXER;
        }
        return hash;
    }
}
