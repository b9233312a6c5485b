package dev.locus.solver;

import dev.locus.compute.Workers;
import dev.locus.geometry.Indices;
import dev.locus.geometry.Points;
import dev.locus.search.Solution;
import dev.locus.search.Watch;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Rousseeuw's mean silhouette, with weighted means. It is exact for few rows; for more it is that of one seeded sample,
 * drawn by weight, whose distances are computed once for all k.
 */
final class Silhouette {
    static final int MAX_ROWS = 1500;

    private static final int TASK_ROWS = 32;

    private final int[] rows;
    private final double[] weights;
    private final float[][] distances;
    private final Workers workers;
    private final Watch watch;

    Silhouette(Points points, long seed, Workers workers, Watch watch) {
        this.workers = workers;
        this.watch = watch;
        boolean exact = points.size() <= MAX_ROWS;
        rows = exact ? Indices.range(0, points.size()) : sample(points, new SplittableRandom(seed));
        weights = Arrays.stream(rows)
                .mapToDouble(row -> exact ? points.weight(row) : 1)
                .toArray();
        double reach = Arrays.stream(rows)
                .mapToDouble(row -> points.squaredDistance(row, points, rows[0]))
                .max()
                .orElseThrow();
        double unit = reach > 0 ? reach : 1;
        distances = new float[rows.length][rows.length];
        workers.forRanges(rows.length, TASK_ROWS, (from, to) -> {
            for (int i = from; i < to && !watch.interrupted(); i++) {
                for (int j = 0; j < rows.length; j++) {
                    distances[i][j] = (float) Math.sqrt(points.squaredDistance(rows[i], points, rows[j]) / unit);
                }
            }
        });
    }

    /** One row from each of as many equal slices of the total weight. */
    private static int[] sample(Points points, SplittableRandom random) {
        double total = 0;
        for (int row = 0; row < points.size(); row++) {
            total += points.weight(row);
        }
        var sample = new int[MAX_ROWS];
        int row = 0;
        double passed = points.weight(0);
        for (int slice = 0; slice < sample.length; slice++) {
            double mark = (slice + random.nextDouble()) / sample.length * total;
            while (passed <= mark && row < points.size() - 1) {
                passed += points.weight(++row);
            }
            sample[slice] = row;
        }
        return sample;
    }

    /** Null for a single cluster, and after an interruption. */
    @Nullable
    Double of(Solution solution) {
        if (solution.size() < 2) {
            return null;
        }
        int[] labels = Arrays.stream(rows).map(row -> solution.labels()[row]).toArray();
        var clusterWeights = new double[solution.size()];
        for (int i = 0; i < labels.length; i++) {
            clusterWeights[labels[i]] += weights[i];
        }
        var weighted = new double[rows.length];
        workers.forRanges(rows.length, TASK_ROWS, (from, to) -> {
            for (int i = from; i < to; i++) {
                weighted[i] = weights[i] * score(i, labels, clusterWeights);
            }
        });
        return watch.interrupted()
                ? null
                : Arrays.stream(weighted).sum() / Arrays.stream(weights).sum();
    }

    private double score(int point, int[] labels, double[] clusterWeights) {
        var sums = new double[clusterWeights.length];
        for (int other = 0; other < labels.length; other++) {
            sums[labels[other]] += weights[other] * distances[point][other];
        }
        int own = labels[point];
        double nearest = Double.POSITIVE_INFINITY;
        for (int cluster = 0; cluster < sums.length; cluster++) {
            if (cluster != own && clusterWeights[cluster] > 0) {
                nearest = Math.min(nearest, sums[cluster] / clusterWeights[cluster]);
            }
        }
        double companions = clusterWeights[own] - weights[point];
        if (companions <= 0 || nearest == 0 || Double.isInfinite(nearest)) {
            return 0;
        }
        double inside = sums[own] / companions;
        return (nearest - inside) / Math.max(nearest, inside);
    }
}
