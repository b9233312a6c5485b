package dev.locus.datasets.internal.table;

import dev.locus.datasets.internal.ReadContext;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Some of a table's rows. It asks for memory before it grows. */
final class RowSet {
    private final ReadContext context;
    private final BitSet rows = new BitSet(0);

    RowSet(ReadContext context) {
        this.context = context;
    }

    void add(int row) {
        if (row >= rows.size()) {
            // The set at least doubles.
            context.reserve(Math.max(rows.size(), row - rows.size()) / Byte.SIZE + Long.BYTES);
        }
        rows.set(row);
    }

    boolean contains(int row) {
        return rows.get(row);
    }

    IntStream stream() {
        return rows.stream();
    }

    void clear() {
        rows.clear();
    }
}
