package dev.locus.datasets.internal.arrow;

import java.nio.ByteBuffer;

/** A buffer of bits, with the lowest of each byte first. */
final class Bits {
    private final BufferInput bytes;
    private int current;
    private int left;

    Bits(BufferInput bytes) {
        this.bytes = bytes;
    }

    boolean peek() {
        if (left == 0) {
            ByteBuffer next = bytes.next(1);
            current = next.get(next.position());
            left = Byte.SIZE;
        }
        return (current & 1) == 1;
    }

    boolean next() {
        boolean bit = peek();
        current >>= 1;
        left--;
        return bit;
    }

    /** Passes over bits as long as they equal the next, and returns their number, from 1 to the most. */
    int passRun(int most) {
        boolean bit = peek();
        int length = 0;
        while (length < most && peek() == bit) {
            int same = Integer.numberOfTrailingZeros(bit ? ~current : current);
            int step = Math.min(Math.min(same, left), most - length);
            current >>= step;
            left -= step;
            length += step;
        }
        return length;
    }

    void pass(long count) {
        for (long done = 0; done < count; ) {
            done += passRun((int) Math.min(count - done, Integer.MAX_VALUE));
        }
    }
}
