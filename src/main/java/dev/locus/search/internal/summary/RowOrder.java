package dev.locus.search.internal.summary;

import dev.locus.geometry.Points;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;

/** Rows in an order in which every cell is a range. Threads may measure and cut disjoint ranges at once. */
final class RowOrder {
    /** Cuts stray from the mean by up to so many standard deviations, so that no two summaries mislead alike. */
    private static final double JITTER = 0.15;

    /** From so many dimensions a cut across one axis leaves cells that are needlessly wide. */
    private static final int OBLIQUE_DIMENSIONS = 5;

    private final Points points;
    private final int[] order;
    private final int[] scratch;
    private final long seed;

    RowOrder(Points points, int[] order, long seed) {
        this.points = points;
        this.order = order;
        this.scratch = new int[order.length];
        this.seed = seed;
    }

    int row(int position) {
        return order[position];
    }

    /** Two cells, neither of them empty, for one whose rows are not all equal. */
    List<Cell> split(Cell cell) {
        int middle = partition(cell.from(), cell.to(), side(cell));
        if (!cell.isPartedAt(middle)) {
            double least = Double.POSITIVE_INFINITY;
            for (int i = cell.from(); i < cell.to(); i++) {
                least = Math.min(least, points.get(order[i], cell.axis()));
            }
            middle = partition(cell.from(), cell.to(), acrossAxis(cell.axis(), least));
        }
        return List.of(measure(cell.from(), middle), measure(middle, cell.to()));
    }

    /** Negative for the rows beyond a cell's cut. */
    private IntToDoubleFunction side(Cell cell) {
        IntToDoubleFunction straight = acrossAxis(cell.axis(), cell.cut());
        if (points.dimensions() < OBLIQUE_DIMENSIONS) {
            return straight;
        }
        int middle = partition(cell.from(), cell.to(), straight);
        if (!cell.isPartedAt(middle)) {
            return straight;
        }
        // One step of 2-means turns the cut to where the points are spread.
        double[] low = mean(cell.from(), middle);
        double[] high = mean(middle, cell.to());
        return row -> points.squaredDistance(row, high) - points.squaredDistance(row, low);
    }

    /** As {@link #side}, judged by so many evenly spaced rows of the cell. */
    IntToDoubleFunction sampledSide(Cell cell, int sampleSize) {
        if (points.dimensions() < OBLIQUE_DIMENSIONS) {
            return side(cell);
        }
        var sample = new int[sampleSize];
        Arrays.setAll(sample, i -> order[cell.from() + (int) ((long) i * cell.size() / sampleSize)]);
        return new RowOrder(points, sample, seed).side(new Cell(0, sampleSize, cell.error(), cell.axis(), cell.cut()));
    }

    private IntToDoubleFunction acrossAxis(int axis, double value) {
        return row -> value - points.get(row, axis);
    }

    double[] mean(int from, int to) {
        int d = points.dimensions();
        double[] anchor = points.row(order[from]);
        var sums = new double[d];
        double total = 0;
        for (int i = from; i < to; i++) {
            points.prefetch(order, i, to);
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
    int partition(int from, int to, IntToDoubleFunction side) {
        int low = from;
        int high = from;
        for (int i = from; i < to; i++) {
            points.prefetch(order, i, to);
            int row = order[i];
            // A branch here would be mispredicted half the time. Adding 0 turns -0 into 0.
            int above = (int) (Double.doubleToRawLongBits(side.applyAsDouble(row) + 0.0) >>> 63);
            order[low] = row;
            scratch[high] = row;
            low += 1 - above;
            high += above;
        }
        System.arraycopy(scratch, from, order, low, high - from);
        return low;
    }

    /** Keeps a copy of a range, from which {@link #restore} can move its rows. */
    void save(int from, int to) {
        System.arraycopy(order, from, scratch, from, to - from);
    }

    void restore(int from, int to, int target) {
        System.arraycopy(scratch, from, order, target, to - from);
    }

    Cell measure(int from, int to) {
        return to - from == 1 ? new Cell(from, to, 0, 0, 0) : cell(from, to, moments(from, to));
    }

    Cell cell(int from, int to, Moments moments) {
        double stray = new SplittableRandom(seed + ((long) from << Integer.SIZE) + to).nextDouble(-1, 1) * JITTER;
        return moments.cell(from, to, stray);
    }

    /** Measures from the first row, so that equal rows have an error of exactly 0. */
    Moments moments(int from, int to) {
        int d = points.dimensions();
        if (from == to) {
            return new Moments(d);
        }
        double[] anchor = points.row(order[from]);
        var sums = new double[d];
        var squares = new double[d];
        double weight = d == 2 ? sumPlanar(from, to, anchor, sums, squares) : sum(from, to, anchor, sums, squares);
        return Moments.ofSums(weight, anchor, sums, squares);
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
}
