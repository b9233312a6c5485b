package dev.locus.datasets.internal.table;

import dev.locus.datasets.internal.cell.StatusFlags;
import org.jspecify.annotations.Nullable;

/** Counts the numbers of a column that have a unit, a currency or a status flag beside them: its quantities. */
public final class UnitTally {
    private int count;
    private int flags;
    private int durations;
    private int lastRow = -1;
    private String unit = "";
    private @Nullable CitedCell first;
    private @Nullable CitedCell firstOther;

    void add(int row, String text, String cellUnit) {
        lastRow = row;
        flags += StatusFlags.isFlagged(text, cellUnit) ? 1 : 0;
        durations += StatusFlags.isDuration(cellUnit) ? 1 : 0;
        if (count++ == 0) {
            unit = cellUnit;
            first = CitedCell.of(row, text);
        } else if (firstOther == null && !cellUnit.equals(unit)) {
            firstOther = CitedCell.of(row, text);
        }
    }

    /** Takes the latest quantity back if it is in this row, and returns whether it was. */
    boolean forget(int row) {
        if (lastRow == row && --count == 0) {
            unit = "";
            first = null;
        }
        return lastRow == row;
    }

    public int count() {
        return count;
    }

    /** The unit of the first quantity. */
    public String unit() {
        return unit;
    }

    @Nullable
    public CitedCell first() {
        return first;
    }

    /** The first quantity whose unit is not {@link #unit}. */
    @Nullable
    public CitedCell firstOther() {
        return firstOther;
    }

    /** Whether all are status flags. Seconds and days are flags only beside bare numbers or other flags. */
    boolean areFlags(boolean besideBareNumbers) {
        return count > 0 && flags >= count && (besideBareNumbers || durations < count);
    }
}
