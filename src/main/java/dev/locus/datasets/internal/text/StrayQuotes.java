package dev.locus.datasets.internal.text;

import dev.locus.datasets.internal.ReadContext;
import dev.locus.datasets.internal.cell.Numeral;
import dev.locus.datasets.internal.cell.Numeral.Form;
import dev.locus.datasets.internal.cell.VectorText;
import dev.locus.datasets.internal.grid.Grid;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Tells a quote that opens a cell of several lines from one that is just a character, as an inch mark or a word of a
 * vocabulary is. Such a quote would swallow every row up to the next one.
 */
final class StrayQuotes {
    /**
     * A quote at the start of a field.
     *
     * @param field from 0
     * @param close the position of the quote that closes it as RFC 4180 asks, or else its own
     * @param width the fields of its record if it opens a cell; 0 if unknown
     */
    record Opening(int position, int field, int line, int close, int width) {
        boolean closed() {
            return close > position;
        }
    }

    /** So many lines show whether they are rows. */
    private static final int TELLING_LINES = 20;

    /** An examination is slow. After so many true cells of several lines, a quick look picks those that get one. */
    private static final int TELLING_CELLS = 200;

    private final ReadContext context;
    private final char delimiter;
    private final RecordWidths widths;
    private final Pattern separator;
    private final Pattern quotedField;

    /** Programs that part fields by tabs or blanks often know no quoting. */
    private final boolean seldomQuoted;

    /** The line of the latest stray quote; 0 before the first. */
    private int strayLine;

    private int trueCells;
    private boolean seenDoubt;

    StrayQuotes(ReadContext context, char delimiter, RecordWidths widths) {
        this.widths = widths;
        this.context = context;
        this.delimiter = delimiter;
        String parting = delimiter == Grid.BLANKS ? " \\t" : "\\x{" + Integer.toHexString(delimiter) + "}";
        separator = Pattern.compile("[" + parting + "]" + (delimiter == Grid.BLANKS ? "+" : ""));
        quotedField = Pattern.compile("(?<![^" + parting + "])\"[^\"]*+\"(?![^" + parting + "])");
        seldomQuoted = delimiter == Grid.BLANKS || delimiter == '\t';
    }

    /** The end of the line that holds {@code last}, or of an earlier one if enough lines from {@code first} on tell. */
    static int endOfLines(byte[] bytes, int first, int last, int limit) {
        int lines = 0;
        for (int at = first; at < limit; at++) {
            if ((bytes[at] == '\n' || bytes[at] == '\r') && (at > last || ++lines == TELLING_LINES)) {
                return at;
            }
        }
        return limit;
    }

    /**
     * Whether the quote is a character, because the lines that it would join are rows. Warns where either is possible.
     *
     * @param from where the line with the quote starts
     * @param to where the last line to examine ends
     */
    boolean isStray(byte[] bytes, int from, int to, Opening quote) {
        boolean inComment = bytes[from] == '#' && (bytes[from + 1] == ' ' || bytes[from + 1] == '#');
        if (inComment && (!quote.closed() || delimiter == Grid.BLANKS)) {
            return true;
        }
        boolean possible = quote.closed() ? !opensVector(bytes, quote.position(), to) : expectsStrays();
        if (!possible || (trueCells >= TELLING_CELLS && !mayHoldRows(bytes, from, to))) {
            return false;
        }
        boolean stray = joinsRows(bytes, from, to, quote);
        trueCells += stray ? 0 : 1;
        return stray;
    }

    /** If so, the line is a row, and need not be examined again for each further quote. */
    boolean wasStrayIn(int line) {
        return strayLine == line;
    }

    private boolean expectsStrays() {
        return seldomQuoted || strayLine > 0;
    }

    /** A vector that NumPy wrapped over several lines looks like rows, and is none. */
    private static boolean opensVector(byte[] bytes, int quote, int end) {
        int length = Math.min(end - quote - 1, VectorText.LONGEST_OPENING);
        return VectorText.startsWithNumber(new String(bytes, quote + 1, length, StandardCharsets.ISO_8859_1));
    }

    private boolean joinsRows(byte[] bytes, int from, int to, Opening quote) {
        List<List<Form>> lines = new String(bytes, from, to - from, StandardCharsets.UTF_8)
                .lines()
                .filter(text -> !text.isBlank())
                .map(this::formsIn)
                .toList();
        int width = lines.isEmpty() ? 0 : lines.get(0).size();
        List<List<Form>> rows =
                lines.stream().filter(forms -> forms.size() == width).toList();
        int[] others = IntStream.range(0, width)
                .filter(column -> column != quote.field())
                .toArray();
        long numeric = Arrays.stream(others)
                .filter(column -> count(rows, column, Form.WORD) == 0 && count(rows, column, Form.PLAIN) > 0)
                .count();
        if (numeric == 0 || 2 * rows.size() <= lines.size()) {
            return false;
        }
        boolean alike = rows.size() == lines.size()
                && Arrays.stream(others)
                        .allMatch(
                                column -> count(rows, column, Form.WORD) == 0 || count(rows, column, Form.PLAIN) == 0);
        if (alike && widths.fits(quote.width()) && !(widths.fits(width) && enclosesNumber(bytes, to, quote))) {
            return false;
        }
        // An address such as "Main St, 5", with the town on a second line, looks like two short rows.
        boolean telling = expectsStrays() || numeric > 1 || lines.size() > 2;
        if (alike && telling) {
            if (strayLine == 0) {
                context.warn("The quote in line " + quote.line()
                        + " was read as a character, and not as the start of a cell,"
                        + " because the lines from there on are whole rows. Set quote=none if no field is quoted.");
            }
            strayLine = quote.line();
            return true;
        }
        if (quote.closed() && !seenDoubt && (alike || rows.size() > 2)) {
            seenDoubt = true;
            context.warn("The quote in line " + quote.line()
                    + " opens a cell of several lines, which look like rows. If they"
                    + " are, set quote=none, or quote its field and write the quote twice.");
        }
        return false;
    }

    /** Numbers outside the quotes belong to the record either way, and so are no sign of swallowed rows. */
    private boolean enclosesNumber(byte[] bytes, int to, Opening quote) {
        int start = quote.position() + 1;
        return new String(bytes, start, Math.min(to, quote.close()) - start, StandardCharsets.UTF_8)
                .lines()
                .anyMatch(line -> formsIn(line).contains(Form.PLAIN));
    }

    private boolean mayHoldRows(byte[] bytes, int from, int to) {
        var shape = new LineShape(bytes, from, to, delimiter);
        // Two lines that share one column of numbers are only worth the warning, which is given once.
        boolean oneColumnWillDo = expectsStrays() || !seenDoubt || shape.lines() > 2;
        return shape.hasOneWidth() && shape.numericFields() >= (oneColumnWillDo ? 1 : 2);
    }

    /** Every number counts as {@link Form#PLAIN}. */
    private List<Form> formsIn(String line) {
        String text = quotedField
                .matcher(delimiter == Grid.BLANKS ? line.strip() : line)
                .replaceAll("text");
        return Arrays.stream(separator.split(text, context.limits().maxColumns() + 1))
                .map(Numeral::of)
                .map(numeral -> numeral.isNumber() ? Form.PLAIN : numeral.form())
                .toList();
    }

    private static long count(List<List<Form>> rows, int column, Form form) {
        return rows.stream().filter(forms -> forms.get(column) == form).count();
    }
}
