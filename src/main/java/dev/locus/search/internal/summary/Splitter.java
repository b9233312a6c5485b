package dev.locus.search.internal.summary;

import dev.locus.compute.Workers;
import dev.locus.geometry.Indices;
import dev.locus.geometry.Points;
import dev.locus.search.Watch;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;

/**
 * Cuts points into ever smaller cells, those of the largest error first, each near its mean across its widest axis. Equal
 * points are never parted, so splitting to the end collapses duplicates. Neighbouring cells stay close in the list.
 */
public final class Splitter {
    /** One round splits the cells whose error is within this factor of the largest. */
    private static final double ROUND_SPREAD = 4;

    /** Cuts stray from the mean by up to so many standard deviations, so that no two summaries mislead alike. */
    private static final double JITTER = 0.15;

    /** From so many dimensions a cut across one axis leaves cells that are needlessly wide. */
    private static final int OBLIQUE_DIMENSIONS = 5;

    private static final int TASK_VALUES = 16_384;

    private final Points points;
    private final long seed;
    private final Workers workers;
    private final Watch watch;
    private final int[] order;
    private final int[] scratch;
    private List<Cell> cells;

    /** Starts from one cell for each of the parts, which must together hold every point once. */
    public Splitter(Points points, int[][] parts, long seed, Workers workers, Watch watch) {
        this.points = points;
        this.seed = seed;
        this.workers = workers;
        this.watch = watch;
        this.order = new int[points.size()];
        this.scratch = new int[points.size()];
        var starts = new ArrayList<>(List.of(0));
        for (int[] part : parts) {
            int start = starts.get(starts.size() - 1);
            System.arraycopy(part, 0, order, start, part.length);
            if (part.length > 0) {
                starts.add(start + part.length);
            }
        }
        this.cells = workers.map(starts.size() - 1, part -> measure(starts.get(part), starts.get(part + 1)));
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
            double threshold = threshold((int) Math.min(cells.size(), cellCount - cells.size()));
            if (!splitFrom(Math.max(threshold, Math.nextUp(maxError)), cellCount - cells.size())) {
                return;
            }
        }
    }

    private double threshold(int maxSplits) {
        var errors = new double[cells.size()];
        double largest = 0;
        for (int cell = 0; cell < errors.length; cell++) {
            errors[cell] = cells.get(cell).error();
            largest = Math.max(largest, errors[cell]);
        }
        int rank = errors.length - maxSplits;
        Indices.select(new int[errors.length], errors, 0, errors.length, rank);
        return Math.max(errors[rank], largest / ROUND_SPREAD);
    }

    private boolean splitFrom(double threshold, long maxSplits) {
        var chosen = new boolean[cells.size()];
        var taskStarts = new ArrayList<>(List.of(0));
        long values = 0;
        int splits = 0;
        for (int cell = 0; cell < chosen.length; cell++) {
            chosen[cell] = splits < maxSplits && cells.get(cell).error() >= threshold;
            if (chosen[cell]) {
                splits++;
                values += (long) cells.get(cell).size() * points.dimensions();
            }
            if (values >= TASK_VALUES || cell == chosen.length - 1) {
                taskStarts.add(cell + 1);
                values = 0;
            }
        }
        var next = new ArrayList<Cell>(cells.size() + splits);
        workers.map(taskStarts.size() - 1, task -> splitChosen(chosen, taskStarts.get(task), taskStarts.get(task + 1)))
                .forEach(next::addAll);
        cells = next;
        return splits > 0;
    }

    private List<Cell> splitChosen(boolean[] chosen, int from, int to) {
        var result = new ArrayList<Cell>();
        for (int index = from; index < to; index++) {
            Cell cell = cells.get(index);
            if (chosen[index] && !watch.interrupted()) {
                int middle = cut(cell);
                result.add(measure(cell.from(), middle));
                result.add(measure(middle, cell.to()));
            } else {
                result.add(cell);
            }
        }
        return result;
    }

    /** Where the second of two non-empty parts begins. */
    private int cut(Cell cell) {
        int middle = cutAcrossAxis(cell, cell.cut());
        if (points.dimensions() >= OBLIQUE_DIMENSIONS && cell.isPartedAt(middle)) {
            // One step of 2-means turns the cut to where the points are spread.
            double[] low = mean(cell.from(), middle);
            double[] high = mean(middle, cell.to());
            middle = partition(cell, row -> points.squaredDistance(row, high) - points.squaredDistance(row, low));
        }
        if (cell.isPartedAt(middle)) {
            return middle;
        }
        double least = Double.POSITIVE_INFINITY;
        for (int i = cell.from(); i < cell.to(); i++) {
            least = Math.min(least, points.get(order[i], cell.axis()));
        }
        return cutAcrossAxis(cell, least);
    }

    private int cutAcrossAxis(Cell cell, double value) {
        return partition(cell, row -> value - points.get(row, cell.axis()));
    }

    private double[] mean(int from, int to) {
        int d = points.dimensions();
        double[] anchor = points.row(order[from]);
        var sums = new double[d];
        double total = 0;
        for (int i = from; i < to; i++) {
            double weight = points.weight(order[i]);
            total += weight;
            points.addOffset(order[i], weight, anchor, sums, 0);
        }
        for (int axis = 0; axis < d; axis++) {
            anchor[axis] += sums[axis] / total;
        }
        return anchor;
    }

    /** Moves the rows of negative side to the back. Each part stays in order, to be read from memory front to back. */
    private int partition(Cell cell, IntToDoubleFunction side) {
        int low = cell.from();
        int high = cell.from();
        for (int i = cell.from(); i < cell.to(); i++) {
            int row = order[i];
            // A branch here would be mispredicted half the time. Adding 0 turns -0 into 0.
            int above = (int) (Double.doubleToRawLongBits(side.applyAsDouble(row) + 0.0) >>> 63);
            order[low] = row;
            scratch[high] = row;
            low += 1 - above;
            high += above;
        }
        System.arraycopy(scratch, cell.from(), order, low, high - cell.from());
        return low;
    }

    /** Measures from the first row, so that a cell of equal rows has an error of exactly 0. */
    private Cell measure(int from, int to) {
        if (to - from == 1) {
            return new Cell(from, to, 0, 0, 0);
        }
        int d = points.dimensions();
        double[] anchor = points.row(order[from]);
        var sums = new double[d];
        var squares = new double[d];
        double weight = d == 2 ? sumPlanar(from, to, anchor, sums, squares) : sum(from, to, anchor, sums, squares);
        double error = 0;
        double widest = 0;
        int widestAxis = 0;
        for (int axis = 0; axis < d; axis++) {
            // The floor keeps unequal rows splittable when the difference is lost to rounding.
            double scatter = Math.max(squares[axis] - sums[axis] / weight * sums[axis], Math.ulp(1.0) * squares[axis]);
            error += scatter;
            if (scatter > widest) {
                widest = scatter;
                widestAxis = axis;
            }
        }
        double stray = new SplittableRandom(seed + ((long) from << Integer.SIZE) + to).nextDouble(-1, 1) * JITTER;
        double cut = anchor[widestAxis] + sums[widestAxis] / weight + stray * Math.sqrt(widest / weight);
        return new Cell(from, to, error, widestAxis, cut);
    }

    private double sum(int from, int to, double[] anchor, double[] sums, double[] squares) {
        var row = new double[anchor.length];
        double total = 0;
        for (int i = from; i < to; i++) {
            points.copyRow(order[i], row, 0);
            double weight = points.weight(order[i]);
            total += weight;
            for (int axis = 0; axis < anchor.length; axis++) {
                double offset = row[axis] - anchor[axis];
                sums[axis] += weight * offset;
                squares[axis] += weight * offset * offset;
            }
        }
        return total;
    }

    private double sumPlanar(int from, int to, double[] anchor, double[] sums, double[] squares) {
        double total = 0;
        double sumX = 0;
        double sumY = 0;
        double squaresX = 0;
        double squaresY = 0;
        for (int i = from; i < to; i++) {
            double weight = points.weight(order[i]);
            double x = points.get(order[i], 0) - anchor[0];
            double y = points.get(order[i], 1) - anchor[1];
            total += weight;
            sumX += weight * x;
            sumY += weight * y;
            squaresX += weight * x * x;
            squaresY += weight * y * y;
        }
        sums[0] = sumX;
        sums[1] = sumY;
        squares[0] = squaresX;
        squares[1] = squaresY;
        return total;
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
                System.arraycopy(mean(cell.from(), cell.to()), 0, means, index * d, d);
                for (int i = cell.from(); i < cell.to(); i++) {
                    weights[index] += points.weight(order[i]);
                    cellOfRow[order[i]] = index;
                }
            }
        });
        return new Summary(Points.of(means, d, weights), cellOfRow, error());
    }

    /** The rows {@code order[from..to]}, with the place at which they would be cut. */
    private record Cell(int from, int to, double error, int axis, double cut) {
        int size() {
            return to - from;
        }

        boolean isPartedAt(int middle) {
            return middle > from && middle < to;
        }
    }
}
