package dev.locus.datasets.internal.table;

import dev.locus.datasets.Category;
import dev.locus.datasets.internal.HeapSize;
import dev.locus.datasets.internal.Phrases;
import dev.locus.datasets.internal.ReadContext;
import dev.locus.datasets.internal.cell.Labels;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Counts the values of a categorical column as they arrive, so that a column of names is refused at once. */
final class DistinctValues {
    /** A value becomes part of a column's name, which every answer repeats. */
    private static final int LONGEST_VALUE = 256;

    private final ReadContext context;
    private final Set<String> keys = new HashSet<>();

    DistinctValues(ReadContext context) {
        this.context = context;
    }

    /** Returns what rules the column out, worded to follow its name, or null. */
    @Nullable
    String add(String cell) {
        if (keys.contains(cell)) {
            return null;
        }
        String key = Labels.key(cell, context.options().decimal());
        if (key.length() > LONGEST_VALUE) {
            return "has a value of more than " + Phrases.count(LONGEST_VALUE, "character") + ", " + Phrases.quote(key)
                    + ", which is the limit for a category. Shorten it";
        }
        if (!key.isEmpty() && keys.add(key)) {
            context.reserve(2 * HeapSize.of(key));
        }
        return keys.size() <= Category.MOST_VALUES
                ? null
                : "has more than " + Phrases.count(Category.MOST_VALUES, "distinct value")
                        + ", which is the limit for a category. Merge the rare ones";
    }
}
