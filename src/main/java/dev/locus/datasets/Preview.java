package dev.locus.datasets;

import dev.locus.datasets.internal.HeapSize;
import dev.locus.datasets.internal.Previews;
import dev.locus.geometry.Points;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What was read from the top of a file, so that a person can check it at a glance.
 *
 * @param format {@code text}, {@code xlsx}, {@code json}, {@code npy}, {@code parquet}, {@code arrow}, {@code arff},
 *     {@code tsplib} or {@code word-vectors}; later releases may add others
 * @param headerLines the lines, or rows of a sheet, that named the columns, from 1; empty when none did, and at
 *     most {@link #MOST_COLUMNS}
 * @param columns the clustered columns, up to {@link #MOST_COLUMNS}
 * @param rows the first rows of data, up to {@link #MOST_ROWS}
 */
public record Preview(String format, List<Integer> headerLines, List<String> columns, List<Preview.Row> rows) {
    public static final int MOST_ROWS = 5;
    public static final int MOST_COLUMNS = 20;

    /** The heap of a boxed number and of the reference to it. */
    private static final int BOXED_BYTES = 32;

    /**
     * One row of data as it was parsed.
     *
     * @param line where it starts, from 1; the row's number where the format has no lines
     * @param id the start of its id; null without an id column
     * @param values one for each of the preview's columns; null where a dropped row shows none
     * @param dropped whether it gave no point
     */
    public record Row(int line, @Nullable String id, List<@Nullable Double> values, boolean dropped) {
        public Row {
            values = Collections.unmodifiableList(new ArrayList<>(values));
        }
    }

    public Preview {
        headerLines = List.copyOf(headerLines);
        columns = List.copyOf(columns);
        rows = List.copyOf(rows);
    }

    /** The same rows under some of the dataset's columns, whose values are the given points. */
    Preview narrowedTo(List<String> names, Points points, RowMap rowMap, @Nullable RowIds ids) {
        return Previews.of(format, headerLines, names, rowMap, ids, (row, axis) -> {
            int point = rowMap.pointOf(row);
            if (point >= 0) {
                return points.get(point, axis);
            }
            int shown = columns.indexOf(names.get(axis));
            Double value = shown < 0 ? null : rows.get(row).values().get(shown);
            return value == null ? Double.NaN : value;
        });
    }

    /** The heap that it takes, without the names, which are the dataset's own. */
    long bytes() {
        long ids = rows.stream()
                .mapToLong(row -> HeapSize.of(row.id() == null ? "" : row.id()))
                .sum();
        return ids + BOXED_BYTES * (headerLines.size() + (long) rows.size() * columns.size());
    }
}
