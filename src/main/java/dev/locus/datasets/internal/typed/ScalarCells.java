package dev.locus.datasets.internal.typed;

import dev.locus.datasets.DatasetException;
import dev.locus.datasets.internal.Phrases;
import dev.locus.datasets.internal.cell.NumberScanner;
import dev.locus.datasets.internal.cell.Padding;
import dev.locus.datasets.internal.table.Column;
import java.nio.ByteBuffer;

/** Puts one value into each row of a column: numbers in bulk, and all else as the text that a CSV file would hold. */
final class ScalarCells implements CellSink {
    /** Stands for a text past the limit, in a column that nobody asked for. */
    private static final String LONG_TEXT = "(long text)";

    private final TypedTable table;
    private final Column column;
    private final ValueType type;
    private final NumberScanner scanner = new NumberScanner();
    private int row;

    ScalarCells(TypedTable table, Column column, ValueType type) {
        this.table = table;
        this.column = column;
        this.type = type;
    }

    @Override
    public void take(ValueSource values, int count) {
        double[] block = table.block();
        for (int done = 0; done < count; ) {
            int part = type.isNumeric() && !column.text().isNeeded() ? Math.min(count - done, block.length) : 1;
            table.countCells(part);
            if (!type.isNumeric()) {
                addText(values.next(1));
            } else {
                type.readNumbers(column.text().isNeeded() ? spelling(values) : values, block, 0, part);
                column.addNumbers(row, part, block, 0, 1);
            }
            row += part;
            done += part;
        }
    }

    @Override
    public void skip(int count) {
        row += count;
    }

    /** The same values, each of which the column gets as text on its way. */
    private ValueSource spelling(ValueSource values) {
        return count -> {
            ByteBuffer value = values.next(count);
            column.text().add(row, type.text().apply(value));
            return value;
        };
    }

    private void addText(ByteBuffer value) {
        int longest = table.context().limits().maxCellLength();
        table.countCells(Math.max(0, value.remaining() - 1));
        if (value.remaining() <= longest) {
            if (!addPlainWord(value)) {
                String written = type.text().apply(value);
                column.text().addWritten(row, written);
                column.add(row, Padding.strip(written), scanner);
            }
        } else if (column.isNamed() || column.text().isKept()) {
            throw DatasetException.tooLarge("In row " + (row + 1) + ", column " + Phrases.quote(column.name())
                            + " is longer than " + Phrases.count(longest, "byte") + ". Shorten it, or choose another.")
                    .at(row + 1, column.index() + 1);
        } else {
            column.add(row, LONG_TEXT);
        }
    }

    /** Tallies a word without making a string of it, and returns whether it could. */
    private boolean addPlainWord(ByteBuffer value) {
        int start = value.arrayOffset() + value.position();
        int end = start + value.remaining();
        boolean plain = type.asideBecause() == null
                && !column.text().isNeeded()
                && column.words().hasOrdinaryWord()
                && column.packed() == null
                && start < end
                // The scanner loads eight bytes at a time.
                && end + Long.BYTES <= value.array().length
                && NumberScanner.isPlainWord(value.array(), start, end);
        if (plain) {
            column.words().addAnother(row, value.array(), start, end);
        }
        return plain;
    }
}
