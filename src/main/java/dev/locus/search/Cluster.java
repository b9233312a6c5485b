package dev.locus.search;

/**
 * A centre and its members. Never changed, so that keeping a solution is copying a list.
 *
 * @param pull the weighted sum of the members' offsets from the centre; about zero unless the centre is constrained
 * @param error the members' weighted sum of squared distances to the centre
 * @param fixedIndex the centre's number among the fixed ones, or {@link #FREE}
 */
@SuppressWarnings("ArrayRecordComponent")
record Cluster(double[] center, double[] pull, int[] members, double weight, double error, int fixedIndex) {
    static final int FREE = -1;

    boolean isFixed() {
        return fixedIndex != FREE;
    }

    static Cluster of(Problem problem, double[] center, int[] members, int fixedIndex) {
        double[] values = problem.points().values();
        int d = center.length;
        var pull = new double[d];
        double weight = 0;
        double error = 0;
        for (int row : members) {
            double rowWeight = problem.points().weight(row);
            weight += rowWeight;
            error += rowWeight * Centroids.addOffset(values, row * d, rowWeight, center, pull, 0, d);
        }
        return new Cluster(center, pull, members, weight, error, fixedIndex);
    }

    /** Sorts {@code rows[0..count]} into one list for each label, keeping their order. */
    static int[][] membersByLabel(int[] rows, int[] labels, int count, int labelCount) {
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
}
