package dev.locus.search.internal.summary;

import dev.locus.compute.Workers;
import dev.locus.geometry.Indices;
import dev.locus.geometry.Points;
import dev.locus.geometry.internal.Means;
import dev.locus.geometry.internal.Partitions;

/**
 * Weighted points that stand in for cells of rows. A partition of the cells is a partition of the rows, whose error is
 * that of the cells plus the scatter.
 *
 * @param scatter the error that the summary hides
 */
@SuppressWarnings("ArrayRecordComponent")
public record Summary(Points cells, int[] cellOfRow, double scatter) {
    private static final int TASK_VALUES = 1 << 17;

    public static Summary ofEveryRow(Points rows) {
        return new Summary(rows, Indices.range(0, rows.size()), 0);
    }

    public Summary hiding(double moreScatter) {
        return new Summary(cells, cellOfRow, scatter + moreScatter);
    }

    /** The same cells at the means of the same rows in other coordinates. */
    public Points meansOf(Points rows, Workers workers) {
        int d = rows.dimensions();
        int[][] members = Partitions.members(cellOfRow, cells.size());
        var means = new double[members.length * d];
        int cellsPerTask = (int) Math.max(1, (long) TASK_VALUES * members.length / rows.valueCount());
        workers.forRanges(members.length, cellsPerTask, (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                System.arraycopy(Means.of(rows, members[cell]), 0, means, cell * d, d);
            }
        });
        return Points.of(means, d, cells.weights());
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
