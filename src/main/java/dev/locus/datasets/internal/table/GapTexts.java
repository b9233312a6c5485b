package dev.locus.datasets.internal.table;

import dev.locus.datasets.internal.HeapSize;
import dev.locus.datasets.internal.ReadContext;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What stands in the cells of a column that have no number, such as {@code NA}. Each text takes a bit for a row. */
final class GapTexts {
    /** A column has one or two ways to say that a value is missing. Further ones come back as empty cells. */
    private static final int MOST_TEXTS = 16;

    private final ReadContext context;
    private final Map<String, RowSet> rowsOf = new HashMap<>();

    GapTexts(ReadContext context) {
        this.context = context;
    }

    void add(int row, String text) {
        RowSet rows = rowsOf.get(text);
        if (rows == null) {
            if (rowsOf.size() == MOST_TEXTS) {
                return;
            }
            context.reserve(3 * HeapSize.of(text));
            rows = new RowSet(context);
            rowsOf.put(text, rows);
        }
        rows.add(row);
    }

    @Nullable
    String get(int row) {
        for (Map.Entry<String, RowSet> text : rowsOf.entrySet()) {
            if (text.getValue().contains(row)) {
                return text.getKey();
            }
        }
        return null;
    }
}
