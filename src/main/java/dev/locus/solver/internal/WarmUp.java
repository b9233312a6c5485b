package dev.locus.solver.internal;

import dev.locus.geometry.Geometry;
import dev.locus.geometry.Kernels;
import dev.locus.geometry.Points;
import dev.locus.geometry.Scaling;
import dev.locus.geometry.internal.Matrix;
import dev.locus.solver.Effort;
import dev.locus.solver.Goal;
import dev.locus.solver.Monitor;
import dev.locus.solver.Settings;
import dev.locus.solver.Siting;
import dev.locus.solver.Solver;
import java.util.List;
import java.util.SplittableRandom;

/** Small jobs that between them run every hot loop often enough for the JIT to compile it. */
public final class WarmUp {
    private static final int ROUNDS = 3;

    /** Rows, dimensions and centres: each kernel, the tree and the projection. */
    private static final int[][] SHAPES = {
        {4000, 2, 30}, {1500, 3, 20}, {1500, 13, 12}, {200, 5, 6}, {4000, 2, 700}, {3000, 100, 8}
    };

    private static final int PROOF_ROUNDS = 9;

    /** Of a proof in the plane. Each further dimension has half as many, in about the same time. */
    private static final int PROOF_VALUES = 2400;

    private WarmUp() {}

    public static void run(Solver solver) {
        Kernels.warmUp();
        searches(solver);
        equalSizes(solver);
        proofs(solver);
        Matrix.warmUp();
    }

    private static void equalSizes(Solver solver) {
        var random = new SplittableRandom(0);
        int k = 8;
        int size = 50;
        var equal = new Siting(false, null, null, size, size, Double.POSITIVE_INFINITY);
        for (int d : new int[] {2, 6, 18}) {
            Points points = Points.of(random.doubles((long) k * size * d).toArray(), d);
            solver.solve(
                    points,
                    List.of(),
                    settings(new Goal.KMeans(k), Effort.BALANCED, d).with(equal),
                    Monitor.NONE);
        }
    }

    private static void proofs(Solver solver) {
        var random = new SplittableRandom(0);
        for (int round = 0; round < PROOF_ROUNDS; round++) {
            int d = 2 + round % 3;
            Points points = Points.of(random.doubles(PROOF_VALUES >> (d - 2)).toArray(), d);
            Goal goal = round % 2 == 0 ? new Goal.KMeans(8) : new Goal.FacilityLocation(2);
            var settings =
                    new Settings(goal, 0.04, true, Effort.FAST, 1, 0, Scaling.NONE, Geometry.EUCLIDEAN, null, null);
            solver.solve(points, List.of(), settings, Monitor.NONE);
        }
    }

    private static void searches(Solver solver) {
        var random = new SplittableRandom(0);
        for (int round = 0; round < ROUNDS; round++) {
            for (int[] shape : SHAPES) {
                int n = shape[0];
                int d = shape[1];
                Points points = Points.of(
                        random.doubles((long) n * d).toArray(),
                        d,
                        round == 1 ? random.doubles(n, 1, 2).toArray() : null);
                boolean small = shape[2] < 100 && d < 100;
                Effort effort = round > 0 && small ? Effort.BALANCED : Effort.FAST;
                solver.solve(points, List.of(), settings(new Goal.KMeans(shape[2]), effort, round), Monitor.NONE);
                if (small) {
                    Goal priced = new Goal.FacilityLocation(n / 500.0);
                    solver.solve(points, List.of(), settings(priced, Effort.FAST, round), Monitor.NONE);
                }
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
