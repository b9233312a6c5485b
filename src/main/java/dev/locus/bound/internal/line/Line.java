package dev.locus.bound.internal.line;

import dev.locus.bound.Instance;
import dev.locus.bound.internal.common.ProofContext;
import dev.locus.bound.internal.common.RowFacts;
import dev.locus.geometry.Indices;
import dev.locus.geometry.Points;
import java.util.Arrays;

/** The distinct values of one column in ascending order, with their weights and their costs at the fixed centres. */
public final class Line {
    /** A run of this many values sorts within some tens of milliseconds. */
    private static final int SORTED_AT_ONCE = 1 << 18;

    final double[] positions;
    final double[] weights;

    /** Each position's weight times its squared distance to the nearest fixed centre. */
    final double[] fixedCosts;

    public Line(Instance instance, int column, ProofContext context) {
        Points points = instance.points();
        var values = new double[points.size()];
        Arrays.setAll(values, row -> points.get(row, column));
        int[] order = Indices.range(0, values.length);
        partition(order, values, 0, values.length, context);
        double[] unsorted = values.clone();
        // Adding 0 makes the two zeros one.
        Arrays.setAll(values, i -> values[i] + 0.0);
        context.workers().forRanges(values.length, SORTED_AT_ONCE, (from, to) -> Arrays.sort(values, from, to));
        int count = 0;
        for (double value : values) {
            if (count == 0 || value != values[count - 1]) {
                values[count++] = value;
            }
        }
        positions = Arrays.copyOf(values, count);
        weights = new double[count];
        fixedCosts = new double[count];
        double[] fixedDistances = RowFacts.fixedDistances(instance, context);
        context.inOrder(order.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                int position = Arrays.binarySearch(positions, unsorted[i] + 0.0);
                weights[position] += points.weight(order[i]);
                fixedCosts[position] += points.weight(order[i]) * fixedDistances[order[i]];
            }
        });
    }

    /** Orders whole runs among each other, so that no step of the sort is too long to interrupt. */
    private static void partition(int[] order, double[] values, int from, int to, ProofContext context) {
        int runs = (to - from - 1) / SORTED_AT_ONCE + 1;
        if (runs > 1) {
            context.checkpoint();
            int middle = from + runs / 2 * SORTED_AT_ONCE;
            Indices.select(order, values, from, to, middle);
            partition(order, values, from, middle, context);
            partition(order, values, middle, to, context);
        }
    }

    /** Summed from the heaviest position, so that light ones far away cost it no precision. */
    double centroid(int from, int to) {
        int heaviest = from;
        for (int i = from; i < to; i++) {
            heaviest = weights[i] > weights[heaviest] ? i : heaviest;
        }
        double weight = 0;
        double moment = 0;
        for (int i = from; i < to; i++) {
            weight += weights[i];
            moment += weights[i] * (positions[i] - positions[heaviest]);
        }
        return positions[heaviest] + moment / weight;
    }

    int size() {
        return positions.length;
    }
}
