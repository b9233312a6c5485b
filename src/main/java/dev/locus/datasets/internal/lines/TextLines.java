package dev.locus.datasets.internal.lines;

import dev.locus.datasets.DatasetException;
import dev.locus.datasets.internal.ReadContext;
import dev.locus.datasets.internal.io.Encodings;
import dev.locus.datasets.internal.io.PeekableInput;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The lines of a text, with any line end, for the formats that have a syntax of their own. */
final class TextLines {
    /** A line is held as bytes, as a string, and in the pieces that it is split into. */
    private static final int HEAP_PER_BYTE = 8;

    private final PeekableInput source;
    private final ReadContext context;
    private byte[] buffer = {};
    private int position;
    private int limit;
    private boolean afterCarriageReturn;
    private boolean indented;
    private int line;

    TextLines(PeekableInput source, ReadContext context) {
        this.source = source;
        this.context = context;
    }

    /** The next line that is not blank, without outer spaces; null at the end. */
    @Nullable
    String next() throws IOException {
        int length = 0;
        while (position + length < limit || refill()) {
            byte next = buffer[position + length];
            if (next != '\n' && next != '\r') {
                length++;
                continue;
            }
            boolean secondHalf = next == '\n' && afterCarriageReturn && length == 0;
            afterCarriageReturn = next == '\r';
            String text = secondHalf ? "" : take(length);
            position++;
            length = 0;
            if (!text.isEmpty()) {
                return text;
            }
        }
        String last = take(length);
        return last.isEmpty() ? null : last;
    }

    /** The number of the line that was returned last, from 1. */
    int line() {
        return line;
    }

    /** Whether that line started with a space. */
    boolean wasIndented() {
        return indented;
    }

    /** A refusal of that line. The message reads: Line 7 <em>complaint</em>. */
    DatasetException malformed(String complaint) {
        return DatasetException.malformed("Line " + line + " " + complaint).at(line, 0);
    }

    private String take(int length) {
        context.limits().checkRecord(length, ++line);
        String text = Encodings.decode(buffer, position, length, context);
        position += length;
        indented = text.startsWith(" ");
        // Only ASCII's blanks go: a no-break space can be a word of a vocabulary.
        return text.trim();
    }

    private boolean refill() throws IOException {
        int kept = limit - position;
        context.limits().checkRecord(kept, line + 1);
        int capacity = Math.max(Math.max(1 << 13, buffer.length), 2 * kept);
        context.reserve((long) HEAP_PER_BYTE * (capacity - buffer.length));
        buffer = Arrays.copyOfRange(buffer, position, position + capacity);
        position = 0;
        limit = kept + source.readNBytes(buffer, kept, capacity - kept);
        return limit > kept;
    }
}
