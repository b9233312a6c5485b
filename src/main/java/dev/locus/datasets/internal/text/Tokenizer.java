package dev.locus.datasets.internal.text;

import static dev.locus.datasets.internal.grid.Grid.BLANKS;

import dev.locus.datasets.DatasetException;
import dev.locus.datasets.Quote;
import dev.locus.datasets.internal.LimitGuard;
import dev.locus.datasets.internal.ReadContext;
import dev.locus.datasets.internal.cell.EightBytes;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/**
 * Splits bytes into records and fields, by RFC 4180 with the liberties that real files take: any line end, spaces round
 * fields, a quote in the middle of a field, and runs of blanks as the delimiter. A field is a range of the buffer, so
 * that a number is never made a string.
 */
final class Tokenizer {
    private static final int BUFFER = 1 << 16;
    private static final int NEEDS_MORE = -1;
    private static final int NO_STRAY = -2;

    private final InputStream in;
    private final ReadContext context;
    private final LimitGuard limits;
    private final byte delimiter;
    private final boolean quoting;
    private final boolean[] endsField = new boolean[256];
    private final RecordWidths widths;
    private final StrayQuotes strayQuotes;
    private byte[] buffer;
    private int position;
    private int limit;
    private boolean exhausted;

    private int[] starts = new int[16];
    private int[] ends = new int[16];
    private boolean[] quoted = new boolean[16];
    private int fields;
    private int line;
    private int nextLine;
    private int breaksInQuotes;

    /** @param firstLine the number of the line that the stream starts with */
    Tokenizer(InputStream in, char delimiter, int firstLine, ReadContext context) {
        context.reserve(BUFFER + EightBytes.COUNT);
        this.in = in;
        this.context = context;
        this.limits = context.limits();
        this.delimiter = (byte) delimiter;
        quoting = context.options().quote() == Quote.DOUBLE;
        buffer = new byte[BUFFER + EightBytes.COUNT];
        widths = new RecordWidths(delimiter);
        strayQuotes = new StrayQuotes(context, delimiter, widths);
        nextLine = firstLine;
        endsField['\n'] = true;
        endsField['\r'] = true;
        endsField[delimiter] = true;
        endsField['\t'] |= delimiter == BLANKS;
    }

    /** Moves to the next record, and returns whether there is one. */
    boolean next() throws IOException {
        line = nextLine;
        while (position < limit || !exhausted) {
            int end = scanRecord();
            if (end != NEEDS_MORE) {
                limits.checkRecord(end - position, line);
                widths.add(buffer[position] == '#' ? 0 : fields);
                position = end;
                nextLine = line + breaksInQuotes + 1;
                return true;
            }
            refill();
        }
        return false;
    }

    int line() {
        return line;
    }

    /** Where the next record starts in the buffer. */
    int position() {
        return position;
    }

    /** Where the buffer's content ends. */
    int limit() {
        return limit;
    }

    int nextLine() {
        return nextLine;
    }

    /** Passes over lines that were read from the buffer directly. */
    void skipTo(int nextRecord, int lines) {
        position = nextRecord;
        nextLine += lines;
    }

    char delimiter() {
        return (char) delimiter;
    }

    /** Whether the record starts and ends as one without quotes and padding does. */
    boolean isBare() {
        return !quoted[0] && position - ends[fields - 1] <= 2 && (fields == 1 || starts[1] == ends[0] + 1);
    }

    int fields() {
        return fields;
    }

    /** It reaches {@link EightBytes#COUNT} bytes past every field. */
    byte[] buffer() {
        return buffer;
    }

    int start(int field) {
        return starts[field];
    }

    int end(int field) {
        return ends[field];
    }

    /** If so, each quote within the field's range is doubled. */
    boolean isQuoted(int field) {
        return quoted[field];
    }

    void discard() {
        context.free(buffer.length);
    }

    /** Returns where the next record starts. A record that the buffer cuts off is scanned anew after a refill. */
    private int scanRecord() {
        byte[] bytes = buffer;
        fields = 0;
        breaksInQuotes = 0;
        int at = position;
        while (true) {
            at = skipPadding(at);
            at = at < limit && bytes[at] == '"' && quoting ? scanQuoted(at) : scanBare(at);
            if (at == NEEDS_MORE) {
                return NEEDS_MORE;
            }
            if (delimiter == BLANKS) {
                at = skipPadding(at);
            }
            if (at == limit) {
                return exhausted ? limit : NEEDS_MORE;
            }
            if (bytes[at] == '\n') {
                return at + 1;
            }
            if (bytes[at] == '\r') {
                if (at + 1 == limit) {
                    return exhausted ? limit : NEEDS_MORE;
                }
                return bytes[at + 1] == '\n' ? at + 2 : at + 1;
            }
            if (delimiter != BLANKS) {
                at++;
            }
        }
    }

    private int scanBare(int start) {
        byte[] bytes = buffer;
        int at = start;
        while (true) {
            at = Math.min(limit, at + EightBytes.beforeDelimiter(EightBytes.load(bytes, at), delimiter));
            if (at == limit || endsField[bytes[at] & 0xFF]) {
                break;
            }
            at++;
        }
        int end = at;
        while (end > start && isPadding(bytes[end - 1])) {
            end--;
        }
        addField(start, end, false, at - start);
        return at;
    }

    private int scanQuoted(int quote) {
        byte[] bytes = buffer;
        int breaks = 0;
        for (int at = quote + 1; at < limit; at++) {
            if (bytes[at] == '\r' || (bytes[at] == '\n' && bytes[at - 1] != '\r')) {
                breaks++;
            } else if (bytes[at] == '"') {
                if (at + 1 < limit && bytes[at + 1] == '"') {
                    at++;
                } else {
                    return closeQuoted(quote, at, breaks);
                }
            }
        }
        if (!exhausted && limit - quote - 2 <= limits.maxCellLength()) {
            return NEEDS_MORE;
        }
        return scanUnclosed(quote, limit);
    }

    private int closeQuoted(int open, int close, int breaks) {
        int after = delimiter == BLANKS ? close + 1 : skipPadding(close + 1);
        if (after == limit || endsField[buffer[after] & 0xFF]) {
            int stray = breaks > 0 ? scanIfStray(open, close) : NO_STRAY;
            if (stray != NO_STRAY) {
                return stray;
            }
            breaksInQuotes += breaks;
            addField(open + 1, close, true, close - open - 1);
            return after;
        }
        for (int at = open; at < close; at++) {
            if (endsField[buffer[at] & 0xFF] && buffer[at] != BLANKS) {
                return scanUnclosed(open, close);
            }
        }
        // Such as "Big" Joe, from a writer that knows no quoting.
        return scanBare(open);
    }

    /** Reads a field whose quote is still open at the given place, if that quote is just a character. */
    private int scanUnclosed(int open, int reached) {
        int stray = scanIfStray(open, open);
        if (stray != NO_STRAY) {
            return stray;
        }
        limits.checkCell(reached - open - 2, line, fields + 1);
        throw unclosedQuote();
    }

    /** @param close the closing quote, or the opening one if there is none */
    private int scanIfStray(int open, int close) {
        if (close == open && strayQuotes.wasStrayIn(line)) {
            return scanBare(open);
        }
        int end = StrayQuotes.endOfLines(buffer, open, close, limit);
        int width = close > open && breaksInQuotes == 0 ? widths.ifQuoted(buffer, fields, close, limit, exhausted) : 0;
        if ((end == limit && !exhausted) || width == RecordWidths.CUT_OFF) {
            return NEEDS_MORE;
        }
        var quote = new StrayQuotes.Opening(open, fields, line, close, width);
        return breaksInQuotes == 0 && strayQuotes.isStray(buffer, position, end, quote) ? scanBare(open) : NO_STRAY;
    }

    private DatasetException unclosedQuote() {
        return DatasetException.malformed(
                        "The quote that opens column " + (fields + 1) + " in line " + line
                                + " is not closed at the field's end. Close it, and write a quote within it twice. If quotes are plain characters in this file, set quote=none.")
                .at(line, fields + 1);
    }

    private int skipPadding(int from) {
        int at = from;
        while (at < limit && isPadding(buffer[at])) {
            at++;
        }
        return at;
    }

    /** NUL pads fixed-width exports, and control-Z ends files from DOS. */
    private boolean isPadding(byte b) {
        return b <= ' ' && (b == ' ' || b == '\t' || b == 0 || b == 0x1A) && (b != delimiter || b == BLANKS);
    }

    private void addField(int start, int end, boolean inQuotes, int length) {
        limits.checkCell(length, line, fields + 1);
        if (fields == starts.length) {
            // One field more than the limit may be the empty one after a trailing separator.
            limits.checkColumns(fields);
            int capacity = Math.min(2 * fields, limits.maxColumns() + 1);
            context.reserve(9L * (capacity - fields));
            starts = Arrays.copyOf(starts, capacity);
            ends = Arrays.copyOf(ends, capacity);
            quoted = Arrays.copyOf(quoted, capacity);
        }
        starts[fields] = start;
        ends[fields] = end;
        quoted[fields++] = inQuotes;
    }

    private void refill() throws IOException {
        int kept = limit - position;
        byte[] old = buffer;
        if (kept > old.length / 2) {
            limits.checkRecord(kept, line);
            context.reserve(2L * old.length);
            buffer = new byte[2 * old.length];
            context.free(old.length);
        }
        System.arraycopy(old, position, buffer, 0, kept);
        position = 0;
        int capacity = buffer.length - EightBytes.COUNT;
        limit = kept + in.readNBytes(buffer, kept, capacity - kept);
        exhausted = limit < capacity;
    }
}
