package dev.locus.datasets.internal.store;

import dev.locus.datasets.internal.ReadContext;
import java.util.Arrays;

/** One column's numbers by row, NaN where none was set. Chunks are made on first use: a text column takes none. */
public final class ValueStore {
    private static final int SHIFT = 9;
    public static final int CHUNK = 1 << SHIFT;

    /** An array's header, and the references to it. */
    private static final int CHUNK_OVERHEAD = 32;

    private static final double[] NONE = {};

    private final ReadContext context;
    private double[][] chunks = {};
    private long bytes;

    /** The chunk that was written last, and its first row. */
    private double[] open = NONE;

    private int openRow;

    public ValueStore(ReadContext context) {
        this.context = context;
    }

    public double get(int row) {
        double[] chunk = chunkOf(row);
        int at = row & (CHUNK - 1);
        return at < chunk.length ? chunk[at] : Double.NaN;
    }

    public void set(int row, double value) {
        if (row < openRow || row - openRow >= open.length) {
            openRow = row & -CHUNK;
            open = row - openRow < chunkOf(row).length ? chunkOf(row) : grow(row);
        }
        open[row - openRow] = value;
    }

    /** The first row of a range that has no value; the range's end if all have. */
    public int nextGap(int from, int to) {
        int row = from;
        while (row < to) {
            double[] chunk = chunkOf(row);
            int at = row & (CHUNK - 1);
            int start = row - at;
            while (at < chunk.length && !Double.isNaN(chunk[at])) {
                at++;
            }
            row = start + at;
            if (at < CHUNK) {
                break;
            }
        }
        return Math.min(row, to);
    }

    /** Copies rows that all have values and lie in one chunk, to every {@code stride}-th place from {@code start}. */
    public void copy(int from, int to, double[] target, int start, int stride) {
        double[] chunk = chunkOf(from);
        int first = from & (CHUNK - 1);
        for (int index = 0; index < to - from; index++) {
            target[start + index * stride] = chunk[first + index];
        }
    }

    public void discard() {
        context.free(bytes);
        bytes = 0;
        chunks = new double[0][];
        open = NONE;
    }

    private double[] chunkOf(int row) {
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
