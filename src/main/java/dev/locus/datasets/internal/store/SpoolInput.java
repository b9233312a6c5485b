package dev.locus.datasets.internal.store;

import java.io.InputStream;
import java.util.Objects;

/** A range of a {@link Spool} as a stream. */
public final class SpoolInput extends InputStream {
    /** Enough for the header of a page or a block. It doubles while small reads go on, as a decoder's do. */
    private static final int FIRST_READ_AHEAD = 256;

    private static final int LONGEST_READ_AHEAD = 8 << 10;

    private final Spool spool;
    private final long end;
    private byte[] ahead = {};
    private long aheadStart;
    private long aheadEnd;
    private long position;

    /** @throws IndexOutOfBoundsException if the range is not all there */
    public SpoolInput(Spool spool, long start, long length) {
        this.spool = spool;
        position = Objects.checkFromToIndex(start, start + length, spool.size());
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
            readAhead();
        }
        return ahead[(int) (position++ - aheadStart)] & 0xFF;
    }

    @Override
    public int read(byte[] target, int offset, int length) {
        int count = (int) Math.min(length, remaining());
        if (count == 0) {
            return length == 0 ? 0 : -1;
        }
        if (position >= aheadEnd && count < FIRST_READ_AHEAD) {
            readAhead();
        }
        int known = (int) Math.max(0, Math.min(count, aheadEnd - position));
        if (known > 0) {
            System.arraycopy(ahead, (int) (position - aheadStart), target, offset, known);
        }
        if (known < count) {
            spool.read(position + known, target, offset + known, count - known);
        }
        position += count;
        return count;
    }

    @Override
    public long skip(long count) {
        long skipped = Math.max(0, Math.min(count, remaining()));
        position += skipped;
        return skipped;
    }

    private void readAhead() {
        if (ahead.length == 0 || (position == aheadEnd && ahead.length < LONGEST_READ_AHEAD)) {
            ahead = new byte[Math.max(FIRST_READ_AHEAD, 2 * ahead.length)];
        }
        aheadStart = position;
        aheadEnd = Math.min(end, position + ahead.length);
        spool.read(position, ahead, 0, (int) (aheadEnd - aheadStart));
    }
}
