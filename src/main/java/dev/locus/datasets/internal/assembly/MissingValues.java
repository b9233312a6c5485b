package dev.locus.datasets.internal.assembly;

import dev.locus.datasets.DatasetException;
import dev.locus.datasets.Missing;
import dev.locus.datasets.internal.Phrases;
import dev.locus.datasets.internal.ReadContext;
import dev.locus.datasets.internal.table.Column;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Drops, fills or refuses the rows that lack a value, as the option {@code missing} says. */
final class MissingValues {
    private final ReadContext context;
    private final CellMessages messages;
    private final int rows;

    MissingValues(ReadContext context, CellMessages messages, int rows) {
        this.context = context;
        this.messages = messages;
        this.rows = rows;
    }

    /**
     * @param dataRows the rows above any totals
     * @param dropped gets the rows that are dropped
     */
    void settle(List<Column> used, int dataRows, BitSet dropped) {
        Missing policy = context.options().missing();
        int alreadyDropped = dropped.cardinality();
        int firstGap = rows;
        long gaps = 0;
        var gappy = new ArrayList<Column>();
        for (Column column : used) {
            int first = column.numbers() == rows ? dataRows : column.values().nextGap(0, dataRows);
            if (first == dataRows) {
                continue;
            }
            if (policy == Missing.ERROR) {
                throw messages.refuse(column, first, "the value is missing. Fill it in, or set missing=drop or mean.");
            }
            gappy.add(column);
            firstGap = Math.min(firstGap, first);
            double mean = policy == Missing.MEAN ? mean(column) : Double.NaN;
            for (int row = first; row < dataRows; row = column.values().nextGap(row + 1, dataRows)) {
                gaps++;
                if (policy == Missing.MEAN) {
                    column.values().set(row, mean);
                } else {
                    dropped.set(row);
                }
            }
        }
        if (gappy.isEmpty()) {
            return;
        }
        String where = Phrases.list(Column.namesOf(gappy));
        if (dropped.cardinality() == rows) {
            throw DatasetException.unusable("Every row lacks a value in one of " + where
                            + ". Choose other columns with columns=, or set missing=mean.")
                    .settledBy("missing");
        }
        where += " (first in " + messages.lines().describe(firstGap) + ")";
        context.warn(
                policy == Missing.MEAN
                        ? "The column's mean stands in for " + Phrases.count(gaps, "missing value") + " in " + where
                                + "."
                        : "Dropped " + Phrases.count(dropped.cardinality() - alreadyDropped, "row")
                                + " with a missing value in " + where + ". To keep such rows, set missing=mean.");
    }

    private double mean(Column column) {
        // Halves keep the difference of two huge values finite.
        double mean = 0;
        int count = 0;
        for (int row = 0; row < rows; row++) {
            double value = column.values().get(row);
            if (!Double.isNaN(value)) {
                count++;
                mean += (value / 2 - mean / 2) / count * 2;
            }
        }
        return mean;
    }
}
