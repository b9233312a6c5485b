package dev.locus.search.internal.loop;

import dev.locus.geometry.Points;

/** Tells the jobs that are arranged for many threads from those that are too small to repay it. */
public final class JobSize {
    private static final int LARGE_VALUES = 500_000;

    private JobSize() {}

    public static boolean isLarge(Points rows) {
        return rows.valueCount() >= LARGE_VALUES;
    }
}
