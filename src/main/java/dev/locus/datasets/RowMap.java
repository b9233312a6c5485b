package dev.locus.datasets;

import java.util.Arrays;

/**
 * Where the points came from. A <em>file row</em> is a data row, counted from 0, whether it was kept or dropped;
 * titles, the header and empty rows are none. A <em>point</em> is a row that was kept.
 *
 * @param dropped the file rows that gave no point, ascending
 * @param runStarts the file rows at which a run of consecutive lines starts; empty for JSON and arrays
 * @param runLines the line of each run's first row
 */
@SuppressWarnings("ArrayRecordComponent")
public record RowMap(int fileRows, int[] dropped, int[] runStarts, int[] runLines) {
    /** Rows that were all kept, from a source without lines. */
    public static RowMap identity(int rows) {
        return new RowMap(rows, new int[0], new int[0], new int[0]);
    }

    public int droppedRows() {
        return dropped.length;
    }

    public int fileRowOf(int point) {
        // dropped[i] - i points come before the i-th dropped row.
        int low = 0;
        int high = dropped.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (dropped[middle] - middle <= point) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return point + low;
    }

    /** The point that a file row gave, or -1 when it was dropped. */
    public int pointOf(int fileRow) {
        int found = Arrays.binarySearch(dropped, fileRow);
        return found >= 0 ? -1 : fileRow + found + 1;
    }

    /** The line that a file row starts on, from 1; the row's number where the format has no lines. */
    public int lineOf(int fileRow) {
        int found = Arrays.binarySearch(runStarts, fileRow);
        int run = found >= 0 ? found : -found - 2;
        return run < 0 ? fileRow + 1 : runLines[run] + fileRow - runStarts[run];
    }

    /** A file row's place for a message: "line 12", or "row 11" where the format has no lines. */
    public String describe(int fileRow) {
        return (runStarts.length == 0 ? "row " : "line ") + lineOf(fileRow);
    }

    public long bytes() {
        return (long) Integer.BYTES * (dropped.length + 2L * runStarts.length);
    }
}
