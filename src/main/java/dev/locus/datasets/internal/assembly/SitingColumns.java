package dev.locus.datasets.internal.assembly;

import dev.locus.datasets.SitingValues;
import dev.locus.datasets.internal.ColumnNames;
import dev.locus.datasets.internal.ReadContext;
import dev.locus.datasets.internal.cell.Numeral;
import dev.locus.datasets.internal.store.TextStore;
import dev.locus.datasets.internal.table.CitedCell;
import dev.locus.datasets.internal.table.Column;
import dev.locus.datasets.internal.table.Table;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns that give {@link SitingValues}. */
final class SitingColumns {
    private static final Set<String> OPEN_WORDS = Set.of("true", "yes", "y", "open", "x");
    private static final Set<String> CLOSED_WORDS = Set.of("false", "no", "n", "closed");

    private final ReadContext context;
    private final CellMessages messages;
    private final Map<Column, String> options = new HashMap<>();
    private final @Nullable Column load;
    private final @Nullable Column cost;
    private final @Nullable Column capacity;
    private final @Nullable Column open;

    SitingColumns(ReadContext context, Table table, CellMessages messages) {
        this.context = context;
        this.messages = messages;
        load = find(table, context.options().loadColumn(), "loadColumn");
        cost = find(table, context.options().costColumn(), "costColumn");
        capacity = find(table, context.options().capacityColumn(), "capacityColumn");
        open = find(table, context.options().openColumn(), "openColumn");
    }

    /** The first option that names a column, or null. */
    @Nullable
    String optionOf(Column column) {
        return options.get(column);
    }

    @Nullable
    Column load() {
        return load;
    }

    /** The columns that hold numbers. */
    List<Column> amounts() {
        return Stream.of(load, cost, capacity).filter(Objects::nonNull).toList();
    }

    /** Call once the numbers have their units taken off, and before any mean stands in for a missing one. */
    void checkAmounts(int dataRows) {
        checkAmount(load, "load", dataRows);
        checkAmount(cost, "cost", dataRows);
        checkAmount(capacity, "capacity", dataRows);
    }

    /** @param dataRows the rows above any totals */
    SitingValues values(int dataRows, BitSet dropped) {
        if (options.isEmpty()) {
            return SitingValues.NONE;
        }
        int points = dataRows - dropped.get(0, dataRows).cardinality();
        return new SitingValues(
                keptNumbers(load, points, dropped),
                keptNumbers(cost, points, dropped),
                keptNumbers(capacity, points, dropped),
                open == null ? null : keptAnswers(open, points, dataRows, dropped));
    }

    private @Nullable Column find(Table table, @Nullable String wanted, String option) {
        if (wanted == null) {
            return null;
        }
        var index = new ColumnNames.Index(Column.namesOf(table.columns()));
        Column column = table.column(index.require(wanted, option, "column"));
        options.putIfAbsent(column, option);
        return column;
    }

    private void checkAmount(@Nullable Column column, String noun, int dataRows) {
        if (column != null) {
            messages.refuseNegative(column, dataRows, noun);
        }
    }

    private double @Nullable [] keptNumbers(@Nullable Column column, int points, BitSet dropped) {
        if (column == null) {
            return null;
        }
        double[] numbers = context.allocate(points);
        int row = -1;
        for (int point = 0; point < points; point++) {
            row = dropped.nextClearBit(row + 1);
            numbers[point] = column.values().get(row);
        }
        return numbers;
    }

    private boolean[] keptAnswers(Column column, int points, int dataRows, BitSet dropped) {
        TextStore texts = Objects.requireNonNull(column.text().all());
        texts.padTo(dataRows);
        context.reserve(points);
        var answers = new boolean[points];
        int point = 0;
        for (int row = 0; row < dataRows; row++) {
            boolean answer = isOpen(column, row, texts.get(row));
            if (!dropped.get(row)) {
                answers[point++] = answer;
            }
        }
        return answers;
    }

    private boolean isOpen(Column column, int row, String text) {
        String word = text.toLowerCase(Locale.ROOT);
        double number = column.values().get(row);
        if (number == 1 || OPEN_WORDS.contains(word)) {
            return true;
        }
        if (number == 0
                || CLOSED_WORDS.contains(word)
                || (Double.isNaN(number) && Numeral.of(text).form() == Numeral.Form.MISSING)) {
            return false;
        }
        throw messages.refuse(
                column,
                CitedCell.of(row, text),
                "does not say whether the site is open. Write true, yes, y, 1, open or x if it is, and false, no, n, 0, closed or nothing if it is not.");
    }
}
