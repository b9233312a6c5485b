package dev.locus.bound.internal.semidefinite;

import dev.locus.bound.internal.common.Vectors;
import dev.locus.compute.Workers;
import dev.locus.geometry.internal.Matrix;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Proposes multipliers for one block, by the alternating direction method on the relaxation of Peng and Wei. One half
 * projects onto the matrices with the eigenvalues of a partition, and the other onto the inequalities. A fault here can
 * weaken a bound, but not make it false.
 */
final class Admm {
    private static final double OVER_RELAXATION = 1.6;

    /** The first penalty, as a multiple of a cluster's mean error. */
    private static final double PENALTY = 3;

    /** The penalty is steered so that the scaled multipliers are this many times as large as the iterate. */
    private static final double MULTIPLIER_SHARE = 1.5;

    private static final double MAX_PENALTY_STEP = 3;

    /** The eigenvectors that are followed beyond those in use. */
    private static final int SPARE_VECTORS = 8;

    /** The most that are followed: so many for each cluster, and so many more. */
    static final int VECTORS_PER_CLUSTER = 7;

    static final int EXTRA_VECTORS = 100;

    private static final int CUT_SWEEPS = 3;
    private static final int BISECTIONS = 50;
    private static final int TASK_ENTRIES = 1 << 16;

    private final Gram gram;
    private final CenterCharge charge;
    private final Workers workers;
    private final int maxVectors;
    private final TriangleCuts cuts;

    /** Its positive part is the iterate, and its negative part the pairs' multipliers over the penalty. */
    private final Matrix state;

    private final Matrix scratch;
    private LeadingSpace space;
    private int vectorsInUse;
    private double penalty;

    /**
     * Starts from a partition.
     *
     * @param labels from 0, with none unused
     * @param error of that partition; with the charge, in the Gram matrix' unit
     */
    Admm(Gram gram, int[] labels, double error, CenterCharge charge, SplittableRandom random, Workers workers) {
        this.gram = gram;
        this.charge = charge;
        this.workers = workers;
        int n = gram.size();
        double[] roots = gram.roots();
        int clusters = Arrays.stream(labels).max().orElseThrow() + 1;
        maxVectors = VECTORS_PER_CLUSTER * Math.max(clusters, charge.most()) + EXTRA_VECTORS;
        vectorsInUse = Math.max(clusters, charge.most());
        penalty = PENALTY * error / vectorsInUse;
        cuts = new TriangleCuts(roots);
        var shares = new double[clusters];
        IntStream.range(0, n).forEach(row -> shares[labels[row]] += roots[row] * roots[row]);
        var indicators = new Matrix(clusters, n);
        IntStream.range(0, n)
                .forEach(row -> indicators.add(labels[row], row, roots[row] / Math.sqrt(shares[labels[row]])));
        state = indicators.transposed().times(indicators, workers);
        scratch = new Matrix(n, n);
        int others = vectorsInUse - clusters + SPARE_VECTORS;
        var guesses =
                new Matrix(others, n, random.doubles((long) others * n, -1, 1).toArray());
        space = LeadingSpace.spannedBy(indicators.above(guesses), roots, workers);
    }

    void iterate() {
        double[] values = state.values();
        double[] products = gram.matrix().values();
        double[] target = scratch.values();
        double inverse = 1 / penalty;
        workers.forRanges(values.length, TASK_ENTRIES, (from, to) -> aim(values, products, inverse, target, from, to));
        cuts.addTo(scratch, 1);
        space = space.refined(scratch, gram.roots(), Math.min(maxVectors, vectorsInUse + SPARE_VECTORS), workers);
        double[] shares = shares(space.values());
        vectorsInUse = Math.max(shares.length, charge.most());
        Matrix factor = space.weighted(shares).above(new Matrix(1, gram.size(), gram.roots()));
        factor.transposed().times(factor, scratch, workers);
        workers.forRanges(values.length, TASK_ENTRIES, (from, to) -> relax(values, target, from, to));
        for (int sweep = 0; sweep < CUT_SWEEPS; sweep++) {
            cuts.project(state);
        }
    }

    private static void aim(double[] state, double[] products, double inverse, double[] target, int from, int to) {
        for (int i = from; i < to; i++) {
            target[i] = Math.abs(state[i]) + inverse * products[i];
        }
    }

    /** Adds the over-relaxed step from the state's positive part to the projection. */
    private static void relax(double[] state, double[] projection, int from, int to) {
        for (int i = from; i < to; i++) {
            state[i] += OVER_RELAXATION * (projection[i] - 0.5 * (state[i] + Math.abs(state[i])));
        }
    }

    /** The projection's positive eigenvalues: the given ones, lowered by a threshold and cut off at 0 and 1. */
    private double[] shares(double[] eigenvalues) {
        double threshold = charge.cost() / penalty;
        if (!charge.isPriced() && eigenvalues.length > 0) {
            double high = eigenvalues[Math.min(charge.most() - 1, eigenvalues.length - 1)];
            for (int i = 0; i < BISECTIONS; i++) {
                double middle = (threshold + high + 1) / 2;
                if (Arrays.stream(lowered(eigenvalues, middle)).sum() > charge.most() - 1) {
                    threshold = middle;
                } else {
                    high = middle - 1;
                }
            }
        }
        return lowered(eigenvalues, threshold);
    }

    private static double[] lowered(double[] eigenvalues, double threshold) {
        return Arrays.stream(eigenvalues)
                .filter(value -> value > threshold)
                .map(value -> Math.min(1, value - threshold))
                .toArray();
    }

    /** Cuts raise the iterate's rank, so none are added once nearly all vectors are in use. */
    void renewCuts(SplittableRandom random) {
        if (vectorsInUse + 2 * SPARE_VECTORS < maxVectors) {
            cuts.renew(state, random, workers);
        }
    }

    /** Keeps the multipliers. How large they must become depends on how far apart the clusters lie, which no start knows. */
    void adaptPenalty() {
        double[] values = state.values();
        double iterate = 0;
        double multipliers = 0;
        for (double value : values) {
            iterate += Vectors.positivePart(value) * value;
            multipliers -= Vectors.positivePart(-value) * value;
        }
        double wanted = Math.sqrt(multipliers / iterate) / MULTIPLIER_SHARE;
        double factor = wanted > 0 ? Math.max(1 / MAX_PENALTY_STEP, Math.min(MAX_PENALTY_STEP, wanted)) : 1;
        cuts.scale(1 / factor);
        Arrays.setAll(values, i -> values[i] < 0 ? values[i] / factor : values[i]);
        penalty *= factor;
    }

    /** The present multipliers, to be judged. Until the next iteration they have the use of the scratch matrix. */
    Proposal proposal() {
        int n = gram.size();
        var pairs = new float[n * (n - 1) / 2];
        int pair = 0;
        for (int i = 1; i < n; i++) {
            for (int j = 0; j < i; j++) {
                double value = state.get(i, j);
                pairs[pair++] = (float) (penalty * (Math.abs(value) - value) / 2);
            }
        }
        return new Proposal(gram, cuts.with(pairs, penalty), charge, space, scratch, workers);
    }
}
