package dev.locus.spark.internal.fit;

/**
 * How many rows the driver searches on. It depends on the centres and the dimensions, and never on the number of rows.
 *
 * @param asked by the user, or 0
 */
record SampleSizes(int dimensions, long bytesPerRow, int asked) {
    /** A mean of so many rows is off by half a per cent of their error, which the first step of the polish mends. */
    private static final int ROWS_PER_CENTER = 200;

    /** So many more values cost the search little. They help most where the centres are few or the rows narrow. */
    private static final int EXTRA_VALUES = 1 << 20;

    private static final int MIN_EXTRA_ROWS = 8000;

    /** The search then fits the 1 GB that a driver has by default. */
    private static final long MAX_BYTES = 256L << 20;

    /** With fewer, the search would place its centres by the sample's noise. This outranks the other limits. */
    private static final int MIN_ROWS_PER_CENTER = 16;

    /** The pilot only has to tell where the cost lies. */
    private static final int PILOT_THINNING = 4;

    /** A sample of this share of the right size is not worth drawing again. */
    private static final double ENOUGH = 2.0 / 3;

    /** Nearly sure to give some rows, although each is drawn by chance. */
    private static final int MIN_ROWS = 256;

    long forSearch(long centers) {
        long wanted = ROWS_PER_CENTER * centers + Math.max(MIN_EXTRA_ROWS, EXTRA_VALUES / dimensions);
        long size = asked > 0 ? asked : Math.min(wanted, MAX_BYTES / (bytesPerRow + Double.BYTES));
        return Math.max(size, Math.max(MIN_ROWS, MIN_ROWS_PER_CENTER * centers));
    }

    long forPilot(long centers) {
        return forSearch(centers) / PILOT_THINNING;
    }

    /** Whether a sample that was drawn for so many centres also serves for those that a price has opened. */
    boolean serves(long planned, long opened) {
        return forSearch(planned) >= ENOUGH * forSearch(opened);
    }
}
