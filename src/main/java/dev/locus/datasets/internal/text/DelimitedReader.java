package dev.locus.datasets.internal.text;

import dev.locus.datasets.Dataset;
import dev.locus.datasets.internal.Format;
import dev.locus.datasets.internal.ReadContext;
import dev.locus.datasets.internal.assembly.DatasetAssembler;
import dev.locus.datasets.internal.cell.NumberScanner;
import dev.locus.datasets.internal.cell.Padding;
import dev.locus.datasets.internal.grid.Grid;
import dev.locus.datasets.internal.grid.GridCell;
import dev.locus.datasets.internal.grid.GridRow;
import dev.locus.datasets.internal.io.Encodings;
import dev.locus.datasets.internal.io.PeekableInput;
import dev.locus.datasets.internal.table.Column;
import dev.locus.datasets.internal.table.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads CSV and its relatives, from bytes in UTF-8 or Windows-1252. */
public final class DelimitedReader {
    /** Excel's hint at the delimiter. */
    private static final Pattern SEP_LINE = Pattern.compile("(?i)\"?sep=([\\p{Punct}\t &&[^\"]])\"?[,; ]*[\r\n]");

    /** A bound on the heap of the rows that detecting the delimiter makes, per byte of the sample and in all. */
    private static final int DETECTION_BYTES_PER_BYTE = 200;

    private static final int DETECTION_BYTES = 1 << 22;

    private final ReadContext context;
    private final Tokenizer tokenizer;
    private final Grid grid;
    private final NumberScanner scanner = new NumberScanner();
    private int numbersInRow;

    private DelimitedReader(ReadContext context, Tokenizer tokenizer, Grid grid) {
        this.context = context;
        this.tokenizer = tokenizer;
        this.grid = grid;
    }

    public static Dataset read(PeekableInput source, ReadContext context) throws IOException {
        int skipped = context.options().skipLines();
        source.skipLines(skipped);
        Character delimiter = context.options().delimiter();
        Matcher hint = SEP_LINE.matcher(source.peekText(32));
        if (hint.lookingAt()) {
            delimiter = delimiter == null ? Character.valueOf(hint.group(1).charAt(0)) : delimiter;
            source.skipLines(1);
            skipped++;
        }
        if (delimiter == null) {
            byte[] sample = source.peekLines();
            long scratch = Math.min(DETECTION_BYTES, (long) DETECTION_BYTES_PER_BYTE * sample.length);
            context.reserve(scratch);
            delimiter = DelimiterDetector.detect(sample, skipped + 1, context);
            context.free(scratch);
        }
        var grid = new Grid(context, delimiter);
        new DelimitedReader(context, new Tokenizer(source, delimiter, skipped + 1, context), grid).readRows();
        grid.finish();
        return DatasetAssembler.of(context, grid.table(), Format.DELIMITED, delimiter == ';');
    }

    /** The tokenizer's record. A blank line has no cells, unlike a line that holds {@code ""}. */
    static GridRow rowOf(Tokenizer tokenizer, ReadContext context) {
        if (tokenizer.fields() == 1 && tokenizer.start(0) == tokenizer.end(0) && !tokenizer.isQuoted(0)) {
            return new GridRow(tokenizer.line(), List.of());
        }
        var cells = new ArrayList<GridCell>(tokenizer.fields());
        for (int field = 0; field < tokenizer.fields(); field++) {
            String text = textOf(tokenizer, field, context);
            cells.add(GridCell.of(text).writtenAs(padded(text, tokenizer, field, context)));
        }
        return new GridRow(tokenizer.line(), cells);
    }

    private void readRows() throws IOException {
        while (tokenizer.next()) {
            if (grid.takesDirectly(tokenizer.line(), tokenizer.fields()) && hasDigitOrLetter()) {
                addDirectly(grid.table());
                // Quoted or padded numbers would fail on the clean path in every row.
                if (numbersInRow == tokenizer.fields() && tokenizer.isBare()) {
                    new PlainNumberRows(grid.table(), numbersInRow, tokenizer.delimiter()).readFrom(tokenizer);
                }
            } else {
                grid.add(rowOf(tokenizer, context));
            }
        }
        tokenizer.discard();
    }

    /** Tells a row of data from an empty row or a comment, mostly at its first byte. */
    private boolean hasDigitOrLetter() {
        byte[] bytes = tokenizer.buffer();
        int end = tokenizer.end(tokenizer.fields() - 1);
        for (int at = tokenizer.start(0); at < end && bytes[at] != '#'; at++) {
            if (bytes[at] > 0 && Character.isLetterOrDigit(bytes[at])) {
                return true;
            }
        }
        return false;
    }

    private void addDirectly(Table table) {
        numbersInRow = 0;
        int row = table.addRow(tokenizer.line());
        byte[] bytes = tokenizer.buffer();
        for (int field = 0; field < tokenizer.fields(); field++) {
            Column column = table.column(field);
            int start = tokenizer.start(field);
            int end = tokenizer.end(field);
            if (start == end) {
                continue;
            }
            if (column.text().isNeeded() || !(column.isSkipped() || addFromBytes(column, row, bytes, start, end))) {
                addAsText(column, row, field);
            }
        }
    }

    private void addAsText(Column column, int row, int field) {
        String text = textOf(tokenizer, field, context);
        if (column.text().wantsWritten()) {
            column.text().addWritten(row, padded(text, tokenizer, field, context));
        }
        column.add(row, Padding.strip(text), scanner);
    }

    /** Adds a plain number or word without making a string of it, and returns whether it could. */
    private boolean addFromBytes(Column column, int row, byte[] bytes, int start, int end) {
        if (column.words().hasOrdinaryWord()
                && column.packed() == null
                && NumberScanner.isPlainWord(bytes, start, end)) {
            column.words().addAnother(row, bytes, start, end);
            return true;
        }
        if (scanner.scan(bytes, start, end) && column.hasSeen(scanner.form())) {
            column.store(row, scanner.form(), scanner.value());
            column.countNumbers(1);
            numbersInRow++;
            return true;
        }
        return false;
    }

    /** A field's text with the blanks that the tokenizer took off, if the user's cells are to be given back. */
    private static String padded(String text, Tokenizer tokenizer, int field, ReadContext context) {
        char delimiter = tokenizer.delimiter();
        if (context.options().keepColumns().isEmpty()
                || text.isEmpty()
                || tokenizer.isQuoted(field)
                || delimiter == Grid.BLANKS) {
            return text;
        }
        byte[] bytes = tokenizer.buffer();
        int start = tokenizer.start(field);
        while (start > 0 && isBlank(bytes[start - 1], delimiter)) {
            start--;
        }
        int end = tokenizer.end(field);
        while (end < tokenizer.position() && isBlank(bytes[end], delimiter)) {
            end++;
        }
        boolean bare = start == tokenizer.start(field) && end == tokenizer.end(field);
        return bare ? text : Encodings.decode(bytes, start, end - start, context);
    }

    private static boolean isBlank(byte letter, char delimiter) {
        return (letter == ' ' || letter == '\t') && letter != delimiter;
    }

    private static String textOf(Tokenizer tokenizer, int field, ReadContext context) {
        int start = tokenizer.start(field);
        String text = Encodings.decode(tokenizer.buffer(), start, tokenizer.end(field) - start, context);
        return tokenizer.isQuoted(field) ? text.replace("\"\"", "\"") : text;
    }
}
