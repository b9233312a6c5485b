package dev.locus.datasets.internal.table;

/** A cell that a message may have to point at, with the start of its text. */
public record CitedCell(int row, String text) {
    /** Enough of a cell to quote it, and to tell a date. */
    private static final int LONGEST_TEXT = 64;

    public static CitedCell of(int row, String text) {
        return new CitedCell(row, shorten(text));
    }

    static String shorten(String text) {
        return text.length() <= LONGEST_TEXT ? text : text.substring(0, LONGEST_TEXT);
    }
}
