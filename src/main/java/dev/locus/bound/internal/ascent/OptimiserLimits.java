package dev.locus.bound.internal.ascent;

/**
 * The limits that keep the optimiser's memory linear. At a limit the bound stays valid, but stops getting tighter.
 *
 * @param cells of the model
 * @param entries of all the constraints' lists of cells
 */
record OptimiserLimits(int cells, long entries) {
    /** What a constraint takes beside its list, in entries. */
    static final int ENTRIES_PER_CONSTRAINT = 20;

    /** Room for a fine model when centres are few, and for one that proves 5 % in the plane when they are many. */
    private static final long BASE_CELLS = 1 << 16;

    private static final long CELLS_PER_CENTER = 40;
    private static final long BASE_ENTRIES = 3_000_000;
    private static final long ENTRIES_PER_CENTER = 1500;

    /** A small input needs no more than this, however small the gap to be proven. */
    private static final long MOST_ENTRIES_PER_ROW = 2000;

    /** A cell's moments, two models of it, and its part of the optimiser's vectors. */
    private static final long BYTES_PER_CELL = 520;

    /** An index and a distance, in the lists of this round and of the last. */
    private static final long BYTES_PER_ENTRY = 24;

    static OptimiserLimits of(int rows, long centers) {
        return new OptimiserLimits(
                (int) Math.min(rows, BASE_CELLS + CELLS_PER_CENTER * centers),
                Math.min(
                        MOST_ENTRIES_PER_ROW * rows, BASE_ENTRIES + ENTRIES_PER_CENTER * Math.min(centers, rows / 20)));
    }

    long bytes() {
        return cells * BYTES_PER_CELL + entries * BYTES_PER_ENTRY;
    }
}
