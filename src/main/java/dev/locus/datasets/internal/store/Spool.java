package dev.locus.datasets.internal.store;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.locus.datasets.DatasetException;
import dev.locus.datasets.internal.ReadContext;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Bytes that are appended, and then read in any order. All but the latest are in a temporary file. */
public final class Spool implements AutoCloseable {
    /** Up to this many bytes need no file. */
    private static final int LONGEST_TAIL = 1 << 21;

    /** The JDK passes each transfer through a buffer off the heap, of the same size, which the thread then keeps. */
    private static final int LONGEST_TRANSFER = 1 << 17;

    private final ReadContext context;
    private @Nullable FileChannel file;
    private long written;
    private byte[] tail = {};
    private int tailLength;

    public Spool(ReadContext context) {
        this.context = context;
    }

    public long size() {
        return written + tailLength;
    }

    public void append(byte[] bytes, int length) {
        for (int done = 0; done < length; ) {
            int part = Math.min(length - done, room());
            System.arraycopy(bytes, done, tail, tailLength, part);
            tailLength += part;
            done += part;
        }
    }

    public void appendAll(InputStream in) throws IOException {
        for (int count = 0; count >= 0; ) {
            tailLength += count;
            int room = room();
            count = in.read(tail, tailLength, room);
        }
    }

    /** Throws an {@link IndexOutOfBoundsException} unless the bytes are all there. */
    public void read(long position, byte[] target, int offset, int length) {
        Objects.checkFromToIndex(position, position + length, size());
        int inFile = (int) Math.max(0, Math.min(length, written - position));
        try {
            for (int done = 0; done < inFile; ) {
                var part = ByteBuffer.wrap(target, offset + done, Math.min(inFile - done, LONGEST_TRANSFER));
                int count = Objects.requireNonNull(file).read(part, position + done);
                if (count < 0) {
                    throw new EOFException();
                }
                done += count;
            }
        } catch (IOException failure) {
            throw noRoom(failure);
        }
        if (inFile < length) {
            System.arraycopy(tail, (int) (position + inFile - written), target, offset + inFile, length - inFile);
        }
    }

    @Override
    public void close() throws IOException {
        context.free(tail.length);
        tail = new byte[0];
        if (file != null) {
            file.close();
        }
    }

    /** Makes room in the tail, and returns how much there is. */
    private int room() {
        if (tailLength == LONGEST_TAIL) {
            flush();
        } else if (tailLength == tail.length) {
            int length = Math.max(1 << 13, 4 * tail.length);
            context.reserve(length - tail.length);
            tail = Arrays.copyOf(tail, length);
        }
        return tail.length - tailLength;
    }

    private void flush() {
        try {
            if (file == null) {
                file = FileChannel.open(Files.createTempFile("locus-", ".spool"), READ, WRITE, DELETE_ON_CLOSE);
            }
            for (int done = 0; done < tailLength; ) {
                done += file.write(ByteBuffer.wrap(tail, done, Math.min(tailLength - done, LONGEST_TRANSFER)));
            }
        } catch (IOException failure) {
            throw noRoom(failure);
        }
        written += tailLength;
        tailLength = 0;
    }

    private static DatasetException noRoom(IOException cause) {
        var refusal = DatasetException.tooLarge("A file of this size passes through the server's temporary folder,"
                + " which is full or cannot be written. Send less, or point java.io.tmpdir to a folder with room.");
        refusal.initCause(cause);
        return refusal;
    }
}
