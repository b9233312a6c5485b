package dev.locus.geometry.internal;

import dev.locus.geometry.Indices;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Operations on a label for each row. */
public final class Partitions {
    private Partitions() {}

    /** The rows of each label, ascending. */
    public static int[][] members(int[] labels, int labelCount) {
        return members(Indices.range(0, labels.length), labels, labels.length, labelCount);
    }

    /** Sorts {@code rows[0..count]} into one list for each label, keeping their order. */
    public static int[][] members(int[] rows, int[] labels, int count, int labelCount) {
        var sizes = new int[labelCount];
        for (int i = 0; i < count; i++) {
            sizes[labels[i]]++;
        }
        var members = new int[labelCount][];
        for (int label = 0; label < labelCount; label++) {
            members[label] = new int[sizes[label]];
        }
        for (int i = count - 1; i >= 0; i--) {
            members[labels[i]][--sizes[labels[i]]] = rows[i];
        }
        return members;
    }

    /** The costliest row of each of the costliest clusters, for at most so many clusters. Rows that cost 0 are left out. */
    public static int[] costliestRows(int[] labels, int labelCount, IntToDoubleFunction costOfRow, int wanted) {
        var rows = new int[labelCount];
        var rowCosts = new double[labelCount];
        var negatedTotals = new double[labelCount];
        for (int row = 0; row < labels.length; row++) {
            int label = labels[row];
            double cost = costOfRow.applyAsDouble(row);
            negatedTotals[label] -= cost;
            if (cost > rowCosts[label]) {
                rowCosts[label] = cost;
                rows[label] = row;
            }
        }
        return Arrays.stream(Indices.ascending(negatedTotals))
                .filter(label -> rowCosts[label] > 0)
                .limit(wanted)
                .map(label -> rows[label])
                .toArray();
    }
}
