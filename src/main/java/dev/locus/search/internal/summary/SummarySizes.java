package dev.locus.search.internal.summary;

import dev.locus.geometry.Points;

/** How many cells a summary gets, and in how many dimensions. The estimates of memory follow these rules too. */
public final class SummarySizes {
    /** Merging starts from so many cells for each centre wanted. */
    public static final int START_CELLS_PER_CENTER = 8;

    public static final int PROJECTED_DIMENSIONS = 48;

    /** With fewer, a projection saves less time than it takes, and its memory would count beside that of the rows. */
    private static final int MIN_PROJECTABLE_DIMENSIONS = 160;

    private static final int MIN_PROJECTED_ROWS = 3000;

    /** Up to this many rows a summary is always made, if only to collapse duplicates. */
    private static final int FEW_ROWS = 1000;

    /** Cells are doubles and rows may be floats, so a summary of wide rows has at most one cell for so many. */
    private static final int MIN_WIDE_ROWS_PER_CELL = 14;

    /** That limit holds only above so many dimensions, and for a summary of more than so many values. */
    private static final int MAX_NARROW_DIMENSIONS = PROJECTED_DIMENSIONS;

    private static final int FEW_VALUES = 1 << 20;

    private SummarySizes() {}

    public static boolean isProjected(long rows, int dimensions) {
        return dimensions >= MIN_PROJECTABLE_DIMENSIONS && rows >= MIN_PROJECTED_ROWS;
    }

    /** A summary that is hardly smaller than the rows is only worth making if it collapses many duplicates. */
    public static Summary summarize(Splitter splitter, Points rows, long centers, int cellsPerCenter) {
        if (isHardlySmaller(rows.size(), centers * cellsPerCenter) && !Duplicates.abound(rows)) {
            return Summary.ofEveryRow(rows);
        }
        splitter.split(mostCells(rows.size(), rows.dimensions(), centers, cellsPerCenter), 0);
        return splitter.summary();
    }

    /** Whether the rows themselves may stand in for such a summary. */
    public static boolean isHardlySmaller(long rows, long cells) {
        return rows > FEW_ROWS && rows < 2 * cells;
    }

    /** The most cells that a summary is split into. */
    public static long mostCells(long rows, int dimensions, long centers, int cellsPerCenter) {
        long wanted = centers * cellsPerCenter;
        long affordable = Math.max(rows / MIN_WIDE_ROWS_PER_CELL, FEW_VALUES / dimensions);
        return dimensions <= MAX_NARROW_DIMENSIONS
                ? wanted
                : Math.min(wanted, Math.max(affordable, START_CELLS_PER_CENTER * centers));
    }
}
