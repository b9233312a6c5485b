package dev.locus.solver.internal.squares;

import dev.locus.compute.Workers;
import dev.locus.geometry.Columns;
import dev.locus.geometry.Indices;
import dev.locus.geometry.Points;
import dev.locus.geometry.internal.RowSample;
import dev.locus.search.Solution;
import dev.locus.search.Watch;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Rousseeuw's mean silhouette, with weighted means. It is exact for few rows. For more it is estimated from one seeded
 * sample, whose distances are computed once for all k, and from a few rows of each cluster that the sample misses.
 */
final class Silhouette {
    static final int MAX_ROWS = 1500;

    /** A cluster that the sample misses is stood for by so many of its rows. */
    private static final int STAND_INS = 3;

    /** Their distances are computed anew for each k, so they are limited in all. */
    private static final int MAX_STAND_INS = 150;

    private static final int TASK_ROWS = 32;

    private final Points points;
    private final int[] sample;
    private final double[] sampleWeights;
    private final float[][] distances;

    /** The squared distance that counts as 1, so that floats can hold the distances at any scale. */
    private final double unit;

    private final Workers workers;
    private final Watch watch;

    Silhouette(Points points, long seed, Workers workers, Watch watch) {
        this.points = points;
        this.workers = workers;
        this.watch = watch;
        RowSample drawn = draw(points, seed);
        sample = drawn.rows();
        sampleWeights = IntStream.range(0, sample.length)
                .mapToDouble(i -> points.weight(sample[i]) / drawn.chances()[i])
                .toArray();
        double reach = Arrays.stream(sample)
                .mapToDouble(row -> points.squaredDistance(row, points, sample[0]))
                .max()
                .orElseThrow();
        unit = reach > 0 ? reach : 1;
        distances = new float[sample.length][sample.length];
        workers.forRanges(sample.length, TASK_ROWS, (from, to) -> {
            for (int i = from; i < to && !watch.interrupted(); i++) {
                for (int j = 0; j < sample.length; j++) {
                    distances[i][j] = (float) distance(sample[i], sample[j]);
                }
            }
        });
    }

    /** Half by weight and half by share of the variance, so that a few rows far out are not missed. */
    private static RowSample draw(Points points, long seed) {
        int n = points.size();
        if (n <= MAX_ROWS) {
            var certain = new double[n];
            Arrays.fill(certain, 1);
            return new RowSample(Indices.range(0, n), certain);
        }
        Columns columns = Columns.of(points);
        double[] mean =
                IntStream.range(0, columns.count()).mapToDouble(columns::mean).toArray();
        var importance = new double[n];
        double weight = 0;
        double scatter = Double.MIN_NORMAL;
        for (int row = 0; row < n; row++) {
            importance[row] = points.weight(row) * points.squaredDistance(row, mean);
            weight += points.weight(row);
            scatter += importance[row];
        }
        for (int row = 0; row < n; row++) {
            importance[row] = importance[row] / scatter + points.weight(row) / weight;
        }
        return RowSample.draw(importance, MAX_ROWS, new SplittableRandom(seed));
    }

    private double distance(int row, int other) {
        return Math.sqrt(points.squaredDistance(row, points, other) / unit);
    }

    /** Null for a single cluster, and after an interruption. */
    @Nullable
    Double of(Solution solution) {
        if (solution.size() < 2) {
            return null;
        }
        int[] rows = IntStream.concat(Arrays.stream(sample), standIns(solution)).toArray();
        int[] labels = Arrays.stream(rows).map(row -> solution.labels()[row]).toArray();
        double[] weights = Arrays.copyOf(sampleWeights, rows.length);
        for (int i = sample.length; i < rows.length; i++) {
            weights[i] = points.weight(rows[i]);
        }
        var clusterWeights = new double[solution.size()];
        for (int i = 0; i < labels.length; i++) {
            clusterWeights[labels[i]] += weights[i];
        }
        var weighted = new double[rows.length];
        workers.forRanges(rows.length, TASK_ROWS, (from, to) -> {
            for (int i = from; i < to; i++) {
                double[] sums = distanceSums(i, rows, labels, weights, solution.size());
                weighted[i] = weights[i] * score(sums, clusterWeights, labels[i], weights[i]);
            }
        });
        return watch.interrupted()
                ? null
                : Arrays.stream(weighted).sum() / Arrays.stream(weights).sum();
    }

    /** The first rows of the clusters that have none in the sample. */
    private IntStream standIns(Solution solution) {
        var wanted = new int[solution.size()];
        Arrays.fill(wanted, STAND_INS);
        for (int row : sample) {
            wanted[solution.labels()[row]] = 0;
        }
        IntStream.Builder rows = IntStream.builder();
        int room = Math.min(MAX_STAND_INS, Arrays.stream(wanted).sum());
        for (int row = 0; row < points.size() && room > 0; row++) {
            if (wanted[solution.labels()[row]] > 0) {
                wanted[solution.labels()[row]]--;
                room--;
                rows.add(row);
            }
        }
        return rows.build();
    }

    /** The weighted distances from one of the rows to the others, summed by cluster. */
    private double[] distanceSums(int point, int[] rows, int[] labels, double[] weights, int clusters) {
        var sums = new double[clusters];
        int known = point < sample.length ? sample.length : 0;
        for (int other = 0; other < known; other++) {
            sums[labels[other]] += weights[other] * distances[point][other];
        }
        for (int other = known; other < rows.length; other++) {
            sums[labels[other]] += weights[other] * distance(rows[point], rows[other]);
        }
        return sums;
    }

    private static double score(double[] sums, double[] clusterWeights, int own, double ownWeight) {
        double nearest = Double.POSITIVE_INFINITY;
        for (int cluster = 0; cluster < sums.length; cluster++) {
            if (cluster != own && clusterWeights[cluster] > 0) {
                nearest = Math.min(nearest, sums[cluster] / clusterWeights[cluster]);
            }
        }
        double companions = clusterWeights[own] - ownWeight;
        if (companions <= 0 || nearest == 0 || Double.isInfinite(nearest)) {
            return 0;
        }
        double inside = sums[own] / companions;
        return (nearest - inside) / Math.max(nearest, inside);
    }
}
