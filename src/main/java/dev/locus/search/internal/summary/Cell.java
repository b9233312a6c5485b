package dev.locus.search.internal.summary;

/** The rows at the positions {@code from..to} of a {@link RowOrder}, with the place at which they would be cut. */
record Cell(int from, int to, double error, int axis, double cut) {
    int size() {
        return to - from;
    }

    boolean isPartedAt(int middle) {
        return middle > from && middle < to;
    }
}
