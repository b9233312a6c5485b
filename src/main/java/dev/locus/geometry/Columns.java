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
        var values = new double[d];
        for (int row = 0; row < rows.size(); row++) {
            double share = rows.weight(row) / totalWeight;
            if (share > 0) {
                rows.copyRow(row, values, 0);
                addOffsets(values, share, anchor, means, reaches);
            }
        }
        Arrays.setAll(means, column -> anchor[column] + means[column]);
        double[] units =
                Arrays.stream(reaches).map(reach -> reach > 0 ? reach : 1).toArray();
        var deviations = new double[d];
        for (int row = 0; row < rows.size(); row++) {
            double share = rows.weight(row) / totalWeight;
            if (share > 0) {
                rows.copyRow(row, values, 0);
                addSquares(values, share, means, units, deviations);
            }
        }
        Arrays.setAll(deviations, column -> reaches[column] * Math.sqrt(deviations[column]));
        return new Columns(means, deviations);
    }

    private static void addOffsets(double[] values, double share, double[] anchor, double[] sums, double[] reaches) {
        for (int column = 0; column < values.length; column++) {
            double offset = values[column] - anchor[column];
            sums[column] += share * offset;
            reaches[column] = Math.max(reaches[column], Math.abs(offset));
        }
    }

    private static void addSquares(double[] values, double share, double[] means, double[] units, double[] sums) {
        for (int column = 0; column < values.length; column++) {
            double offset = (values[column] - means[column]) / units[column];
            sums[column] += share * offset * offset;
        }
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
