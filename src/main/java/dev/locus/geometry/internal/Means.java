package dev.locus.geometry.internal;

import dev.locus.geometry.Points;

/** The weighted mean of some rows. */
public final class Means {
    private Means() {}

    /** Sums from the heaviest row, so that light rows far away cost the mean no precision. Some row must have a weight. */
    public static double[] of(Points points, int[] rows) {
        int heaviest = rows[0];
        for (int row : rows) {
            heaviest = points.weight(row) > points.weight(heaviest) ? row : heaviest;
        }
        int d = points.dimensions();
        double[] mean = points.row(heaviest);
        var sums = new double[d];
        double weight = 0;
        for (int i = 0; i < rows.length; i++) {
            int row = rows[i];
            points.prefetch(rows, i, rows.length);
            weight += points.weight(row);
            points.addOffset(row, points.weight(row), mean, sums, 0);
        }
        for (int axis = 0; axis < d; axis++) {
            mean[axis] += sums[axis] / weight;
        }
        return mean;
    }
}
