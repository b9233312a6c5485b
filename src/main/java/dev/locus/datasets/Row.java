package dev.locus.datasets;

import java.util.List;

/**
 * One row of a text table or sheet, as objects. The first rows take this form, to be examined together.
 *
 * @param line where it starts, from 1
 */
record Row(int line, List<Cell> cells) {

    /** One cell: text that may spell a number, or what a sheet stores as a number or as a date. */
    record Cell(Type type, String text, double number) {
        static final Cell EMPTY = of("");

        enum Type {
            TEXT,
            NUMBER,
            DATE
        }

        static Cell of(String text) {
            return new Cell(Type.TEXT, Numeral.strip(text), Double.NaN);
        }

        boolean isEmpty() {
            return text.isEmpty();
        }

        Numeral numeral() {
            return switch (type) {
                case TEXT -> Numeral.of(text);
                case NUMBER -> new Numeral(Numeral.Form.PLAIN, number, "");
                case DATE -> new Numeral(Numeral.Form.WORD, Double.NaN, "");
            };
        }

        void addTo(Column column, int row) {
            switch (type) {
                case TEXT -> column.add(row, text);
                case NUMBER -> {
                    column.addText(row, text);
                    column.addNumber(row, number);
                }
                case DATE -> {
                    column.addText(row, text);
                    column.addWord(row, text);
                }
            }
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

    /** The heap that it takes, with what examining it does. */
    long bytes() {
        return cells.stream()
                .mapToLong(cell -> 64 + Dataset.bytesOf(cell.text()))
                .sum();
    }
}
