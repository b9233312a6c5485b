package dev.locus.datasets.internal.store;

import java.io.InputStream;
import java.util.Objects;

/** A range of a {@link Spool} as a stream. */
public final class SpoolInput extends InputStream {
    /** Enough for the header of a page or a block. */
    private static final int READ_AHEAD = 256;

    private final Spool spool;
    private final long end;
    private final byte[] ahead = new byte[READ_AHEAD];
    private long aheadStart;
    private long aheadEnd;
    private long position;

    /** @throws IndexOutOfBoundsException if the range is not all there */
    public SpoolInput(Spool spool, long start, long length) {
        this.spool = spool;
        position = Objects.checkFromIndexSize(start, length, spool.size());
        end = start + length;
    }

    public long remaining() {
        return end - position;
    }

    /** The rest of the range, to be read without moving this stream. */
    public SpoolInput rest() {
        return part(0, remaining());
    }

    /** A part of the rest, likewise. */
    public SpoolInput part(long offset, long length) {
        return new SpoolInput(spool, position + Objects.checkFromIndexSize(offset, length, remaining()), length);
    }

    @Override
    public int read() {
        if (position == end) {
            return -1;
        }
        if (position >= aheadEnd) {
            aheadStart = position;
            aheadEnd = Math.min(end, position + READ_AHEAD);
            spool.read(position, ahead, 0, (int) (aheadEnd - aheadStart));
        }
        return ahead[(int) (position++ - aheadStart)] & 0xFF;
    }

    @Override
    public int read(byte[] target, int offset, int length) {
        int count = (int) Math.min(length, remaining());
        if (count == 0) {
            return length == 0 ? 0 : -1;
        }
        if (count == 1) {
            target[offset] = (byte) read();
        } else {
            spool.read(position, target, offset, count);
            position += count;
        }
        return count;
    }

    @Override
    public long skip(long count) {
        long skipped = Math.max(0, Math.min(count, remaining()));
        position += skipped;
        return skipped;
    }
}
