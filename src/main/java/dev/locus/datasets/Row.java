package dev.locus.datasets;

import java.util.List;

/**
 * One row of a text table or sheet, as objects. The first rows take this form, to be examined together.
 *
 * @param line where it starts, from 1
 */
record Row(int line, List<Cell> cells) {
    private static final int CELL_OVERHEAD = 64;

    /** One cell, and what it is as a number. A sheet states that itself; for text it is read from the spelling. */
    record Cell(String text, Numeral numeral) {
        static final Cell EMPTY = of("");

        static Cell of(String text) {
            return new Cell(Numeral.strip(text), Numeral.of(text));
        }

        boolean isEmpty() {
            return text.isEmpty();
        }

        /** Whether it holds a vector or a geometry. */
        boolean isPacked() {
            return numeral.form() == Numeral.Form.WORD && PackedCells.isPacked(text);
        }
    }

    /** The cell in a column; an empty one past the row's end. */
    Cell cell(int column) {
        return column < cells.size() ? cells.get(column) : Cell.EMPTY;
    }

    /** The texts of the cells that are not empty. */
    List<String> texts() {
        return cells.stream().filter(cell -> !cell.isEmpty()).map(Cell::text).toList();
    }

    /** The number of cells up to the last that is not empty. */
    int extent() {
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

    boolean isComment() {
        return cell(0).text().startsWith("#");
    }

    /** Whether it starts with a # that stands apart, unlike that of a colour or a tag. */
    boolean hasCommentMark() {
        return isComment() && cell(0).text().matches("(?s)##?|#+[ \t].*");
    }

    /** Whether any cell is a number without a unit. */
    boolean hasNumber() {
        return cells.stream()
                .anyMatch(cell -> cell.numeral().isNumber()
                        && (cell.numeral().unit().isEmpty()
                                || StatusFlags.isFlagged(
                                        cell.text(), cell.numeral().unit())));
    }

    /** The heap that it takes, with what examining it does. */
    long bytes() {
        return cells.stream()
                .mapToLong(cell -> CELL_OVERHEAD + Dataset.bytesOf(cell.text()))
                .sum();
    }
}
