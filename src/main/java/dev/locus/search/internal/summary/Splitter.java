package dev.locus.search.internal.summary;

import dev.locus.compute.Workers;
import dev.locus.geometry.Indices;
import dev.locus.geometry.Points;
import dev.locus.search.Watch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * Cuts points into ever smaller cells, those of the largest error first, each near its mean across its widest axis. Equal
 * points are never parted, so splitting to the end collapses duplicates. Neighbouring cells stay close in the list.
 */
public final class Splitter {
    /** One round splits the cells whose error is within this factor of the largest. */
    private static final double ROUND_SPREAD = 4;

    private static final int TASK_VALUES = 16_384;
    private static final int TASK_CELLS = 8192;

    private final Points points;
    private final Workers workers;
    private final Watch watch;
    private final RowOrder order;
    private final LargeCells largeCells;
    private List<Cell> cells;

    /** Starts from one cell for each of the parts, which must together hold every point once. */
    public Splitter(Points points, int[][] parts, long seed, Workers workers, Watch watch) {
        this.points = points;
        this.workers = workers;
        this.watch = watch;
        var rows = new int[points.size()];
        var starts = new ArrayList<>(List.of(0));
        for (int[] part : parts) {
            int start = starts.get(starts.size() - 1);
            System.arraycopy(part, 0, rows, start, part.length);
            if (part.length > 0) {
                starts.add(start + part.length);
            }
        }
        this.order = new RowOrder(points, rows, seed);
        this.largeCells = new LargeCells(points, order, workers, watch);
        this.cells = largeCells.measure(starts);
    }

    /** The number of cells. */
    public int size() {
        return cells.size();
    }

    /** The sum of the cells' errors. */
    public double error() {
        double error = 0;
        for (Cell cell : cells) {
            error += cell.error();
        }
        return error;
    }

    /** Splits until there are so many cells, or none has more than the given error. */
    public void split(long cellCount, double maxError) {
        while (cells.size() < cellCount && !watch.interrupted()) {
            int maxSplits = (int) Math.min(cells.size(), cellCount - cells.size());
            int[] chosen = choose(maxSplits, maxError);
            if (chosen.length == 0) {
                return;
            }
            splitAll(chosen);
        }
    }

    /** The places in the list of the cells that this round splits, in ascending order. */
    private int[] choose(int maxSplits, double maxError) {
        var errors = new double[cells.size()];
        List<Double> largest = workers.mapRanges(errors.length, TASK_CELLS, (from, to) -> {
            double most = 0;
            for (int cell = from; cell < to; cell++) {
                errors[cell] = cells.get(cell).error();
                most = Math.max(most, errors[cell]);
            }
            return most;
        });
        int[] chosen = atLeast(errors, Math.max(Collections.max(largest) / ROUND_SPREAD, Math.nextUp(maxError)));
        if (chosen.length <= maxSplits) {
            return chosen;
        }
        var ranked = new double[chosen.length];
        Arrays.setAll(ranked, i -> errors[chosen[i]]);
        int rank = ranked.length - maxSplits;
        Indices.select(new int[ranked.length], ranked, 0, ranked.length, rank);
        return Arrays.copyOf(atLeast(errors, ranked[rank]), maxSplits);
    }

    private static int[] atLeast(double[] errors, double threshold) {
        var found = new int[errors.length];
        int count = 0;
        for (int cell = 0; cell < errors.length; cell++) {
            found[count] = cell;
            count += errors[cell] >= threshold ? 1 : 0;
        }
        return Arrays.copyOf(found, count);
    }

    private void splitAll(int[] chosen) {
        var large = new ArrayList<Cell>();
        var taskStarts = new ArrayList<>(List.of(0));
        long values = 0;
        for (int i = 0; i < chosen.length; i++) {
            Cell cell = cells.get(chosen[i]);
            if (largeCells.isLarge(cell.size())) {
                large.add(cell);
            }
            values += (long) cell.size() * points.dimensions();
            if (values >= TASK_VALUES || i == chosen.length - 1) {
                taskStarts.add(i + 1);
                values = 0;
            }
        }
        Map<Cell, List<Cell>> parted = large.isEmpty() ? Map.of() : largeCells.split(large);
        List<List<Cell>> runs = workers.map(
                taskStarts.size() - 1,
                task -> splitRun(chosen, taskStarts.get(task), taskStarts.get(task + 1), parted));
        var next = new ArrayList<Cell>(cells.size() + chosen.length);
        runs.forEach(next::addAll);
        next.addAll(cells.subList(chosen[chosen.length - 1] + 1, cells.size()));
        cells = next;
    }

    /** The halves of {@code chosen[from..to]}, each after the cells before it that stay whole. */
    private List<Cell> splitRun(int[] chosen, int from, int to, Map<Cell, List<Cell>> parted) {
        var run = new ArrayList<Cell>();
        for (int i = from; i < to; i++) {
            for (int whole = i == 0 ? 0 : chosen[i - 1] + 1; whole < chosen[i]; whole++) {
                run.add(cells.get(whole));
            }
            Cell cell = cells.get(chosen[i]);
            List<Cell> halves = largeCells.isLarge(cell.size()) ? parted.get(cell) : null;
            if (halves == null) {
                halves = watch.interrupted() ? List.of(cell) : order.split(cell);
            }
            run.addAll(halves);
        }
        return run;
    }

    /** Each cell as one point at its mean, carrying its weight. */
    public Summary summary() {
        int d = points.dimensions();
        var means = new double[cells.size() * d];
        var weights = new double[cells.size()];
        var cellOfRow = new int[points.size()];
        int cellsPerTask = (int) Math.max(1, (long) TASK_VALUES * cells.size() / points.valueCount());
        workers.forRanges(cells.size(), cellsPerTask, (from, to) -> {
            for (int index = from; index < to; index++) {
                Cell cell = cells.get(index);
                System.arraycopy(order.mean(cell.from(), cell.to()), 0, means, index * d, d);
                for (int i = cell.from(); i < cell.to(); i++) {
                    weights[index] += points.weight(order.row(i));
                    cellOfRow[order.row(i)] = index;
                }
            }
        });
        return new Summary(Points.of(means, d, weights), cellOfRow, error());
    }
}
