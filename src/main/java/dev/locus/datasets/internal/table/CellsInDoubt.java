package dev.locus.datasets.internal.table;

import dev.locus.datasets.internal.ReadContext;
import dev.locus.datasets.internal.cell.Numeral.Form;
import dev.locus.datasets.internal.store.ValueStore;

/** The rows of a column whose cells, such as {@code 1.234} or {@code 1,234}, may be fractions or thousands. */
final class CellsInDoubt {
    private final RowSet points;
    private final RowSet commas;

    CellsInDoubt(ReadContext context) {
        points = new RowSet(context);
        commas = new RowSet(context);
    }

    /** Does nothing for a form that is not in doubt. */
    void note(int row, Form form) {
        if (form == Form.POINT_IN_DOUBT) {
            points.add(row);
        } else if (form == Form.COMMA_IN_DOUBT) {
            commas.add(row);
        }
    }

    /** The cells that were written with the other mark had a thousands separator. */
    void settle(char decimalMark, ValueStore values) {
        RowSet grouped = decimalMark == '.' ? commas : points;
        grouped.stream().forEach(row -> values.set(row, Math.rint(1000 * values.get(row))));
        points.clear();
        commas.clear();
    }
}
