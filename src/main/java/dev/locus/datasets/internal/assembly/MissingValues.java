package dev.locus.datasets.internal.assembly;

import dev.locus.datasets.DatasetException;
import dev.locus.datasets.Missing;
import dev.locus.datasets.internal.ColumnNames;
import dev.locus.datasets.internal.LabellingWarnings;
import dev.locus.datasets.internal.Phrases;
import dev.locus.datasets.internal.ReadContext;
import dev.locus.datasets.internal.store.ValueStore;
import dev.locus.datasets.internal.table.Column;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Drops, fills or refuses the rows that lack a value, as the option {@code missing} says. */
final class MissingValues {
    /**
     * The rows in which a column lacks a value.
     *
     * @param next gives the first from a row on, or else the end of the rows above any totals
     * @param numbers takes the mean in those rows; null for a category, which fills its own
     */
    record Gaps(
            Column column, IntUnaryOperator next, @Nullable ValueStore numbers) {}

    private final ReadContext context;
    private final CellMessages messages;
    private final int rows;
    private final int dataRows;

    /** @param dataRows the rows above any totals */
    MissingValues(ReadContext context, CellMessages messages, int rows, int dataRows) {
        this.context = context;
        this.messages = messages;
        this.rows = rows;
        this.dataRows = dataRows;
    }

    Gaps inNumbersOf(Column column) {
        ValueStore values = column.values();
        return new Gaps(column, from -> column.numbers() == rows ? dataRows : values.nextGap(from, dataRows), values);
    }

    /** @param dropped gets the rows that are dropped */
    void settle(List<Gaps> used, BitSet dropped) {
        Missing policy = context.options().missing();
        int alreadyDropped = dropped.cardinality();
        int firstGap = rows;
        long gaps = 0;
        var gappy = new ArrayList<Column>();
        for (Gaps each : used) {
            int first = each.next.applyAsInt(0);
            if (first == dataRows) {
                continue;
            }
            if (policy == Missing.ERROR) {
                throw messages.refuse(
                        each.column, first, "the value is missing. Fill it in, or set missing=drop or mean.");
            }
            gappy.add(each.column);
            firstGap = Math.min(firstGap, first);
            ValueStore filled = policy == Missing.MEAN ? each.numbers : null;
            double mean = filled == null ? Double.NaN : mean(filled);
            for (int row = first; row < dataRows; row = each.next.applyAsInt(row + 1)) {
                gaps++;
                if (filled != null) {
                    filled.set(row, mean);
                } else if (policy == Missing.DROP) {
                    dropped.set(row);
                }
            }
        }
        if (gappy.isEmpty()) {
            return;
        }
        String where = Phrases.list(namesOf(gappy, used));
        if (dropped.cardinality() == rows) {
            throw DatasetException.unusable("Every row lacks a value in one of " + where
                            + ". Choose other columns with columns=, or set missing=mean.")
                    .settledBy("missing");
        }
        where += " (first in " + messages.lines().describe(firstGap) + ")";
        context.warn(
                policy == Missing.MEAN
                        ? LabellingWarnings.MEAN_STANDS_IN + Phrases.count(gaps, "missing value") + " in " + where + "."
                        : "Dropped " + Phrases.count(dropped.cardinality() - alreadyDropped, "row")
                                + " with a missing value in " + where + ". To keep such rows, set missing=mean.");
    }

    /** A vector with a gap in each of its elements goes by its own name. */
    private static List<String> namesOf(List<Column> gappy, List<Gaps> used) {
        Set<Column> withGaps = Set.copyOf(gappy);
        Set<String> partlyWhole = used.stream()
                .filter(each -> !withGaps.contains(each.column))
                .map(each -> ColumnNames.listOf(each.column.name()))
                .collect(Collectors.toSet());
        return gappy.stream()
                .map(Column::name)
                .map(name -> partlyWhole.contains(ColumnNames.listOf(name)) ? name : ColumnNames.listOf(name))
                .distinct()
                .toList();
    }

    private double mean(ValueStore values) {
        // Halves keep the difference of two huge values finite.
        double mean = 0;
        int count = 0;
        for (int row = 0; row < rows; row++) {
            double value = values.get(row);
            if (!Double.isNaN(value)) {
                count++;
                mean += (value / 2 - mean / 2) / count * 2;
            }
        }
        return mean;
    }
}
