package dev.locus.spark;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Answers by the plainest means, which share no code with Locus. */
final class Truth {
    private Truth() {}

    static double squaredDistance(double[] a, double[] b) {
        double sum = 0;
        for (int axis = 0; axis < a.length; axis++) {
            sum += (a[axis] - b[axis]) * (a[axis] - b[axis]);
        }
        return sum;
    }

    static int nearest(double[] row, double[][] centers) {
        return IntStream.range(0, centers.length)
                .boxed()
                .min(Comparator.comparingDouble(center -> squaredDistance(row, centers[center])))
                .orElseThrow();
    }

    static double sse(double[][] rows, double[] weights, double[][] centers) {
        return IntStream.range(0, rows.length)
                .mapToDouble(row -> weights[row] * squaredDistance(rows[row], centers[nearest(rows[row], centers)]))
                .sum();
    }

    static double[] unit(double[] row) {
        double length = Math.sqrt(squaredDistance(row, new double[row.length]));
        return Arrays.stream(row).map(value -> value / length).toArray();
    }

    /** The least sse of points on a line, for each number of centres up to the given one, by dynamic programming. */
    static double[] optimaOnLine(double[][] rows, int maxCenters) {
        double[] sorted =
                Arrays.stream(rows).mapToDouble(row -> row[0]).sorted().toArray();
        int n = sorted.length;
        var sums = new double[n + 1];
        var squares = new double[n + 1];
        for (int i = 0; i < n; i++) {
            sums[i + 1] = sums[i] + sorted[i];
            squares[i + 1] = squares[i] + sorted[i] * sorted[i];
        }
        var optima = new double[maxCenters + 1];
        var best = new double[n + 1];
        Arrays.fill(best, 1, n + 1, Double.POSITIVE_INFINITY);
        optima[0] = best[n];
        for (int centers = 1; centers <= maxCenters; centers++) {
            for (int end = n; end > 0; end--) {
                for (int start = 0; start < end; start++) {
                    double sum = sums[end] - sums[start];
                    double error = squares[end] - squares[start] - sum * sum / (end - start);
                    best[end] = Math.min(best[end], best[start] + error);
                }
            }
            optima[centers] = best[n];
        }
        return optima;
    }
}
