package dev.locus.datasets.internal.assembly;

import dev.locus.datasets.internal.ReadContext;
import dev.locus.datasets.internal.cell.Labels;
import dev.locus.datasets.internal.store.TextStore;
import dev.locus.datasets.internal.table.Column;
import dev.locus.datasets.internal.table.Table;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Recognises a last row that sums or averages the others, which would be a far outlier or a false point. */
final class TotalsRow {
    private static final Pattern SUM = Pattern.compile("(?iu)(grand |sub)?(totals?|totale|totaal|sum|summe|somme|suma"
            + "|gesamt(summe|ergebnis)?|all|overall|итого|合计|合計)( \\p{L}+)? ?:?");
    private static final Pattern MEAN = Pattern.compile("(?i)(average|avg|mean|mittelwert|moyenne) ?:?");

    /** Fewer rows add up by chance too often: 1, 2, 3. */
    private static final int ROWS_TO_SUSPECT = 6;

    /** Totals are often rounded for display. */
    private static final double TOLERANCE = 1e-3;

    private TotalsRow() {}

    /**
     * Takes the last row out of the columns if it is labelled as a total and adds up, and warns if only one of the two
     * holds. Returns whether it did.
     */
    static boolean remove(ReadContext context, Table table, CellMessages messages) {
        int last = table.rows() - 1;
        boolean averaged = isLabelled(table, MEAN);
        boolean labelled = averaged || isLabelled(table, SUM);
        String row = "The last row (" + messages.lines().describe(last) + ")";
        if (labelled && measured(table).anyMatch(column -> summarises(column, last, averaged))) {
            table.columns().forEach(column -> column.forgetLastRow(last));
            context.warn(row + " was dropped: it holds the totals of the others.");
            return true;
        }
        if (labelled || (table.rows() >= ROWS_TO_SUSPECT && allAddUp(table, last))) {
            context.warn(row + " looks like totals, and was read as data. If it is none, remove it.");
        }
        return false;
    }

    /** Keeping a column must not change which rows are clustered. */
    private static Stream<Column> measured(Table table) {
        return table.columns().stream().filter(column -> !column.isCarried());
    }

    private static boolean isLabelled(Table table, Pattern label) {
        int last = table.rows() - 1;
        return table.columns().stream().anyMatch(column -> {
            String word = column.words().latestIn(last);
            return word != null && label.matcher(word).matches() && !repeatsCategory(column, last);
        });
    }

    /** A rating such as Average, which an earlier row has too, is a value like any other. */
    private static boolean repeatsCategory(Column column, int last) {
        TextStore texts = column.text().all();
        if (!column.text().isCategorical() || texts == null || texts.size() <= last) {
            return false;
        }
        String value = Labels.shown(texts.get(last));
        return IntStream.range(0, last)
                .anyMatch(row -> Labels.shown(texts.get(row)).equals(value));
    }

    private static boolean allAddUp(Table table, int last) {
        var filled = measured(table)
                .filter(column -> Math.abs(column.values().get(last)) > 0)
                .toList();
        return !filled.isEmpty() && filled.stream().allMatch(column -> summarises(column, last, false));
    }

    private static boolean summarises(Column column, int last, boolean averaged) {
        double total = column.values().get(last);
        double sum = 0;
        int count = 0;
        for (int row = 0; row < last; row++) {
            double value = column.values().get(row);
            if (!Double.isNaN(value)) {
                sum += value;
                count++;
            }
        }
        return Math.abs((averaged ? sum / count : sum) - total) < TOLERANCE * Math.abs(total);
    }
}
