package dev.locus.web;

import dev.locus.datasets.Category;
import dev.locus.datasets.MemoryReservation;
import dev.locus.datasets.internal.HeapSize;
import dev.locus.datasets.internal.Phrases;
import dev.locus.datasets.internal.UnknownValues;
import dev.locus.geometry.Points;
import dev.locus.model.ModelDocument;
import dev.locus.web.problem.Fault;
import dev.locus.web.problem.ProblemException;
import dev.locus.web.problem.ProblemType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The texts in the points of a prediction. They are kept until the model is known, which may come later in the body. A
 * row's numbers then fill the numeric columns in order, and its texts the categories, wherever in the row they stand.
 */
final class TextCells {
    /** A reference in a list that grows by copying. */
    private static final int CELL_BYTES = 20;

    private static final int MAP_ENTRY_BYTES = 64;
    private static final int CELLS_PER_RESERVATION = 1024;

    private final MemoryReservation memory;
    private final Map<String, String> distinct = new HashMap<>();
    private final List<String> texts = new ArrayList<>();
    private List<UnknownValues> unknown = List.of();
    private @Nullable ProblemException refusal;

    TextCells(MemoryReservation memory) {
        this.memory = memory;
    }

    boolean isEmpty() {
        return texts.isEmpty();
    }

    /** Names the texts that {@link #fill} did not find among the model's values. */
    List<String> warnings() {
        return unknown.stream().flatMap(values -> values.warning().stream()).toList();
    }

    /** Sets the answer for a model that turns out to have no categories. */
    void refuseWith(ProblemException notANumber) {
        refusal = notANumber;
    }

    void add(String text) {
        if (texts.size() % CELLS_PER_RESERVATION == 0) {
            memory.reserve(CELL_BYTES * CELLS_PER_RESERVATION);
        }
        texts.add(distinct.computeIfAbsent(text, first -> {
            memory.reserve(HeapSize.of(first) + MAP_ENTRY_BYTES);
            return first;
        }));
    }

    /**
     * The rows in the model's columns.
     *
     * @param cells NaN wherever a text stood
     */
    Points fill(Points cells, ModelDocument document) {
        if (document.categories().isEmpty()) {
            if (refusal != null) {
                throw refusal;
            }
            return cells;
        }
        int columns = document.columns().size();
        if (isEmpty() && cells.dimensions() == columns) {
            return cells;
        }
        JsonArrays.requireWithin("points", cells.size() - 1, Points.MAX_VALUES / columns, "rows for this model");
        for (int row = 0; row < cells.size(); row++) {
            requireFit(cells, row, document);
        }
        memory.reserve((long) Double.BYTES * cells.size() * columns);
        return Points.of(expand(cells, document.categories(), columns), columns);
    }

    private double[] expand(Points cells, List<Category> categories, int columns) {
        List<ToIntFunction<String>> finders =
                categories.stream().map(Category::finder).toList();
        unknown = categories.stream().map(UnknownValues::new).toList();
        var values = new double[cells.size() * columns];
        Iterator<String> text = texts.iterator();
        for (int row = 0; row < cells.size(); row++) {
            int numbers = 0;
            for (int cell = 0; cell < cells.dimensions(); cell++) {
                double value = cells.get(row, cell);
                if (!Double.isNaN(value)) {
                    values[row * columns + numbers++] = value;
                    continue;
                }
                int category = cell - numbers;
                String label = text.next();
                int found = finders.get(category).applyAsInt(label);
                if (found >= 0) {
                    values[row * columns + categories.get(category).firstAxis() + found] = 1;
                } else {
                    unknown.get(category).add(label);
                }
            }
        }
        return values;
    }

    private static void requireFit(Points cells, int row, ModelDocument document) {
        int numbers = 0;
        for (int cell = 0; cell < cells.dimensions(); cell++) {
            numbers += Double.isNaN(cells.get(row, cell)) ? 0 : 1;
        }
        List<String> columns = document.columns();
        List<Category> categories = document.categories();
        int numeric = Category.numericAxes(categories, columns.size());
        if (numbers == numeric && cells.dimensions() - numbers == categories.size()) {
            return;
        }
        String detail = "points[" + row + "] has " + Phrases.count(numbers, "number") + " and "
                + Phrases.count(cells.dimensions() - numbers, "text") + ". A row needs "
                + (numeric == 0 ? "" : "a number for each of " + Phrases.list(columns.subList(0, numeric)) + ", and ")
                + "a text in quotes for each of "
                + Phrases.list(categories.stream().map(Category::column).toList()) + ". Or give all rows as "
                + Phrases.count(columns.size(), "number") + ", with a 0 or 1 for each value of a category.";
        throw new ProblemException(ProblemType.UNUSABLE_INPUT, List.of(Fault.atPointer("/points/" + row, detail)));
    }
}
