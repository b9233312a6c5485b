package dev.locus.bound.internal.semidefinite;

import dev.locus.compute.Workers;
import dev.locus.geometry.internal.Matrix;
import dev.locus.geometry.internal.Shortlist;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The triangle inequalities that a block's optimiser holds, each with its multiplier, over the penalty. */
final class TriangleCuts {
    private static final int CUTS_PER_ROW = 8;
    private static final int MAX_CUTS_PER_ROW = 40;

    /** A row's cuts are sought among so many of the rows that are most nearly in its cluster. */
    private static final int MAX_PARTNERS = 192;

    /** A violated triangle has two sides that add up to more than the row's own entry, so neither is usually below this share. */
    private static final double PARTNER_SHARE = 0.25;

    private static final double MIN_VIOLATION = 1e-3;
    private static final int TASK_ROWS = 32;

    private final double[] roots;
    private final double[] inverses;
    private int[] triangles = new int[0];
    private double[] weights = new double[0];

    TriangleCuts(double[] roots) {
        this.roots = roots;
        this.inverses = Arrays.stream(roots).map(root -> 1 / root).toArray();
    }

    /** The most heap for each row of a block. */
    static long bytesPerRow() {
        return 100L * (MAX_CUTS_PER_ROW + CUTS_PER_ROW);
    }

    /** Drops the cuts that are slack, and adds each row's most violated ones. */
    void renew(Matrix state, SplittableRandom random, Workers workers) {
        var cuts = new LinkedHashMap<Triangle, Double>();
        for (int cut = 0; cut < weights.length; cut++) {
            if (weights[cut] > 0) {
                cuts.put(
                        new Triangle(triangles[3 * cut], triangles[3 * cut + 1], triangles[3 * cut + 2]), weights[cut]);
            }
        }
        long seed = random.nextLong();
        if (cuts.size() < MAX_CUTS_PER_ROW * roots.length) {
            workers.mapRanges(
                            roots.length,
                            TASK_ROWS,
                            (from, to) -> IntStream.range(from, to)
                                    .boxed()
                                    .flatMap(row -> violatedAt(row, state, new SplittableRandom(seed + row)))
                                    .toList())
                    .forEach(found -> found.forEach(triangle -> cuts.putIfAbsent(triangle, 0.0)));
        }
        triangles = cuts.keySet().stream()
                .flatMapToInt(cut -> IntStream.of(cut.i(), cut.j(), cut.h()))
                .toArray();
        weights = cuts.values().stream().mapToDouble(Double::doubleValue).toArray();
    }

    private record Triangle(int i, int j, int h) {}

    /** For each partner its worst triangle, and of those the worst, so that a row's cuts differ. */
    private Stream<Triangle> violatedAt(int row, Matrix state, SplittableRandom random) {
        double own = entry(state, row, row);
        var drawn = new Shortlist(MAX_PARTNERS);
        for (int other = 0; other < roots.length; other++) {
            if (other != row && entry(state, row, other) > PARTNER_SHARE * own) {
                drawn.offer(other, random.nextDouble());
            }
        }
        int[] partners = drawn.items();
        Arrays.sort(partners);
        double[] sides = Arrays.stream(partners)
                .mapToDouble(partner -> entry(state, row, partner))
                .toArray();
        var worst = new Shortlist(CUTS_PER_ROW);
        var thirds = new int[partners.length];
        for (int a = 0; a < partners.length; a++) {
            double most = own * (1 + MIN_VIOLATION) - sides[a];
            thirds[a] = -1;
            for (int b = 0; b < a; b++) {
                double gain = sides[b] - entry(state, partners[a], partners[b]);
                if (gain > most) {
                    most = gain;
                    thirds[a] = partners[b];
                }
            }
            if (thirds[a] >= 0) {
                worst.offer(a, -(most + sides[a]));
            }
        }
        return Arrays.stream(worst.items()).mapToObj(a -> new Triangle(row, partners[a], thirds[a]));
    }

    private double entry(Matrix state, int row, int column) {
        double value = state.get(row, column);
        return (value + Math.abs(value)) / 2 * inverses[row] * inverses[column];
    }

    /** One sweep of Hildreth's method, which moves the state's positive part towards its projection on the cuts. */
    void project(Matrix state) {
        for (int cut = 0; cut < weights.length; cut++) {
            int i = triangles[3 * cut];
            int j = triangles[3 * cut + 1];
            int h = triangles[3 * cut + 2];
            double slack = entry(state, i, i) + entry(state, j, h) - entry(state, i, j) - entry(state, i, h);
            if (slack < 0 || weights[cut] > 0) {
                double a = inverses[i] * inverses[i];
                double b = inverses[j] * inverses[j];
                double c = inverses[h] * inverses[h];
                double step = -slack / (a * a + (a * b + a * c + b * c) / 2);
                step = step > -weights[cut] ? step : -weights[cut];
                weights[cut] += step;
                Multipliers.addTriangle(state, inverses, i, j, h, step);
            }
        }
    }

    /** Adds the cuts, times their multipliers and a factor, to a symmetric matrix. */
    void addTo(Matrix matrix, double factor) {
        for (int cut = 0; cut < weights.length; cut++) {
            Multipliers.addTriangle(
                    matrix,
                    inverses,
                    triangles[3 * cut],
                    triangles[3 * cut + 1],
                    triangles[3 * cut + 2],
                    factor * weights[cut]);
        }
    }

    void scale(double factor) {
        Arrays.setAll(weights, cut -> factor * weights[cut]);
    }

    Multipliers with(float[] pairs, double penalty) {
        int[] active = IntStream.range(0, weights.length)
                .filter(cut -> weights[cut] > 0)
                .toArray();
        return new Multipliers(
                pairs,
                Arrays.stream(active)
                        .flatMap(cut -> Arrays.stream(triangles, 3 * cut, 3 * cut + 3))
                        .toArray(),
                Arrays.stream(active).mapToDouble(cut -> penalty * weights[cut]).toArray());
    }
}
