package dev.locus.datasets.internal;

import dev.locus.datasets.Preview;
import dev.locus.datasets.RowIds;
import dev.locus.datasets.RowMap;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes a {@link Preview} of a table's first rows. */
public final class Previews {
    private static final int LONGEST_ID = 100;

    /** A table's numbers, NaN where there is none. */
    public interface Values {
        double at(int fileRow, int axis);
    }

    private Previews() {}

    public static Preview of(
            String format,
            List<Integer> headerLines,
            List<String> columns,
            RowMap rowMap,
            @Nullable RowIds ids,
            Values values) {
        List<String> shown = columns.subList(0, Math.min(columns.size(), Preview.MOST_COLUMNS));
        List<Preview.Row> rows = IntStream.range(0, Math.min(rowMap.fileRows(), Preview.MOST_ROWS))
                .mapToObj(row -> new Preview.Row(
                        rowMap.lineOf(row),
                        ids == null ? null : shorten(ids.get(row)),
                        valuesOf(row, shown.size(), values),
                        rowMap.pointOf(row) < 0))
                .toList();
        return new Preview(format, headerLines, shown, rows);
    }

    private static List<@Nullable Double> valuesOf(int row, int count, Values values) {
        var found = new ArrayList<@Nullable Double>(count);
        for (int axis = 0; axis < count; axis++) {
            double value = values.at(row, axis);
            found.add(Double.isNaN(value) ? null : value);
        }
        return found;
    }

    private static String shorten(String id) {
        return id.codePointCount(0, id.length()) <= LONGEST_ID
                ? id
                : id.substring(0, id.offsetByCodePoints(0, LONGEST_ID)) + "…";
    }
}
