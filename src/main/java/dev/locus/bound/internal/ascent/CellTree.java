package dev.locus.bound.internal.ascent;

import static dev.locus.bound.internal.verify.DistinctRows.AXES;

import dev.locus.bound.internal.common.ProofContext;
import dev.locus.bound.internal.verify.DistinctRows;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** Cuts the rows into ever finer cells, always halving the cell of the largest error at its centroid. */
final class CellTree {
    private final DistinctRows rows;
    private final ProofContext context;
    private final int[] order;
    private final PriorityQueue<RowCell> leaves = new PriorityQueue<>(
            Comparator.<RowCell>comparingDouble(cell -> -cell.error).thenComparingInt(cell -> cell.from - cell.to));

    CellTree(DistinctRows rows, ProofContext context) {
        this.rows = rows;
        this.context = context;
        order = new int[rows.size];
        Arrays.setAll(order, row -> row);
        leaves.add(new RowCell(rows, order, 0, rows.size));
    }

    /** Splits until the cells' errors add up to {@code error} at most, or there are {@code maxCells}. */
    void refine(double error, int maxCells) {
        int limit = Math.min(maxCells, rows.size);
        while (leaves.size() < limit && error() > error) {
            // The sum is taken anew after each batch, as a running one would cancel to noise.
            int batchEnd = Math.min(limit, leaves.size() + 1 + leaves.size() / 8);
            while (leaves.size() < batchEnd) {
                context.checkpoint();
                split(leaves.remove());
            }
        }
    }

    private void split(RowCell cell) {
        int middle = cell.from;
        for (int i = cell.from; i < cell.to; i++) {
            int row = order[i];
            order[i] = order[middle];
            order[middle] = row;
            middle += rows.coordinates[row * AXES + cell.widestAxis] < cell.centroid[cell.widestAxis] ? 1 : 0;
        }
        context.spend((long) (cell.to - cell.from) * AXES);
        middle = Math.max(cell.from + 1, Math.min(cell.to - 1, middle));
        leaves.add(new RowCell(rows, order, cell.from, middle));
        leaves.add(new RowCell(rows, order, middle, cell.to));
    }

    double error() {
        return leaves.stream().mapToDouble(cell -> cell.error).sum();
    }

    int size() {
        return leaves.size();
    }

    /** The cells in the tree's order, in which neighbours tend to be close in space. */
    List<RowCell> cells() {
        return leaves.stream()
                .sorted(Comparator.comparingInt(cell -> cell.from))
                .toList();
    }

    /** All rows, cell by cell. */
    int[] order() {
        return order;
    }

    /** The row at a position. Later splits reorder rows only within a cell. */
    int row(int position) {
        return order[position];
    }
}
