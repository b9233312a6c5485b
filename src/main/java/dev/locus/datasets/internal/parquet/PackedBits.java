package dev.locus.datasets.internal.parquet;

import dev.locus.datasets.internal.typed.Damage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Unsigned integers of one width in bits, end to end, with the lowest bit first. Also the other parts of a page. */
final class PackedBits {
    private final ByteBuffer bytes;
    private int width;
    private long bit;

    /** Reads a little-endian buffer from its position, without moving it. */
    PackedBits(ByteBuffer bytes, int width) {
        this.bytes = bytes;
        restart(width);
    }

    /** Cuts the next bytes off a buffer. */
    static ByteBuffer take(ByteBuffer from, int length) {
        Damage.unless(length >= 0 && length <= from.remaining(), "a page is shorter than its values");
        ByteBuffer part = from.slice(from.position(), length).order(ByteOrder.LITTLE_ENDIAN);
        from.position(from.position() + length);
        return part;
    }

    /** Reads an unsigned integer of seven bits to the byte. */
    static long varint(ByteBuffer from) {
        long value = 0;
        for (int shift = 0; shift < Long.SIZE; shift += 7) {
            byte next = from.get();
            value |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return value;
            }
        }
        throw new Damage("an integer is too long");
    }

    /** Goes on from where the buffer is now. */
    void restart(int newWidth) {
        Damage.unless(newWidth >= 0 && newWidth <= Long.SIZE, "a width in bits is not valid");
        width = newWidth;
        bit = (long) Byte.SIZE * bytes.position();
    }

    /** Moves the buffer past this many integers, or to its end: a writer may leave out the last ones' padding. */
    void moveBufferPast(long count) {
        bytes.position((int) Math.min(bytes.limit(), (bit + count * width + Byte.SIZE - 1) / Byte.SIZE));
    }

    int nextInt() {
        return (int) next();
    }

    long next() {
        int at = (int) (bit >>> 3);
        int shift = (int) bit & 7;
        bit += width;
        long value = 0;
        if (shift + width <= Long.SIZE && at <= bytes.limit() - Long.BYTES) {
            value = bytes.getLong(at) >>> shift;
        } else {
            for (int place = -shift; place < width && width > 0; place += Byte.SIZE) {
                long next = bytes.get(at++) & 0xFF;
                value |= place < 0 ? next >>> shift : next << place;
            }
        }
        return width == Long.SIZE ? value : value & ((1L << width) - 1);
    }
}
