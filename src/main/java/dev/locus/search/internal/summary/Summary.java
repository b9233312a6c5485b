package dev.locus.search.internal.summary;

import dev.locus.geometry.Indices;
import dev.locus.geometry.Points;

/**
 * Weighted points that stand in for cells of rows. A partition of the cells is a partition of the rows, whose error is
 * that of the cells plus the scatter.
 *
 * @param scatter the error that the summary hides
 */
@SuppressWarnings("ArrayRecordComponent")
public record Summary(Points cells, int[] cellOfRow, double scatter) {
    public static Summary ofEveryRow(Points rows) {
        return new Summary(rows, Indices.range(0, rows.size()), 0);
    }

    public Summary hiding(double moreScatter) {
        return new Summary(cells, cellOfRow, scatter + moreScatter);
    }

    public int[] rowLabels(int[] cellLabels) {
        var labels = new int[cellOfRow.length];
        for (int row = 0; row < labels.length; row++) {
            labels[row] = cellLabels[cellOfRow[row]];
        }
        return labels;
    }

    /** For a summary none of whose cells has rows with different labels. */
    public int[] cellLabels(int[] rowLabels) {
        var labels = new int[cells.size()];
        for (int row = 0; row < rowLabels.length; row++) {
            labels[cellOfRow[row]] = rowLabels[row];
        }
        return labels;
    }
}
