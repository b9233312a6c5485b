package dev.locus.datasets.internal.text;

import dev.locus.datasets.internal.grid.Grid;

/** A quick look at a few lines, byte by byte, that takes no notice of quotes: could they be rows of one table? */
final class LineShape {
    /** A field with more letters is neither a number nor a missing value such as null. */
    private static final int MOST_LETTERS = 4;

    private int lines;
    private int width;
    private boolean oneWidth = true;

    /** A bit for each of the first 64 fields. */
    private long withNumber;

    private long withWord;

    LineShape(byte[] bytes, int from, int to, char delimiter) {
        for (int start = from; start < to; ) {
            int end = start;
            while (end < to && bytes[end] != '\n' && bytes[end] != '\r') {
                end++;
            }
            if (end > start) {
                int fields = scanLine(bytes, start, end, delimiter);
                oneWidth &= lines++ == 0 || fields == width;
                width = fields;
            }
            start = end + 1;
        }
    }

    int lines() {
        return lines;
    }

    boolean hasOneWidth() {
        return oneWidth;
    }

    /** How many fields have a digit in some line, and a word in none. */
    int numericFields() {
        return Long.bitCount(withNumber & ~withWord);
    }

    private int scanLine(byte[] bytes, int from, int to, char delimiter) {
        boolean blanks = delimiter == Grid.BLANKS;
        int fields = 0;
        for (int start = from; start <= to; ) {
            int end = start;
            while (end < to && bytes[end] != delimiter && !(blanks && bytes[end] == '\t')) {
                end++;
            }
            if (end > start || !blanks) {
                scanField(bytes, start, end, fields < Long.SIZE ? 1L << fields : 0);
                fields++;
            }
            start = end + 1;
        }
        return fields;
    }

    private void scanField(byte[] bytes, int from, int to, long bit) {
        int letters = 0;
        for (int at = from; at < to; at++) {
            withNumber |= bytes[at] >= '0' && bytes[at] <= '9' ? bit : 0;
            letters += bytes[at] >= 'A' ? 1 : 0;
        }
        withWord |= letters > MOST_LETTERS ? bit : 0;
    }
}
