package dev.locus.solver.internal;

import dev.locus.geometry.Geometry;
import dev.locus.geometry.Kernels;
import dev.locus.geometry.Points;
import dev.locus.geometry.Scaling;
import dev.locus.geometry.internal.Matrix;
import dev.locus.solver.Effort;
import dev.locus.solver.Goal;
import dev.locus.solver.InfeasibleException;
import dev.locus.solver.Monitor;
import dev.locus.solver.Settings;
import dev.locus.solver.Siting;
import dev.locus.solver.Solver;
import java.util.List;
import java.util.SplittableRandom;

/** Small jobs that between them run every hot loop often enough for the JIT to compile it. */
public final class WarmUp {
    /** Rows, dimensions and centres: each kernel, and the tree. */
    private static final int[][] SHAPES = {{4000, 2, 30}, {1500, 3, 20}, {1500, 13, 12}, {200, 5, 6}, {3000, 2, 600}};

    /** Of the searches and the proofs. */
    private static final int ROUNDS = 3;

    /** Of a proof in the plane. Each further dimension has half as many, in about the same time. */
    private static final int PROOF_VALUES = 2400;

    private final SplittableRandom random = new SplittableRandom(0);
    private final Solver solver;
    private final Monitor monitor;

    private WarmUp(Solver solver, Monitor monitor) {
        this.solver = solver;
        this.monitor = monitor;
    }

    public static void run(Solver solver) {
        commonPaths(solver);
        moves(solver);
        otherPaths(solver, Monitor.NONE);
    }

    /** The least that lets most jobs run at nearly their full speed. Every start waits for all that is added here. */
    public static void commonPaths(Solver solver) {
        Kernels.warmUp();
        var warmUp = new WarmUp(solver, Monitor.NONE);
        warmUp.embeddings(3000, 160, 8, Effort.FAST);
        warmUp.kMeans(1500, 13, 12, Effort.FAST);
        warmUp.kMeans(12_000, 2, 30, Effort.FAST);
        warmUp.kMeans(1500, 2, 16, Effort.BALANCED);
        warmUp.proof(2, 0);
        warmUp.proof(2, 1);
    }

    /** Most jobs ask for no effort, and then spend their time in moves, of which the fast jobs try too few. */
    public static void moves(Solver solver) {
        var warmUp = new WarmUp(solver, Monitor.NONE);
        warmUp.kMeans(600, 9, 20, Effort.BALANCED);
        warmUp.kMeans(600, 2, 20, Effort.BALANCED);
        warmUp.kMeans(6000, 2, 30, Effort.BALANCED);
    }

    /** Prices, trees, samples, weights, longer searches, loads and wide proofs. The monitor is asked before each step, and may end them all. */
    public static void otherPaths(Solver solver, Monitor monitor) {
        var warmUp = new WarmUp(solver, monitor);
        warmUp.searches(0);
        warmUp.embeddings(32_000, 24, 20, Effort.DRAFT);
        warmUp.embeddings(6000, 48, 200, Effort.FAST);
        if (monitor.interruption() == null) {
            Matrix.warmUp();
        }
        warmUp.equalSizes();
        for (int round = 1; round < ROUNDS; round++) {
            warmUp.searches(round);
            for (int d = 2; d <= 4; d++) {
                warmUp.proof(d, round);
            }
        }
    }

    private void searches(int round) {
        for (int[] shape : SHAPES) {
            int n = shape[0];
            int d = shape[1];
            Points points = Points.of(
                    values(n * d), d, round == 1 ? random.doubles(n, 1, 2).toArray() : null);
            boolean small = shape[2] < 100 && d < 100;
            Effort effort = round > 0 && small ? Effort.BALANCED : Effort.FAST;
            solve(points, settings(new Goal.KMeans(shape[2]), effort, round));
            if (small) {
                solve(points, settings(new Goal.FacilityLocation(n / 500.0), Effort.FAST, round));
            }
        }
    }

    private void kMeans(int n, int d, int k, Effort effort) {
        solve(Points.of(values(n * d), d), settings(new Goal.KMeans(k), effort, 0));
    }

    /** Rows of floats. Depending on its size, such a job is projected, sampled, or passed over among rivals. */
    private void embeddings(int n, int d, int k, Effort effort) {
        var floats = new float[n * d];
        for (int i = 0; i < floats.length; i++) {
            floats[i] = random.nextFloat();
        }
        solve(Points.ofFloats(floats, d, null), settings(new Goal.KMeans(k), effort, 0));
    }

    private void proof(int d, int round) {
        Goal goal = (round + d) % 2 == 0 ? new Goal.KMeans(8) : new Goal.FacilityLocation(2);
        solve(
                Points.of(values(PROOF_VALUES >> (d - 2)), d),
                new Settings(goal, 0.04, true, Effort.FAST, 1, 0, Scaling.NONE, Geometry.EUCLIDEAN, null, null));
    }

    private void equalSizes() {
        int k = 8;
        int size = 50;
        var equal = new Siting(false, null, null, size, size, Double.POSITIVE_INFINITY);
        for (int d : new int[] {2, 6, 18}) {
            solve(
                    Points.of(values(k * size * d), d),
                    settings(new Goal.KMeans(k), Effort.BALANCED, d).with(equal));
        }
    }

    private double[] values(int count) {
        return random.doubles(count).toArray();
    }

    private void solve(Points points, Settings settings) {
        if (monitor.interruption() != null) {
            return;
        }
        try {
            solver.solve(points, List.of(), settings, monitor);
        } catch (InfeasibleException noSolution) {
            // A job with loads may be ended before it has a solution.
            if (monitor.interruption() == null) {
                throw noSolution;
            }
        }
    }

    private static Settings settings(Goal goal, Effort effort, long seed) {
        return new Settings(
                goal,
                0.05,
                false,
                effort,
                effort.defaultSwapSize(),
                seed,
                Scaling.NONE,
                Geometry.EUCLIDEAN,
                null,
                null);
    }
}
