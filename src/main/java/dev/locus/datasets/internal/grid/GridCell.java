package dev.locus.datasets.internal.grid;

import dev.locus.datasets.internal.cell.Numeral;
import dev.locus.datasets.internal.cell.Padding;
import dev.locus.datasets.internal.table.PackedCells;

/**
 * One cell, and what it is as a number. A sheet states that itself; for text it is read from the spelling.
 *
 * @param written as the user sees it, with any padding
 */
public record GridCell(String text, Numeral numeral, String written) {
    public static final GridCell EMPTY = of("");

    public static GridCell of(String text) {
        return new GridCell(Padding.strip(text), Numeral.of(text), text);
    }

    public GridCell writtenAs(String other) {
        return new GridCell(text, numeral, other);
    }

    boolean saysTheSameAs(GridCell other) {
        return text.equals(other.text) && numeral.equals(other.numeral);
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    /** Whether it holds a vector or a geometry. */
    public boolean isPacked() {
        return numeral.form() == Numeral.Form.WORD && PackedCells.isPacked(text);
    }
}
