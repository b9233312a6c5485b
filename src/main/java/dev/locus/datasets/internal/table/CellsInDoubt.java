package dev.locus.datasets.internal.table;

import dev.locus.datasets.internal.ReadContext;
import dev.locus.datasets.internal.cell.Numeral.Form;
import dev.locus.datasets.internal.store.ValueStore;
import java.util.BitSet;

/** The rows of a column whose cells, such as {@code 1.234} or {@code 1,234}, may be fractions or thousands. */
final class CellsInDoubt {
    private final ReadContext context;
    private final BitSet points = new BitSet(0);
    private final BitSet commas = new BitSet(0);

    CellsInDoubt(ReadContext context) {
        this.context = context;
    }

    /** Does nothing for a form that is not in doubt. */
    void note(int row, Form form) {
        if (form == Form.POINT_IN_DOUBT) {
            mark(points, row);
        } else if (form == Form.COMMA_IN_DOUBT) {
            mark(commas, row);
        }
    }

    /** The cells that were written with the other mark had a thousands separator. */
    void settle(char decimalMark, ValueStore values) {
        BitSet grouped = decimalMark == '.' ? commas : points;
        grouped.stream().forEach(row -> values.set(row, Math.rint(1000 * values.get(row))));
        points.clear();
        commas.clear();
    }

    private void mark(BitSet rows, int row) {
        if (row >= rows.size()) {
            // The set at least doubles.
            context.reserve(Math.max(rows.size(), row - rows.size()) / Byte.SIZE + Long.BYTES);
        }
        rows.set(row);
    }
}
