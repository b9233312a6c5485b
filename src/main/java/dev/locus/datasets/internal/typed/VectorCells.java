package dev.locus.datasets.internal.typed;

import dev.locus.datasets.internal.table.Column;
import dev.locus.datasets.internal.table.PackedCells;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Collects lists of numbers in a block of rows, which then goes to the parts of a column's {@link PackedCells}. */
final class VectorCells implements CellSink {
    private static final int CITED_NUMBERS = 2;

    private final TypedTable table;
    private final Column column;
    private final PackedCells cells;
    private final ValueType element;
    private final double[] block;
    private final int longest;

    /** The length of every list; 0 until the first that has numbers. */
    private int length;

    private int row;
    private int rowsInBlock;
    private boolean inList;
    private long elements;

    VectorCells(TypedTable table, Column column, PackedCells cells, ValueType element) {
        this.table = table;
        this.column = column;
        this.cells = cells;
        this.element = element;
        block = table.block();
        longest = Math.min(block.length, table.context().limits().maxColumns());
    }

    @Override
    public void beginList() {
        inList = true;
        elements = 0;
    }

    @Override
    public void take(ValueSource values, int count) {
        int part = roomFor(count);
        if (part > 0) {
            element.readNumbers(values, block, rowStart() + (int) elements, part);
        }
        countElements(count);
    }

    @Override
    public void skip(int count) {
        if (!inList) {
            flush();
            row += count;
            return;
        }
        int part = roomFor(count);
        if (part > 0) {
            int at = rowStart() + (int) elements;
            Arrays.fill(block, at, at + part, Double.NaN);
        }
        countElements(count);
    }

    @Override
    public void endList() {
        inList = false;
        if (elements == 0) {
            table.countCells(1);
            skip(1);
            return;
        }
        if (elements != length) {
            String text = cite();
            if (length == 0) {
                column.noteVector(row, text);
            }
            if (elements > longest) {
                cells.failTooLong(row, text, longest);
            } else if (length > 0) {
                cells.failRagged(row, text, (int) elements, length);
            }
            if (isDone()) {
                return;
            }
            length = (int) elements;
        }
        row++;
        rowsInBlock++;
        if (rowStart() + length > block.length) {
            flush();
        }
    }

    @Override
    public void flush() {
        if (rowsInBlock > 0 && !isDone()) {
            cells.addVectors(row - rowsInBlock, rowsInBlock, block, length);
        }
        rowsInBlock = 0;
    }

    @Override
    public boolean isDone() {
        return cells.flaw() != null;
    }

    private int rowStart() {
        return rowsInBlock * length;
    }

    /** The elements of a list that is too long are only counted. */
    private int roomFor(int count) {
        return (int) Math.min(count, (length == 0 ? longest : length) - elements);
    }

    private void countElements(int count) {
        table.countCells(Math.min(count, longest));
        elements += count;
    }

    /** The start of the present list, for a message. */
    private String cite() {
        int shown = (int) Math.min(elements, length == 0 ? CITED_NUMBERS : Math.min(length, CITED_NUMBERS));
        return Arrays.stream(block, rowStart(), rowStart() + shown)
                .mapToObj(value -> element.fitsFloat() ? Float.toString((float) value) : Double.toString(value))
                .collect(Collectors.joining(", ", "[", shown < elements ? ", …]" : "]"));
    }
}
