package dev.locus.solver;

import dev.locus.geometry.Points;
import dev.locus.geometry.Samples;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Exact optima by methods that share nothing with the engine. Entry {@code k} of a curve is the least sse of k centres. */
public final class Optima {
    private Optima() {}

    /** Over all partitions of a few rows. Any row may also go to the nearest fixed centre, which is not counted. */
    public static double[] byBruteForce(Points points, Points fixed) {
        int all = (1 << points.size()) - 1;
        var single = new double[all + 1];
        var best = new double[all + 1];
        for (int set = 1; set <= all; set++) {
            int chosen = set;
            Points part = points.select(IntStream.range(0, points.size())
                    .filter(row -> (chosen >> row & 1) == 1)
                    .toArray());
            single[set] = scatter(part);
            best[set] = Samples.sse(part, fixed);
        }
        var curve = new double[points.size() + 1];
        curve[0] = best[all];
        for (int k = 1; k < curve.length; k++) {
            for (int set = all; set > 0; set--) {
                for (int part = set; part > 0; part = (part - 1) & set) {
                    best[set] = Math.min(best[set], single[part] + best[set & ~part]);
                }
            }
            curve[k] = best[all];
        }
        return curve;
    }

    public static double[] byBruteForce(Points points) {
        return byBruteForce(points, points.select(new int[0]));
    }

    /** In one dimension the clusters are intervals, so dynamic programming finds the best. */
    public static double[] onALine(Points points, int maxK) {
        Points sorted = points.select(IntStream.range(0, points.size())
                .boxed()
                .sorted(Comparator.comparingDouble(row -> points.get(row, 0)))
                .mapToInt(row -> row)
                .toArray());
        int n = sorted.size();
        var best = new double[n + 1];
        Arrays.fill(best, 1, n + 1, Double.POSITIVE_INFINITY);
        var curve = new double[maxK + 1];
        curve[0] = best[n];
        for (int k = 1; k <= maxK; k++) {
            for (int end = n; end > 0; end--) {
                double weight = 0;
                double mean = 0;
                double scatter = 0;
                for (int start = end - 1; start >= 0; start--) {
                    double offset = sorted.get(start, 0) - mean;
                    scatter += offset * offset * sorted.weight(start) * weight / (weight + sorted.weight(start));
                    weight += sorted.weight(start);
                    mean += offset * sorted.weight(start) / weight;
                    best[end] = Math.min(best[end], best[start] + scatter);
                }
            }
            curve[k] = best[n];
        }
        return curve;
    }

    public static double priced(double[] curve, double facilityCost) {
        return IntStream.range(0, curve.length)
                .mapToDouble(k -> curve[k] + k * facilityCost)
                .min()
                .orElseThrow();
    }

    /** The error about the mean, from the distances between pairs. */
    private static double scatter(Points part) {
        double weight = 0;
        double pairs = 0;
        for (int row = 0; row < part.size(); row++) {
            weight += part.weight(row);
            for (int other = 0; other < row; other++) {
                pairs += part.weight(row) * part.weight(other) * Samples.squaredDistance(part, row, part, other);
            }
        }
        return pairs / weight;
    }
}
