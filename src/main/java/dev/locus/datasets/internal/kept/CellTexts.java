package dev.locus.datasets.internal.kept;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The text of all of a column's cells, or of some.
 *
 * @param rows the file rows that have a text, ascending; null if all have
 * @param utf8 the texts, end to end
 * @param ends where each text ends in {@code utf8}
 */
@SuppressWarnings("ArrayRecordComponent")
public record CellTexts(int @Nullable [] rows, byte[] utf8, int[] ends) {
    /** Null for a row that has no text here. */
    public @Nullable String get(int fileRow) {
        int index = rows == null ? fileRow : Arrays.binarySearch(rows, fileRow);
        if (index < 0) {
            return null;
        }
        int start = index == 0 ? 0 : ends[index - 1];
        return new String(utf8, start, ends[index] - start, StandardCharsets.UTF_8);
    }

    public long bytes() {
        return utf8.length + (long) Integer.BYTES * (ends.length + (rows == null ? 0L : rows.length));
    }
}
