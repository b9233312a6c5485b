package dev.locus.jobs;

import dev.locus.datasets.Category;
import dev.locus.geometry.Points;
import java.util.Arrays;
import java.util.List;

/** Counts the categories' values among each cluster's rows. A centre tells these shares only if it is their mean. */
final class ClusterShares {
    private ClusterShares() {}

    /** For each cluster in turn, a share for each value of each category. All are 0 in a cluster without weight. */
    static double[] of(Points points, List<Category> categories, int[] labels, int clusters) {
        int firstAxis = Category.numericAxes(categories, points.dimensions());
        int width = points.dimensions() - firstAxis;
        var shares = new double[Math.multiplyExact(clusters, width)];
        for (int point = 0; point < labels.length; point++) {
            int start = labels[point] * width;
            double weight = points.weight(point);
            for (int value = 0; value < width; value++) {
                shares[start + value] += weight * points.get(point, firstAxis + value);
            }
        }
        for (int cluster = 0; cluster < clusters; cluster++) {
            for (Category category : categories) {
                int from = cluster * width + category.firstAxis() - firstAxis;
                divideBySum(shares, from, from + category.values().size());
            }
        }
        return shares;
    }

    private static void divideBySum(double[] weights, int from, int to) {
        double sum = Arrays.stream(weights, from, to).sum();
        if (sum > 0) {
            for (int at = from; at < to; at++) {
                weights[at] /= sum;
            }
        }
    }
}
