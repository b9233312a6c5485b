package dev.locus.datasets;

import dev.locus.datasets.Row.Cell;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads CSV and its relatives, from bytes in UTF-8 or Windows-1252. */
final class DelimitedReader {
    /** Excel's hint at the delimiter. */
    private static final Pattern SEP_LINE = Pattern.compile("(?i)\"?sep=([\\p{Punct}\t &&[^\"]])\"?[,; ]*[\r\n]");

    /** A bound on the heap of the rows that detecting the delimiter makes, per byte of the sample and in all. */
    private static final int DETECTION_BYTES_PER_BYTE = 200;

    private static final int DETECTION_BYTES = 1 << 22;

    private final Reading reading;
    private final Tokenizer tokenizer;
    private final Grid grid;
    private final NumberScanner scanner = new NumberScanner();
    private int numbersInRow;

    private DelimitedReader(Reading reading, Tokenizer tokenizer, Grid grid) {
        this.reading = reading;
        this.tokenizer = tokenizer;
        this.grid = grid;
    }

    static Dataset read(Source source, Reading reading) throws IOException {
        int skipped = reading.options().skipLines();
        source.skipLines(skipped);
        Character delimiter = reading.options().delimiter();
        Matcher hint = SEP_LINE.matcher(source.peekText(32));
        if (hint.lookingAt()) {
            delimiter = delimiter == null ? Character.valueOf(hint.group(1).charAt(0)) : delimiter;
            source.skipLines(1);
            skipped++;
        }
        if (delimiter == null) {
            byte[] sample = source.peekLines();
            long scratch = Math.min(DETECTION_BYTES, (long) DETECTION_BYTES_PER_BYTE * sample.length);
            reading.reserve(scratch);
            delimiter = Delimiters.detect(sample, skipped + 1, reading);
            reading.free(scratch);
        }
        var grid = new Grid(reading, delimiter);
        new DelimitedReader(reading, new Tokenizer(source, delimiter, skipped + 1, reading), grid).readRows();
        grid.finish();
        return Assembly.of(reading, grid.table(), Format.DELIMITED, delimiter == ';');
    }

    /** The tokenizer's record. A blank line has no cells, unlike a line that holds {@code ""}. */
    static Row rowOf(Tokenizer tokenizer, Reading reading) {
        if (tokenizer.fields() == 1 && tokenizer.start(0) == tokenizer.end(0) && !tokenizer.isQuoted(0)) {
            return new Row(tokenizer.line(), List.of());
        }
        var cells = new ArrayList<Cell>(tokenizer.fields());
        for (int field = 0; field < tokenizer.fields(); field++) {
            cells.add(Cell.of(textOf(tokenizer, field, reading)));
        }
        return new Row(tokenizer.line(), cells);
    }

    private void readRows() throws IOException {
        while (tokenizer.next()) {
            if (grid.takesDirectly(tokenizer.line(), tokenizer.fields()) && hasDigitOrLetter()) {
                addDirectly(grid.table());
                // Quoted or padded numbers would fail on the clean path in every row.
                if (numbersInRow == tokenizer.fields() && tokenizer.isBare()) {
                    new NumberRows(grid.table(), numbersInRow, tokenizer.delimiter()).readFrom(tokenizer);
                }
            } else {
                grid.add(rowOf(tokenizer, reading));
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
            if (start == end || (column.isSkipped() && !column.needsText())) {
                continue;
            }
            if (column.needsText() || !addFromBytes(column, row, bytes, start, end)) {
                column.add(row, Numeral.strip(textOf(tokenizer, field, reading)));
            }
        }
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

    private static String textOf(Tokenizer tokenizer, int field, Reading reading) {
        int start = tokenizer.start(field);
        String text = Encodings.decode(tokenizer.buffer(), start, tokenizer.end(field) - start, reading);
        return tokenizer.isQuoted(field) ? text.replace("\"\"", "\"") : text;
    }
}
