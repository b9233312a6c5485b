package dev.locus.datasets.internal.store;

import dev.locus.datasets.internal.ReadContext;
import java.util.Arrays;

/** Numbers that are all on the heap, as doubles. Chunks are made on first use: a text column takes none. */
public final class HeapValues extends ValueStore {
    /** An array's header, and the references to it. */
    private static final int CHUNK_OVERHEAD = 32;

    private static final double[] NONE = {};

    private final ReadContext context;
    private double[][] chunks = {};
    private long bytes;

    /** The chunk that was written last, and its first row. */
    private double[] open = NONE;

    private int openRow;

    public HeapValues(ReadContext context) {
        this.context = context;
    }

    @Override
    public void set(int row, double value) {
        if (row < openRow || row - openRow >= open.length) {
            openRow = row & -CHUNK;
            open = row - openRow < chunkOf(row).length ? chunkOf(row) : grow(row);
        }
        open[row - openRow] = value;
    }

    @Override
    public boolean holdsFloats() {
        return false;
    }

    @Override
    public void releaseClaim() {
        // Its memory is in use, and no mere claim.
    }

    @Override
    public void discard() {
        context.free(bytes);
        bytes = 0;
        chunks = new double[0][];
        open = NONE;
    }

    @Override
    double[] chunkOf(int row) {
        int index = row >>> SHIFT;
        return index < chunks.length ? chunks[index] : NONE;
    }

    private double[] grow(int row) {
        int index = row >>> SHIFT;
        if (index >= chunks.length) {
            int known = chunks.length;
            int length = index + index / 2 + 1;
            take((long) Long.BYTES * (length - known));
            chunks = Arrays.copyOf(chunks, length);
            Arrays.fill(chunks, known, length, NONE);
        }
        double[] old = chunks[index];
        // The first chunk starts small, or a few rows of thousands of columns would take tens of megabytes.
        int length = Math.min(CHUNK, 2 * row + 8);
        take((long) Double.BYTES * (length - old.length) + CHUNK_OVERHEAD);
        chunks[index] = Arrays.copyOf(old, length);
        Arrays.fill(chunks[index], old.length, length, Double.NaN);
        return chunks[index];
    }

    private void take(long more) {
        context.reserve(more);
        bytes += more;
    }
}
