package dev.locus.bound.internal.verify;

import static dev.locus.bound.internal.common.Vectors.positivePart;
import static dev.locus.bound.internal.verify.DistinctRows.AXES;

import dev.locus.bound.internal.common.Rounding;
import dev.locus.geometry.Indices;
import java.util.Arrays;
import java.util.List;

/**
 * A box of places, and an upper bound on the gain of a centre anywhere in it. Immutable once built.
 *
 * <p>Over the box, a row's surplus dual - |row - place|^2 ranges from {@code least} to {@code most}. A row that never
 * has a surplus is dropped. One that always has is folded into a paraboloid, which the box's halves inherit. For the
 * undecided rest, max(0, surplus) lies below its chord from {@code least} to {@code most}, a paraboloid too.
 *
 * <p>Rounding: corners are exact and coordinates are only ever subtracted from the box's centre, so a large offset costs
 * nothing. Widths and duals are rounded up, so no row is dropped wrongly. Every term that a row adds is within a small
 * multiple of its weight times its dual, and the sum of those products, the mass, scales the allowance.
 */
final class Box {
    /** The terms of one row, over all axes and at any place in the box, add up to less than this times its mass. */
    private static final int TERMS_PER_MASS = 16;

    private static final double ROUND_UP = 1 + Rounding.error(0);

    final double[] center = new double[AXES];

    /** At least the gain of any place in the box. */
    final double bound;

    /** The part of the bound that is for rounding, which no splitting removes. */
    final double allowance;

    private final OrderedRows rows;
    private final double[] lower;
    private final double[] upper;
    private final double[] halfWidths = new double[AXES];
    private final int depth;
    private final Paraboloid folded;
    private final int[] undecided;
    private double chordGain;

    /** Takes over the paraboloid, which is about this box's centre. */
    private Box(OrderedRows rows, double[] lower, double[] upper, int[] open, Paraboloid folded, int depth) {
        this.rows = rows;
        this.lower = lower;
        this.upper = upper;
        this.folded = folded;
        this.depth = depth;
        for (int axis = 0; axis < AXES; axis++) {
            center[axis] = middle(lower[axis], upper[axis]);
            halfWidths[axis] = Math.max(center[axis] - lower[axis], upper[axis] - center[axis]) * ROUND_UP;
        }
        var all = new Paraboloid();
        undecided = decide(open, all);
        all.add(folded);
        allowance = Rounding.error(rows.inputCount + (double) depth) * TERMS_PER_MASS * all.mass();
        bound = all.maximum(halfWidths) + allowance;
    }

    /** The rows' bounding box. A place outside it gains no more than the nearest place inside. */
    static Box around(OrderedRows rows) {
        double[] lower = Arrays.copyOf(rows.coordinates, AXES);
        double[] upper = lower.clone();
        for (int i = 0; i < rows.coordinates.length; i++) {
            lower[i % AXES] = Math.min(lower[i % AXES], rows.coordinates[i]);
            upper[i % AXES] = Math.max(upper[i % AXES], rows.coordinates[i]);
        }
        return new Box(rows, lower, upper, Indices.range(0, rows.weights.length), new Paraboloid(), 0);
    }

    private static double middle(double low, double high) {
        return low + (high - low) / 2;
    }

    /** Drops and folds the rows that it can. Returns the others, whose chords it adds up. */
    private int[] decide(int[] open, Paraboloid chords) {
        var kept = new int[open.length];
        int keptCount = 0;
        for (int row : open) {
            double x = rows.coordinates[row * AXES] - center[0];
            double y = rows.coordinates[row * AXES + 1] - center[1];
            double z = rows.coordinates[row * AXES + 2] - center[2];
            double t = rows.coordinates[row * AXES + 3] - center[3];
            double dual = rows.duals[row] * ROUND_UP;
            double most = dual - ((nearest(x, 0) + nearest(y, 1)) + (nearest(z, 2) + nearest(t, 3)));
            if (most <= 0) {
                continue;
            }
            double least = dual - ((farthest(x, 0) + farthest(y, 1)) + (farthest(z, 2) + farthest(t, 3)));
            double surplus = dual - ((x * x + y * y) + (z * z + t * t));
            double weight = rows.weights[row];
            if (least >= 0) {
                folded.add(weight * surplus, weight, x, y, z, t, weight * dual);
            } else {
                double slope = most / (most - least);
                chords.add(weight * (most - slope * (most - surplus)), weight * slope, x, y, z, t, weight * dual);
                chordGain += weight * positivePart(surplus);
                kept[keptCount++] = row;
            }
        }
        return Arrays.copyOf(kept, keptCount);
    }

    private double nearest(double offset, int axis) {
        double gap = positivePart(Math.abs(offset) - halfWidths[axis]);
        return gap * gap;
    }

    private double farthest(double offset, int axis) {
        double span = Math.abs(offset) + halfWidths[axis];
        return span * span;
    }

    /**
     * The two halves across the longest side, the one of the higher bound last. None if the bound is exact already, or
     * no double lies between the ends of that side.
     */
    List<Box> halves() {
        int axis = 0;
        for (int other = 1; other < AXES; other++) {
            axis = halfWidths[other] > halfWidths[axis] ? other : axis;
        }
        if (undecided.length == 0 || !(lower[axis] < center[axis] && center[axis] < upper[axis])) {
            return List.of();
        }
        Box first = slice(axis, lower[axis], center[axis]);
        Box second = slice(axis, center[axis], upper[axis]);
        return first.bound < second.bound ? List.of(first, second) : List.of(second, first);
    }

    private Box slice(int axis, double low, double high) {
        double[] sliceLower = lower.clone();
        double[] sliceUpper = upper.clone();
        sliceLower[axis] = low;
        sliceUpper[axis] = high;
        Paraboloid inherited = folded.moved(axis, middle(low, high) - center[axis]);
        return new Box(rows, sliceLower, sliceUpper, undecided, inherited, depth + 1);
    }

    double squaredDiagonal() {
        return DistinctRows.squaredDistance(lower, 0, upper);
    }

    int undecidedRows() {
        return undecided.length;
    }

    /** The gain at the centre. It steers the search, and no bound rests on it. */
    double centerGain() {
        return folded.atCenter() + chordGain;
    }
}
