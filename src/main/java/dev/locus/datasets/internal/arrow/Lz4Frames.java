package dev.locus.datasets.internal.arrow;

import dev.locus.datasets.internal.ReadContext;
import dev.locus.datasets.internal.store.SpoolInput;
import dev.locus.datasets.internal.typed.Codecs;
import dev.locus.datasets.internal.typed.Damage;
import dev.locus.datasets.internal.typed.ReusedBuffer;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.apache.commons.codec.digest.XXHash32;

/**
 * LZ4's frame format, around a library's decoder of single blocks. pyarrow links each block to the one before it. Of the
 * libraries in pure Java only Commons Compress reads that, a byte at a time, and takes minutes for a large file.
 */
@SuppressWarnings("ByteBufferBackingArray") // A ReusedBuffer starts at the start of its array.
final class Lz4Frames extends InputStream {
    private static final int MAGIC = 0x184D2204;

    /** The bits of a frame's flags. */
    private static final int VERSION_AND_DICTIONARY = 0xC1;

    private static final int FIRST_VERSION = 0x40;
    private static final int INDEPENDENT_BLOCKS = 0x20;
    private static final int BLOCK_CHECKSUMS = 0x10;
    private static final int CONTENT_SIZE = 0x08;
    private static final int CONTENT_CHECKSUM = 0x04;

    /** How far back a block may refer. */
    private static final int HISTORY = 1 << 16;

    /** A count of literals this high goes on in further bytes, until one is below {@link #FULL_BYTE}. */
    private static final int FULL_NIBBLE = 15;

    private static final int FULL_BYTE = 255;

    /** Room before a block for the history, and for the bytes that count it. */
    private static final int ROOM = HISTORY + HISTORY / FULL_BYTE + 2;

    private final SpoolInput in;
    private final long contentLength;
    private final Codecs codecs;
    private final ReusedBuffer packed;
    private final ReusedBuffer unpacked;
    private final XXHash32 checksum = new XXHash32();
    private ByteBuffer block = ByteBuffer.allocate(0);
    private boolean inFrame;
    private int flags;
    private int longestBlock;

    /** @param contentLength of all frames together, and so a bound on that of a block */
    Lz4Frames(SpoolInput in, long contentLength, Codecs codecs, ReadContext context) {
        this.in = in;
        this.contentLength = contentLength;
        this.codecs = codecs;
        packed = new ReusedBuffer(context);
        unpacked = new ReusedBuffer(context);
    }

    @Override
    public int read() {
        return hasMore() ? block.get() & 0xFF : -1;
    }

    @Override
    public int read(byte[] target, int offset, int length) {
        if (!hasMore()) {
            return length == 0 ? 0 : -1;
        }
        int count = Math.min(length, block.remaining());
        block.get(target, offset, count);
        return count;
    }

    @Override
    public void close() {
        packed.close();
        unpacked.close();
    }

    private boolean hasMore() {
        while (!block.hasRemaining() && (inFrame || in.remaining() > 0)) {
            if (inFrame) {
                readBlock();
            } else {
                beginFrame();
            }
        }
        return block.hasRemaining();
    }

    private void beginFrame() {
        int magic = nextInt();
        flags = in.read();
        int sizeCode = (in.read() >> 4) & 7;
        Damage.unless(
                magic == MAGIC && (flags & VERSION_AND_DICTIONARY) == FIRST_VERSION, "compressed data is not LZ4");
        longestBlock = (int) Math.min(contentLength, 1 << (8 + 2 * sizeCode));
        in.skip((has(CONTENT_SIZE) ? Long.BYTES : 0) + 1);
        block.limit(0);
        checksum.reset();
        inFrame = true;
    }

    private void readBlock() {
        int header = nextInt();
        if (header == 0) {
            inFrame = false;
            Damage.unless(
                    !has(CONTENT_CHECKSUM) || nextInt() == (int) checksum.getValue(),
                    "compressed data has the wrong checksum");
            return;
        }
        int length = header & Integer.MAX_VALUE;
        Damage.unless(length <= in.remaining(), "compressed data ends early");
        byte[] bytes = packed.sized((long) ROOM + length).array();
        in.read(bytes, ROOM, length);
        int history = has(INDEPENDENT_BLOCKS) ? 0 : Math.min(HISTORY, block.limit());
        int historyStart = block.limit() - history;
        ByteBuffer target = unpacked.sized((long) history + longestBlock);
        if (header < 0) {
            // The block is stored as it is.
            System.arraycopy(target.array(), historyStart, target.array(), 0, history);
            target.put(history, bytes, ROOM, length).limit(history + length);
        } else {
            int start = prependLiterals(bytes, target.array(), historyStart, history);
            target.limit(codecs.lz4UpTo(ByteBuffer.wrap(bytes, start, ROOM + length - start), target));
        }
        block = target.position(history);
        if (has(CONTENT_CHECKSUM)) {
            checksum.update(block.array(), history, block.remaining());
        }
        in.skip(has(BLOCK_CHECKSUMS) ? Integer.BYTES : 0);
    }

    /**
     * Makes the block at {@link #ROOM} stand alone: the history joins the literals that it starts with, and so is
     * decoded again before it. Returns where the block now starts.
     */
    private static int prependLiterals(byte[] bytes, byte[] earlier, int historyStart, int history) {
        int at = ROOM;
        int token = bytes[at++] & 0xFF;
        int literals = token >> 4;
        for (int more = literals == FULL_NIBBLE ? FULL_BYTE : 0; more == FULL_BYTE; literals += more) {
            more = bytes[at++] & 0xFF;
        }
        literals += history;
        at -= history;
        System.arraycopy(earlier, historyStart, bytes, at, history);
        if (literals >= FULL_NIBBLE) {
            bytes[--at] = (byte) ((literals - FULL_NIBBLE) % FULL_BYTE);
            int fullBytes = (literals - FULL_NIBBLE) / FULL_BYTE;
            Arrays.fill(bytes, at - fullBytes, at, (byte) FULL_BYTE);
            at -= fullBytes;
        }
        bytes[--at] = (byte) ((Math.min(literals, FULL_NIBBLE) << 4) | (token & 0xF));
        return at;
    }

    private boolean has(int flag) {
        return (flags & flag) != 0;
    }

    private int nextInt() {
        return packed.filled(in, Integer.BYTES).getInt();
    }
}
