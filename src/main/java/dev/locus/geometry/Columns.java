package dev.locus.geometry;

import java.util.Arrays;

/** Each column's weighted mean and standard deviation, computed so that no square overflows or underflows. */
public final class Columns {
    private final double[] means;
    private final double[] deviations;

    private Columns(double[] means, double[] deviations) {
        this.means = means;
        this.deviations = deviations;
    }

    /** Some row must have a positive weight. Rows without weight have no effect at all. */
    public static Columns of(Points rows) {
        int d = rows.dimensions();
        double totalWeight = 0;
        int heaviest = 0;
        for (int row = 0; row < rows.size(); row++) {
            totalWeight += rows.weight(row);
            heaviest = rows.weight(row) > rows.weight(heaviest) ? row : heaviest;
        }
        // Measured from a row, a constant column has exactly that row's value as its mean.
        double[] anchor = rows.row(heaviest);
        var means = new double[d];
        var reaches = new double[d];
        for (int row = 0; row < rows.size(); row++) {
            double share = rows.weight(row) / totalWeight;
            for (int column = 0; column < d && share > 0; column++) {
                double offset = rows.get(row, column) - anchor[column];
                means[column] += share * offset;
                reaches[column] = Math.max(reaches[column], Math.abs(offset));
            }
        }
        Arrays.setAll(means, column -> anchor[column] + means[column]);
        var deviations = new double[d];
        for (int row = 0; row < rows.size(); row++) {
            double share = rows.weight(row) / totalWeight;
            for (int column = 0; column < d && share > 0; column++) {
                double offset = reaches[column] > 0 ? (rows.get(row, column) - means[column]) / reaches[column] : 0;
                deviations[column] += share * offset * offset;
            }
        }
        Arrays.setAll(deviations, column -> reaches[column] * Math.sqrt(deviations[column]));
        return new Columns(means, deviations);
    }

    public int count() {
        return means.length;
    }

    public double mean(int column) {
        return means[column];
    }

    /** The population's standard deviation: the divisor is the total weight. */
    public double deviation(int column) {
        return deviations[column];
    }
}
