package dev.locus.datasets.internal.io;

import dev.locus.datasets.DatasetException;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.DataFormatException;
import java.util.zip.GZIPInputStream;
import java.util.zip.Inflater;
import java.util.zip.ZipException;

/**
 * Inflates gzip without holding off the collector. Before Java 22 no collection can start while zlib works on a heap
 * array, so a few gzipped uploads at once could end in an OutOfMemoryError on a heap full of garbage.
 */
public final class GzipInput extends GZIPInputStream {
    /** The size of each buffer, of which one is on the heap. */
    public static final int BUFFER_BYTES = 32 << 10;

    /** How many bytes {@link #recognises} needs. */
    public static final int SIGNATURE_LENGTH = 2;

    /** The buffers off the heap. Only the collector frees them, so streams that follow one another share them. */
    public static final class Buffers {
        private final ByteBuffer input = ByteBuffer.allocateDirect(BUFFER_BYTES);
        private final ByteBuffer output = ByteBuffer.allocateDirect(BUFFER_BYTES);
    }

    private GzipInput(InputStream compressed, Buffers buffers) throws IOException {
        super(compressed, BUFFER_BYTES);
        inf.end();
        inf = new OffHeapInflater(buffers);
    }

    public static boolean recognises(byte[] start) {
        return start.length >= SIGNATURE_LENGTH
                && start[0] == (byte) GZIP_MAGIC
                && start[1] == (byte) (GZIP_MAGIC >> 8);
    }

    /** Damage is a {@link DatasetException}. Closing the result frees the inflater, and leaves the source open. */
    public static GzipInput of(InputStream compressed) throws IOException {
        return of(compressed, new Buffers());
    }

    public static GzipInput of(InputStream compressed, Buffers buffers) throws IOException {
        try {
            return new GzipInput(new AlwaysAvailable(compressed), buffers);
        } catch (ZipException | EOFException damaged) {
            throw damaged();
        }
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        try {
            return super.read(into, offset, length);
        } catch (ZipException | EOFException damaged) {
            throw damaged();
        }
    }

    @Override
    public void close() {
        inf.end();
    }

    private static DatasetException damaged() {
        return DatasetException.malformed("The gzip data is damaged or cut short. Send it again.");
    }

    /** Claims to have more, or the later members of a file would be dropped when they are late to arrive. */
    private static final class AlwaysAvailable extends FilterInputStream {
        AlwaysAvailable(InputStream compressed) {
            super(compressed);
        }

        @Override
        public int available() {
            return 1;
        }
    }

    private static final class OffHeapInflater extends Inflater {
        private final ByteBuffer input;
        private final ByteBuffer output;

        OffHeapInflater(Buffers buffers) {
            super(true);
            input = buffers.input;
            output = buffers.output;
        }

        @Override
        public void setInput(byte[] from, int offset, int length) {
            setInput(input.clear().put(from, offset, length).flip());
        }

        @Override
        public int inflate(byte[] into, int offset, int length) throws DataFormatException {
            int count = inflate(output.clear().limit(Math.min(length, BUFFER_BYTES)));
            output.flip().get(into, offset, count);
            return count;
        }
    }
}
