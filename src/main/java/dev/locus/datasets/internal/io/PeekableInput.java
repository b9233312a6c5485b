package dev.locus.datasets.internal.io;

import dev.locus.datasets.internal.ReadContext;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A stream that can be looked into before it is read, and that ends with a refusal at the size limit. */
public final class PeekableInput extends InputStream {
    /** Detection sees this much: a few rows of the widest table. */
    public static final int SAMPLE = 1 << 19;

    private static final int SMALLEST_BUFFER = 1 << 13;

    private final InputStream in;
    private final ReadContext context;
    private final boolean limited;
    private byte[] buffer = {};
    private int position;
    private int limit;
    private long count;

    /** Bytes that were made from others, which have been counted already, are not {@code limited}. */
    public PeekableInput(InputStream in, ReadContext context, boolean limited) {
        this.in = in;
        this.context = context;
        this.limited = limited;
    }

    /** The next bytes, each as one character; fewer at the end. */
    public String peekText(int length) throws IOException {
        int available = buffer(length);
        return new String(buffer, position, available, StandardCharsets.ISO_8859_1);
    }

    /** The next {@link #SAMPLE} bytes, without a last line that they cut off. */
    public byte[] peekLines() throws IOException {
        int available = buffer(SAMPLE);
        int length = available;
        while (available == SAMPLE && length > 0 && !isLineEnd(buffer[position + length - 1])) {
            length--;
        }
        context.reserve(available);
        return Arrays.copyOfRange(buffer, position, position + (length == 0 ? available : length));
    }

    public void skipLines(int lines) throws IOException {
        for (int skipped = 0; skipped < lines && buffer(1) == 1; ) {
            byte next = buffer[position++];
            if (next == '\r' && peekText(1).equals("\n")) {
                position++;
            }
            skipped += isLineEnd(next) ? 1 : 0;
        }
    }

    @Override
    public int read() throws IOException {
        return buffer(1) == 0 ? -1 : buffer[position++] & 0xFF;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        if (position == limit) {
            return length == 0 ? 0 : pull(target, offset, length);
        }
        int taken = Math.min(length, limit - position);
        System.arraycopy(buffer, position, target, offset, taken);
        position += taken;
        return taken;
    }

    /** Buffers as many of the wanted bytes as there are, and returns their number. */
    private int buffer(int wanted) throws IOException {
        while (limit - position < wanted) {
            if (limit == buffer.length) {
                int kept = limit - position;
                int capacity = Math.max(Math.max(SMALLEST_BUFFER, buffer.length), 2 * kept);
                context.reserve(capacity - buffer.length);
                buffer = Arrays.copyOfRange(buffer, position, position + capacity);
                position = 0;
                limit = kept;
            }
            int pulled = pull(buffer, limit, buffer.length - limit);
            if (pulled < 0) {
                break;
            }
            limit += pulled;
        }
        return Math.min(wanted, limit - position);
    }

    private int pull(byte[] target, int offset, int length) throws IOException {
        int pulled = in.read(target, offset, length);
        if (limited && pulled > 0) {
            count += pulled;
            context.limits().checkBytes(count);
        }
        return pulled;
    }

    private static boolean isLineEnd(byte b) {
        return b == '\n' || b == '\r';
    }
}
