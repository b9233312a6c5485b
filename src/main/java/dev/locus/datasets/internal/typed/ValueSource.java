package dev.locus.datasets.internal.typed;

import java.nio.ByteBuffer;

/** Values of one {@link ValueType}, in order, and with any encoding undone. */
public interface ValueSource {
    /** The most values that are asked for at once. */
    int BATCH = 1024;

    /**
     * The next values, end to end, from the position to the limit of a little-endian buffer on the heap. It is valid
     * until the next call, and the caller does not move it.
     *
     * @param count 1, unless the values are numbers of a fixed width
     */
    ByteBuffer next(int count);
}
