package dev.locus.web;

import dev.locus.web.problem.ProblemException;
import dev.locus.web.problem.ProblemType;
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
final class GzipInput extends GZIPInputStream {
    private static final int BUFFER_BYTES = 32 << 10;

    private GzipInput(InputStream compressed) throws IOException {
        super(compressed, BUFFER_BYTES);
        inf.end();
        inf = new OffHeapInflater();
    }

    /** Closing the result frees the inflater, and leaves the source open. */
    static GzipInput of(InputStream compressed) throws IOException {
        try {
            return new GzipInput(new Source(compressed));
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

    private static ProblemException damaged() {
        return new ProblemException(
                ProblemType.MALFORMED_FILE, "The gzip data is damaged or cut short. Send it again.");
    }

    /** Claims to have more, or the later members of a file would be dropped when they are late to arrive. */
    private static final class Source extends FilterInputStream {
        Source(InputStream compressed) {
            super(compressed);
        }

        @Override
        public int available() {
            return 1;
        }
    }

    private static final class OffHeapInflater extends Inflater {
        private final ByteBuffer input = ByteBuffer.allocateDirect(BUFFER_BYTES);
        private final ByteBuffer output = ByteBuffer.allocateDirect(BUFFER_BYTES);

        OffHeapInflater() {
            super(true);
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
