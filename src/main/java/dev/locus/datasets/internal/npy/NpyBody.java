package dev.locus.datasets.internal.npy;

import dev.locus.datasets.DatasetException;
import dev.locus.datasets.internal.Phrases;
import dev.locus.datasets.internal.ReadContext;
import dev.locus.datasets.internal.store.ByteStore;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/** An array's elements in the file's order, a block at a time. */
final class NpyBody {
    /** Few enough for the cache, and at least a row of the widest array. */
    private static final int BLOCK = 1 << 15;

    private final InputStream in;
    private final NpyHeader header;
    private final ByteStore ahead;
    private final ByteBuffer bytes;
    private final double[] block;
    private long position;

    NpyBody(InputStream in, NpyHeader header, ReadContext context) {
        this.in = in;
        this.header = header;
        ahead = new ByteStore(context);
        block = context.allocate((int) Math.min(header.rows() * header.columns(), Math.max(BLOCK, header.columns())));
        context.reserve((long) block.length * header.type().size());
        bytes = ByteBuffer.allocate(block.length * header.type().size()).order(header.order());
    }

    /** The most elements that {@link #next} gives. */
    int blockLength() {
        return block.length;
    }

    /** Waits for the first bytes, and keeps them for {@link #next}. */
    void await(long length) throws IOException {
        ahead.fill(in, length);
        if (ahead.size() < length) {
            throw wrongLength("only " + ahead.size());
        }
    }

    /** The next elements, in an array that the following call overwrites. */
    double[] next(int count) throws IOException {
        int length = count * header.type().size();
        int filled = (int) Math.max(0, Math.min(length, ahead.size() - position));
        ahead.copy(position, bytes.array(), filled);
        filled += in.readNBytes(bytes.array(), filled, length - filled);
        position += filled;
        if (filled < length) {
            throw wrongLength("only " + position);
        }
        header.type().read(bytes, block, 0, count);
        return block;
    }

    /** An element of the latest block, as an id. */
    String text(int index) {
        return header.type().text(bytes, index * header.type().size());
    }

    void requireEnd() throws IOException {
        ahead.discard();
        if (in.read() >= 0) {
            throw wrongLength("more");
        }
    }

    private DatasetException wrongLength(String following) {
        return DatasetException.malformed("The .npy header announces " + Phrases.count(header.bytes(), "byte")
                + ", but " + following + " follow. Send one whole array.");
    }
}
