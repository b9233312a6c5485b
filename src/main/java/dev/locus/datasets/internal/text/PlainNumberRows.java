package dev.locus.datasets.internal.text;

import dev.locus.datasets.internal.cell.NumberScanner;
import dev.locus.datasets.internal.cell.Numeral.Form;
import dev.locus.datasets.internal.table.Column;
import dev.locus.datasets.internal.table.Table;

/**
 * The clean path: rows of nothing but plain numbers are parsed straight from the tokenizer's buffer, without splitting
 * them first. It stops before the first row that is anything else, which the tokenizer then reads from its start.
 */
final class PlainNumberRows {
    private static final int OTHER_ROW = -1;

    private final NumberScanner scanner = new NumberScanner();
    private final Table table;
    private final Column[] columns;
    private final char delimiter;

    /** @param fields how many of the table's columns each row fills; none is skipped or needs its text */
    PlainNumberRows(Table table, int fields, char delimiter) {
        this.table = table;
        this.columns = table.columns().subList(0, fields).toArray(Column[]::new);
        this.delimiter = delimiter;
    }

    void readFrom(Tokenizer tokenizer) {
        byte[] bytes = tokenizer.buffer();
        int limit = tokenizer.limit();
        int position = tokenizer.position();
        int rows = 0;
        for (int end = scanRow(bytes, position, limit); end != OTHER_ROW; end = scanRow(bytes, end, limit)) {
            table.addRow(tokenizer.nextLine() + rows++);
            position = end;
        }
        for (Column column : columns) {
            column.countNumbers(rows);
        }
        tokenizer.skipTo(position, rows);
    }

    /** The values stored for a row that is then given up are those that reading it again will store. */
    private int scanRow(byte[] bytes, int from, int limit) {
        int row = table.rows();
        int at = from;
        for (int field = 0; field < columns.length; field++) {
            int end = scanner.scanStart(bytes, at, limit, delimiter != ',');
            // A carriage return may have its line feed beyond the buffer.
            if (end == NumberScanner.NO_NUMBER || end + 1 >= limit) {
                return OTHER_ROW;
            }
            byte next = bytes[end];
            Form form = scanner.form();
            boolean ended = field < columns.length - 1 ? next == delimiter : next == '\n' || next == '\r';
            if (!ended || !columns[field].hasSeen(form)) {
                return OTHER_ROW;
            }
            columns[field].store(row, form, scanner.value());
            at = end + 1;
        }
        return bytes[at - 1] == '\r' && bytes[at] == '\n' ? at + 1 : at;
    }
}
