package dev.locus.datasets.internal;

import dev.locus.datasets.Category;
import dev.locus.datasets.internal.cell.Labels;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Counts the cells of new rows that are none of a category's values, and keeps a few as examples. */
public final class UnknownValues {
    private static final int EXAMPLES = 5;

    private final Category category;
    private final List<String> examples = new ArrayList<>();
    private boolean hasOthers;
    private long rows;

    public UnknownValues(Category category) {
        this.category = category;
    }

    /** An empty cell states no value, and does not count. */
    public void add(String cell) {
        String value = Labels.shown(cell);
        if (value.isEmpty()) {
            return;
        }
        rows++;
        if (!hasOthers && !examples.contains(value)) {
            hasOthers = examples.size() == EXAMPLES;
            if (!hasOthers) {
                examples.add(value);
            }
        }
    }

    public Optional<String> warning() {
        if (rows == 0) {
            return Optional.empty();
        }
        return Optional.of("In " + Phrases.count(rows, "row") + ", column " + Phrases.quote(category.column())
                + " has a value that the model does not know: " + Phrases.list(examples)
                + (hasOthers ? " and others" : "") + ". It counts as none of the model's values, which are "
                + Phrases.list(category.values()) + ".");
    }
}
