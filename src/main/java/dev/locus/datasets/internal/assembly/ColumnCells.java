package dev.locus.datasets.internal.assembly;

import dev.locus.datasets.FileTable;
import dev.locus.datasets.FileTable.Role;
import dev.locus.datasets.Missing;
import dev.locus.datasets.internal.ReadContext;
import dev.locus.datasets.internal.cell.NumberScanner;
import dev.locus.datasets.internal.cell.Numeral;
import dev.locus.datasets.internal.cell.Numeral.Form;
import dev.locus.datasets.internal.cell.ShortestForm;
import dev.locus.datasets.internal.kept.CellTexts;
import dev.locus.datasets.internal.kept.FileColumn;
import dev.locus.datasets.internal.store.ByteStore;
import dev.locus.datasets.internal.store.TextStore;
import dev.locus.datasets.internal.store.ValueStore;
import dev.locus.datasets.internal.table.Column;
import dev.locus.geometry.Points;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Saves the cells of one column that the points will not hold. Its three steps follow those of the assembly. */
final class ColumnCells {
    private final ReadContext context;
    private final Column column;
    private final Role role;
    private final boolean kept;
    private final int rows;

    /** The column itself, or the parts of its vectors. */
    private final List<Column> parts;

    private final @Nullable TextStore written;
    private int[] axes;
    private @Nullable Points numbers;
    private @Nullable CellTexts gaps;

    /** @param axes of the points, one for each of the column's numbers; empty if the points do not hold them all */
    ColumnCells(ReadContext context, Column column, Role role, boolean kept, int[] axes, int rows) {
        this.context = context;
        this.column = column;
        this.role = role;
        this.kept = kept;
        this.rows = rows;
        parts = column.parts().isEmpty() ? List.of(column) : column.parts();
        written = role == Role.ID ? null : column.text().all();
        this.axes = role == Role.ID || written != null ? new int[0] : axes;
    }

    /** Call before any number is changed, or filled in. */
    void saveOriginals() {
        if (role == Role.ID || written != null) {
            return;
        }
        if (context.options().geographic() && !context.options().keepColumns().isEmpty()) {
            // Longitudes may be about to wrap.
            axes = new int[0];
        }
        boolean filled = axes.length > 0 && context.options().missing() == Missing.MEAN;
        if (filled || column.text().hasGaps()) {
            gaps = gapTexts(filled);
        }
        if (axes.length == 0) {
            parts.forEach(part -> part.values().releaseClaim());
            numbers = numbersOf(rows, IntUnaryOperator.identity());
        }
    }

    /** Call while the column still has its numbers. */
    void saveDropped(int[] dropped) {
        if (axes.length > 0) {
            numbers = numbersOf(dropped.length, index -> dropped[index]);
        }
    }

    /** @param dataRows the rows above any totals */
    FileColumn finish(int dataRows) {
        CellTexts texts = gaps;
        boolean text = role != Role.NUMBER;
        if (written != null) {
            written.padTo(rows);
            text = role == Role.KEPT ? holdsWords(written, dataRows) : text;
            texts = written.toCells(null);
        } else if (role == Role.KEPT) {
            text = parts.size() > 1;
        }
        return new FileColumn(
                new FileTable.Column(column.name(), role, text && role != Role.WEIGHT),
                kept,
                holdsFloats(),
                axes,
                numbers,
                texts);
    }

    private boolean holdsFloats() {
        return parts.stream().allMatch(part -> part.values().holdsFloats());
    }

    /** @param filled whether even empty cells need a text, because the points will have a mean there */
    private @Nullable CellTexts gapTexts(boolean filled) {
        var lacking = new BitSet();
        for (Column part : parts) {
            ValueStore values = part.values();
            int row = part.numbers() == rows ? rows : values.nextGap(0, rows);
            for (; row < rows; row = values.nextGap(row + 1, rows)) {
                lacking.set(row);
            }
        }
        var texts = new TextStore(context);
        var textRows = new ByteStore(context);
        for (int row = lacking.nextSetBit(0); row >= 0; row = lacking.nextSetBit(row + 1)) {
            String text = column.text().gap(row);
            if (text != null || filled) {
                textRows.addInt(row);
                texts.add(text == null ? spelled(row) : text);
            }
        }
        CellTexts found = texts.size() == 0 ? null : texts.toCells(textRows.toInts());
        textRows.discard();
        return found;
    }

    private String spelled(int row) {
        return column.parts().isEmpty()
                ? ""
                : ShortestForm.ofVector(
                        parts.size(), part -> parts.get(part).values().get(row), holdsFloats());
    }

    /** Null if none of the rows has a number. */
    private @Nullable Points numbersOf(int count, IntUnaryOperator rowOf) {
        if (parts.stream().allMatch(part -> lacksAll(part.values(), count, rowOf))) {
            return null;
        }
        int width = parts.size();
        context.limits().checkCells(count, width);
        if (holdsFloats()) {
            float[] flat = context.allocateFloats(count * width);
            copy(count, rowOf, (index, part, value) -> flat[index * width + part] = (float) value);
            return Points.ofFloats(flat, width, null);
        }
        double[] flat = context.allocate(count * width);
        copy(count, rowOf, (index, part, value) -> flat[index * width + part] = value);
        return Points.of(flat, width);
    }

    private static boolean lacksAll(ValueStore values, int count, IntUnaryOperator rowOf) {
        for (int index = 0; index < count; index++) {
            if (!Double.isNaN(values.get(rowOf.applyAsInt(index)))) {
                return false;
            }
        }
        return true;
    }

    private void copy(int count, IntUnaryOperator rowOf, ValueTarget target) {
        ValueStore[] stores = parts.stream().map(Column::values).toArray(ValueStore[]::new);
        for (int index = 0; index < count; index++) {
            int row = rowOf.applyAsInt(index);
            for (int part = 0; part < stores.length; part++) {
                target.set(index, part, stores[part].get(row));
            }
        }
    }

    /** Codes such as 007 and 5G are words, and so is a column with nothing but such cells as NA. */
    private static boolean holdsWords(TextStore texts, int dataRows) {
        var scanner = new NumberScanner();
        boolean anyNumber = false;
        for (int row = 0; row < dataRows; row++) {
            String cell = texts.get(row);
            Numeral numeral = scanner.scan(cell) ? new Numeral(scanner.form(), scanner.value(), "") : Numeral.of(cell);
            if (numeral.form() == Form.WORD
                    || numeral.form() == Form.ZERO_PADDED
                    || !numeral.unit().isEmpty()) {
                return true;
            }
            anyNumber |= numeral.isNumber();
        }
        return !anyNumber;
    }
}
