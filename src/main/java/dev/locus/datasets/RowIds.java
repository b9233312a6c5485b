package dev.locus.datasets;

import java.nio.charset.StandardCharsets;

/**
 * The text of the id column, for every row of the file, dropped rows included.
 *
 * @param column the column's name
 * @param utf8 all ids, end to end
 * @param ends where each row's id ends in {@code utf8}
 */
@SuppressWarnings("ArrayRecordComponent")
public record RowIds(String column, byte[] utf8, int[] ends) {
    /** The id of a row of the file, counted from 0. */
    public String get(int fileRow) {
        int start = fileRow == 0 ? 0 : ends[fileRow - 1];
        return new String(utf8, start, ends[fileRow] - start, StandardCharsets.UTF_8);
    }

    public long bytes() {
        return utf8.length + (long) Integer.BYTES * ends.length;
    }
}
