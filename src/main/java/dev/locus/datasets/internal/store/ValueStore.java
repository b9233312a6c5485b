package dev.locus.datasets.internal.store;

/** One column's numbers by row, NaN where none was set. They are kept in chunks of consecutive rows. */
public abstract sealed class ValueStore permits HeapValues, SpilledValues {
    static final int SHIFT = 9;
    public static final int CHUNK = 1 << SHIFT;

    /** The chunk that holds a row. It may end before the row, and is valid until the next call. */
    abstract double[] chunkOf(int row);

    public abstract void set(int row, double value);

    /** Whether it keeps its numbers in single precision. */
    public abstract boolean holdsFloats();

    /** Frees what it has reserved for the dataset's array, which is about to be allocated. */
    public abstract void releaseClaim();

    public abstract void discard();

    public double get(int row) {
        double[] chunk = chunkOf(row);
        int at = row & (CHUNK - 1);
        return at < chunk.length ? chunk[at] : Double.NaN;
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

    /** The same into floats. */
    public void copy(int from, int to, float[] target, int start, int stride) {
        double[] chunk = chunkOf(from);
        int first = from & (CHUNK - 1);
        for (int index = 0; index < to - from; index++) {
            target[start + index * stride] = (float) chunk[first + index];
        }
    }
}
