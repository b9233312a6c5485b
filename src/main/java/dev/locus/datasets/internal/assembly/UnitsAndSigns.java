package dev.locus.datasets.internal.assembly;

import dev.locus.datasets.internal.Phrases;
import dev.locus.datasets.internal.ReadContext;
import dev.locus.datasets.internal.store.ValueStore;
import dev.locus.datasets.internal.table.CitedCell;
import dev.locus.datasets.internal.table.Column;
import java.util.List;

/** Takes units, flags and signs off the columns that are used, and says what that assumed. */
final class UnitsAndSigns {
    private UnitsAndSigns() {}

    static void settle(List<Column> columns, int rows, ReadContext context, CellMessages messages) {
        List<Column> flagged = columns.stream().filter(Column::isFlagged).toList();
        CitedCell flag = flagged.isEmpty() ? null : flagged.get(0).units().first();
        if (flag != null) {
            context.warn("Letters after numbers, as in " + messages.describe(flag) + ", were taken for status flags and"
                    + " dropped in " + Phrases.list(Column.namesOf(flagged)) + ".");
        }
        for (Column column : columns) {
            if (!column.isFlagged()) {
                dropUnit(column, rows, context);
            }
            CitedCell first = column.firstNumber();
            if (first != null && column.isNegativeByNotation()) {
                context.warn("Every number in column " + Phrases.quote(column.name()) + " is written like "
                        + messages.describe(first)
                        + ", and was read as negative, as in accounts. If they are not, remove"
                        + " the brackets or dashes, or choose other columns with columns=.");
            }
        }
    }

    private static void dropUnit(Column column, int rows, ReadContext context) {
        if (column.units().unit().equals("%")) {
            ValueStore values = column.values();
            for (int row = 0; row < rows; row++) {
                values.set(row, values.get(row) / 100);
            }
            context.warn("Column " + Phrases.quote(column.name()) + " holds percentages: 50% was read as 0.5.");
        } else if (!column.units().unit().isEmpty()) {
            context.warn("Column " + Phrases.quote(column.name()) + " was read without its unit, "
                    + Phrases.quote(column.units().unit()) + ".");
        }
    }
}
