package dev.locus.bound.internal.ascent;

import static dev.locus.bound.internal.verify.DistinctRows.AXES;

import dev.locus.bound.internal.verify.DistinctRows;
import java.util.Arrays;

/** A run of rows in a {@link CellTree}'s order, with its moments. */
final class RowCell {
    final int from;
    final int to;
    final double weight;
    final double[] centroid;

    /** The weighted sum of squared distances to the centroid. */
    final double error;

    final int widestAxis;

    /** The variance along the widest axis. */
    final double widestVariance;

    RowCell(DistinctRows rows, int[] order, int from, int to) {
        this.from = from;
        this.to = to;
        int first = order[from] * AXES;
        centroid = Arrays.copyOfRange(rows.coordinates, first, first + AXES);
        double total = 0;
        for (int i = from; i < to; i++) {
            total += rows.weights[order[i]];
        }
        weight = total;
        double sum = 0;
        double widest = 0;
        int widestAt = 0;
        for (int axis = 0; axis < rows.dimensions && to - from > 1; axis++) {
            centroid[axis] += moment(rows, order, axis, false) / weight;
            double scatter = moment(rows, order, axis, true);
            sum += scatter;
            if (scatter > widest) {
                widest = scatter;
                widestAt = axis;
            }
        }
        error = sum;
        widestAxis = widestAt;
        widestVariance = widest / weight;
    }

    private double moment(DistinctRows rows, int[] order, int axis, boolean squared) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            double offset = rows.coordinates[order[i] * AXES + axis] - centroid[axis];
            sum += rows.weights[order[i]] * (squared ? offset * offset : offset);
        }
        return sum;
    }
}
