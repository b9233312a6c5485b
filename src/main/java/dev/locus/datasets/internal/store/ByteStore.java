package dev.locus.datasets.internal.store;

import dev.locus.datasets.internal.ReadContext;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Bytes of unknown number, kept in chunks so that growing never copies them. */
@SuppressWarnings("ByteBufferBackingArray") // Each chunk wraps a whole array.
public final class ByteStore {
    /** A multiple of every number's size, so that none straddles two chunks. */
    private static final int CHUNK = 1 << 15;

    /** The first chunk starts small, or a few rows of thousands of columns would take hundreds of megabytes. */
    private static final int FIRST_CHUNK = 1 << 7;

    private final ReadContext context;
    private final List<ByteBuffer> chunks = new ArrayList<>();
    private long size;
    private long capacity;

    public ByteStore(ReadContext context) {
        this.context = context;
    }

    public long size() {
        return size;
    }

    void add(byte[] bytes) {
        for (int done = 0; done < bytes.length; ) {
            ByteBuffer tail = tail();
            int length = (int) Math.min(bytes.length - done, capacity - size);
            tail.put(offset(size), bytes, done, length);
            done += length;
            size += length;
        }
    }

    public void addInt(int value) {
        tail().putInt(offset(size), value);
        size += Integer.BYTES;
    }

    /** Reads until the store has the given size or the stream ends. Memory is taken only as bytes arrive. */
    public void fill(InputStream in, long wanted) throws IOException {
        while (size < wanted) {
            ByteBuffer tail = tail();
            int count = in.read(tail.array(), offset(size), (int) (Math.min(wanted, capacity) - size));
            if (count < 0) {
                return;
            }
            size += count;
        }
    }

    /** The chunk that holds a position, at {@link #offset}. */
    private ByteBuffer chunk(long position) {
        return chunks.get((int) (position / CHUNK));
    }

    private static int offset(long position) {
        return (int) (position & (CHUNK - 1));
    }

    int intAt(int index) {
        long position = (long) index * Integer.BYTES;
        return chunk(position).getInt(offset(position));
    }

    byte[] copy(long from, int length) {
        var bytes = new byte[length];
        copy(from, bytes, length);
        return bytes;
    }

    public void copy(long from, byte[] bytes, int length) {
        for (int done = 0; done < length; ) {
            int part = Math.min(length - done, CHUNK - offset(from + done));
            chunk(from + done).get(offset(from + done), bytes, done, part);
            done += part;
        }
    }

    byte[] toBytes() {
        context.reserve(size);
        return copy(0, (int) size);
    }

    public int[] toInts() {
        context.reserve(size);
        var ints = new int[(int) (size / Integer.BYTES)];
        for (int index = 0; index < ints.length; index++) {
            ints[index] = intAt(index);
        }
        return ints;
    }

    /** Gives the memory back. The store is of no use afterwards. */
    public void discard() {
        context.free(capacity);
        capacity = 0;
        chunks.clear();
    }

    private ByteBuffer tail() {
        if (size == capacity) {
            int more = (int) Math.min(CHUNK, Math.max(FIRST_CHUNK, capacity));
            context.reserve(more);
            byte[] earlier = capacity > 0 && capacity < CHUNK ? chunks.remove(0).array() : new byte[0];
            chunks.add(ByteBuffer.wrap(Arrays.copyOf(earlier, earlier.length + more))
                    .order(ByteOrder.LITTLE_ENDIAN));
            capacity += more;
        }
        return chunk(size);
    }
}
