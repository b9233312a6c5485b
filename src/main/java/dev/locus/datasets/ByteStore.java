package dev.locus.datasets;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/** Bytes of unknown number, kept in chunks so that growing never copies them. */
final class ByteStore {
    /** A multiple of every number's size, so that none straddles two chunks. */
    private static final int CHUNK = 1 << 15;

    private final Reading reading;
    private final ByteOrder order;
    private final List<ByteBuffer> chunks = new ArrayList<>();
    private long size;

    ByteStore(Reading reading, ByteOrder order) {
        this.reading = reading;
        this.order = order;
    }

    ByteStore(Reading reading) {
        this(reading, ByteOrder.LITTLE_ENDIAN);
    }

    long size() {
        return size;
    }

    void add(byte[] bytes) {
        for (int done = 0; done < bytes.length; ) {
            int length = Math.min(bytes.length - done, CHUNK - offset(size));
            tail().put(offset(size), bytes, done, length);
            done += length;
            size += length;
        }
    }

    void addInt(int value) {
        tail().putInt(offset(size), value);
        size += Integer.BYTES;
    }

    /** Reads until the store has the given size or the stream ends. Memory is taken only as bytes arrive. */
    void fill(InputStream in, long wanted) throws IOException {
        while (size < wanted) {
            int count = in.read(tail().array(), offset(size), (int) Math.min(wanted - size, CHUNK - offset(size)));
            if (count < 0) {
                return;
            }
            size += count;
        }
    }

    /** The chunk that holds a position, at {@link #offset}. */
    ByteBuffer chunk(long position) {
        return chunks.get((int) (position / CHUNK));
    }

    static int offset(long position) {
        return (int) (position & (CHUNK - 1));
    }

    int intAt(int index) {
        long position = (long) index * Integer.BYTES;
        return chunk(position).getInt(offset(position));
    }

    byte[] copy(long from, int length) {
        var bytes = new byte[length];
        for (int done = 0; done < length; ) {
            int part = Math.min(length - done, CHUNK - offset(from + done));
            chunk(from + done).get(offset(from + done), bytes, done, part);
            done += part;
        }
        return bytes;
    }

    byte[] toBytes() {
        reading.reserve(size);
        return copy(0, (int) size);
    }

    int[] toInts() {
        reading.reserve(size);
        var ints = new int[(int) (size / Integer.BYTES)];
        for (int index = 0; index < ints.length; index++) {
            ints[index] = intAt(index);
        }
        return ints;
    }

    /** Gives the memory back. The store is of no use afterwards. */
    void discard() {
        reading.free((long) CHUNK * chunks.size());
        chunks.clear();
    }

    private ByteBuffer tail() {
        if (size == (long) CHUNK * chunks.size()) {
            reading.reserve(CHUNK);
            chunks.add(ByteBuffer.allocate(CHUNK).order(order));
        }
        return chunk(size);
    }
}
