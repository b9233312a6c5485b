package dev.locus.geometry.internal;

/** Where narrow rows end and wide ones begin. On a wide row, the work for its values outweighs that for the row itself. */
public final class Widths {
    public static final int MIN_WIDE_DIMENSIONS = 24;

    private Widths() {}
}
