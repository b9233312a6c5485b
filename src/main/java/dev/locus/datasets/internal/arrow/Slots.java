package dev.locus.datasets.internal.arrow;

import dev.locus.datasets.internal.typed.CellSink;

/** The places of an array, in order. A null has one too, which holds anything. */
interface Slots {
    /** Hands the next values to a sink. */
    void copy(int count, CellSink sink);

    void pass(long count);
}
