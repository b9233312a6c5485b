package dev.locus.datasets.internal.assembly;

import dev.locus.datasets.DatasetException;
import dev.locus.datasets.RowMap;
import dev.locus.datasets.internal.Phrases;
import dev.locus.datasets.internal.table.CitedCell;
import dev.locus.datasets.internal.table.Column;

/** Words a refusal that points at one cell of a table. */
record CellMessages(RowMap lines) {
    /** The message reads: In line 7, column 2 ("x"), <em>complaint</em>. */
    DatasetException refuse(Column column, int row, String complaint) {
        return DatasetException.unusable("In " + lines.describe(row) + ", column " + (column.index() + 1) + " ("
                        + Phrases.quote(column.name()) + "), " + complaint)
                .at(lines.lineOf(row), column.index() + 1);
    }

    /** The cell's text comes before the complaint. */
    DatasetException refuse(Column column, CitedCell cell, String complaint) {
        return refuse(column, cell.row(), Phrases.quote(cell.text()) + " " + complaint);
    }

    /** Refuses the first negative number of a column of amounts, such as weights. */
    void refuseNegative(Column column, int rows, String noun) {
        for (int row = 0; row < rows; row++) {
            double amount = column.values().get(row);
            if (amount < 0) {
                throw refuse(column, row, "the " + noun + " " + amount + " is negative. It must be 0 or more.");
            }
        }
    }

    String describe(CitedCell cell) {
        return Phrases.quote(cell.text()) + " in " + lines.describe(cell.row());
    }
}
