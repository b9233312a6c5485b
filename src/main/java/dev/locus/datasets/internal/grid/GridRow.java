package dev.locus.datasets.internal.grid;

import dev.locus.datasets.internal.ColumnNames;
import dev.locus.datasets.internal.HeapSize;
import dev.locus.datasets.internal.cell.StatusFlags;
import java.util.List;

/**
 * One row of a text table or sheet, as objects. The first rows take this form, to be examined together.
 *
 * @param line where it starts, from 1
 */
public record GridRow(int line, List<GridCell> cells) {
    private static final int CELL_OVERHEAD = 64;

    /** The cell in a column; an empty one past the row's end. */
    public GridCell cell(int column) {
        return column < cells.size() ? cells.get(column) : GridCell.EMPTY;
    }

    /** The texts of the cells that are not empty. */
    List<String> texts() {
        return cells.stream()
                .filter(cell -> !cell.isEmpty())
                .map(GridCell::text)
                .toList();
    }

    /** The number of cells up to the last that is not empty. */
    public int extent() {
        int extent = cells.size();
        while (extent > 0 && cells.get(extent - 1).isEmpty()) {
            extent--;
        }
        return extent;
    }

    /** A line of dashes, as under the header of a Markdown or SQL table. */
    boolean isRule() {
        return extent() > 0 && texts().stream().allMatch(text -> text.matches("[-=+:|]{3,}"));
    }

    public boolean isComment() {
        return cell(0).text().startsWith("#");
    }

    /** Whether it starts with a # that stands apart, unlike that of a colour or a tag. */
    public boolean hasCommentMark() {
        return isComment() && cell(0).text().matches("(?s)##?|#+[ \t].*");
    }

    /** Whether it has a cell for each of some names; false for no names. */
    public boolean hasNames(List<String> names) {
        return !names.isEmpty()
                && names.stream().map(new ColumnNames.Index(texts())::of).allMatch(at -> at >= 0);
    }

    /** Whether any cell is a number without a unit. */
    public boolean hasNumber() {
        return cells.stream()
                .anyMatch(cell -> cell.numeral().isNumber()
                        && (cell.numeral().unit().isEmpty()
                                || StatusFlags.isFlagged(
                                        cell.text(), cell.numeral().unit())));
    }

    /** The heap that it takes, with what examining it does. */
    long bytes() {
        return cells.stream()
                .mapToLong(cell -> CELL_OVERHEAD + HeapSize.of(cell.written()))
                .sum();
    }
}
