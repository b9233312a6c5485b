package dev.locus.datasets;

import dev.locus.datasets.Column.Sighting;
import java.util.List;

/** Takes units, flags and signs off the columns that are used, and says what that assumed. */
final class Notation {
    private Notation() {}

    static void settle(List<Column> columns, int rows, Reading reading, Places places) {
        List<Column> flagged = columns.stream().filter(Column::isFlagged).toList();
        Sighting flag = flagged.isEmpty() ? null : flagged.get(0).units().first();
        if (flag != null) {
            reading.warn("Letters after numbers, as in " + places.describe(flag) + ", were taken for status flags and"
                    + " dropped in " + Phrases.list(Selection.namesOf(flagged)) + ".");
        }
        for (Column column : columns) {
            if (!column.isFlagged()) {
                dropUnit(column, rows, reading);
            }
            Sighting first = column.firstNumber();
            if (first != null && column.isNegativeByNotation()) {
                reading.warn("Every number in column " + Phrases.quote(column.name()) + " is written like "
                        + places.describe(first) + ", and was read as negative, as in accounts. If they are not, remove"
                        + " the brackets or dashes, or choose other columns with columns=.");
            }
        }
    }

    private static void dropUnit(Column column, int rows, Reading reading) {
        if (column.units().unit().equals("%")) {
            ValueStore values = column.values();
            for (int row = 0; row < rows; row++) {
                values.set(row, values.get(row) / 100);
            }
            reading.warn("Column " + Phrases.quote(column.name()) + " holds percentages: 50% was read as 0.5.");
        } else if (!column.units().unit().isEmpty()) {
            reading.warn("Column " + Phrases.quote(column.name()) + " was read without its unit, "
                    + Phrases.quote(column.units().unit()) + ".");
        }
    }
}
