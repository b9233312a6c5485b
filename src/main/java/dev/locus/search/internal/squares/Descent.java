package dev.locus.search.internal.squares;

import dev.locus.compute.Workers;
import dev.locus.geometry.Indices;
import dev.locus.geometry.NearestCenters;
import dev.locus.geometry.Points;
import dev.locus.search.Problem;
import dev.locus.search.Solution;
import dev.locus.search.Watch;
import java.util.Arrays;
import java.util.function.Supplier;

/** Hartigan's method on all points of a problem: passes that transfer points, until they gain too little. */
public final class Descent {
    private final Problem problem;
    private final Workers workers;
    private final Watch watch;
    private final int[] labels;
    private final Centroids centroids;
    private final Leads leads;
    private final Passes passes;

    /** Takes over the labels, which must leave no free cluster empty. */
    public Descent(Problem problem, int[] labels, int size, Workers workers, Watch watch) {
        this(problem, labels, size, labels::clone, workers, watch);
    }

    /** Only wide points are asked for their runners-up. */
    private Descent(Problem problem, int[] labels, int size, Supplier<int[]> runnersUp, Workers workers, Watch watch) {
        Points points = problem.points();
        this.problem = problem;
        this.workers = workers;
        this.watch = watch;
        this.labels = labels;
        this.centroids = Centroids.of(problem, labels, size, workers);
        this.leads = new Leads(labels, size, points.dimensions());
        var transfers = new Transfers(points, labels, centroids, workers, watch);
        this.passes = isWide(points)
                ? new WavePasses(transfers, leads, new Rivals(runnersUp.get()))
                : new WholePasses(transfers, leads);
    }

    /** Starts from every point at its nearest centre. Free centres that attract none are dropped. */
    public static Descent fromCenters(Problem problem, Points centers, Workers workers, Watch watch) {
        Points points = problem.points();
        NearestCenters index = NearestCenters.of(centers);
        var labels = new int[points.size()];
        var runnersUp = new int[isWide(points) ? labels.length : 0];
        NearestCenters.Listener note = (row, nearest, nearestDistance, second, secondDistance) -> {
            labels[row] = nearest;
            if (runnersUp.length > 0) {
                runnersUp[row] = second;
            }
        };
        workers.forRanges(
                labels.length,
                index.rowsPerTask(),
                (from, to) -> index.find(points, Indices.range(from, to), to - from, note));
        var used = new boolean[centers.size()];
        for (int label : labels) {
            used[label] = true;
        }
        var renumbered = new int[used.length];
        int size = 0;
        for (int center = 0; center < used.length; center++) {
            renumbered[center] = used[center] || center < problem.fixed().size() ? size++ : 0;
        }
        Arrays.setAll(labels, row -> renumbered[labels[row]]);
        Arrays.setAll(runnersUp, row -> renumbered[runnersUp[row]]);
        return new Descent(problem, labels, size, () -> runnersUp, workers, watch);
    }

    /** Whether the points are so many and so wide that passes over them take most of a job's time. */
    public static boolean isWide(Points points) {
        return isWide(points.size(), points.dimensions());
    }

    public static boolean isWide(long points, int dimensions) {
        return WavePasses.suit(points, dimensions);
    }

    public int size() {
        return centroids.size();
    }

    /**
     * Makes passes until one gains no more than a share of the error.
     *
     * @param onPass told the share of the passes used and the error
     */
    public Solution run(int maxPasses, double tolerance, PassListener onPass) {
        boolean settled = centroids.size() == 1;
        boolean lookedAtAll = true;
        boolean moved = false;
        for (int pass = 1; pass <= maxPasses && !settled && !watch.interrupted(); pass++) {
            Passes.Outcome outcome = passes.pass(tolerance);
            moved |= outcome.transfers() > 0;
            settled = outcome.stalled() && (lookedAtAll || tolerance >= Passes.ROUGH_TOLERANCE) && !watch.interrupted();
            lookedAtAll = outcome.stalled();
            if (outcome.stalled()) {
                leads.clear();
            }
            onPass.passed((double) pass / maxPasses, centroids.totalError());
        }
        // Summed afresh, a cluster of equal rows has exactly their place and no error.
        Centroids exact = moved ? Centroids.of(problem, labels, centroids.size(), workers) : centroids;
        return new Solution(
                Points.of(exact.centers(), problem.points().dimensions()), labels, exact.totalError(), settled);
    }

    public Solution run(int maxPasses, double tolerance) {
        return run(maxPasses, tolerance, (fraction, error) -> {});
    }

    /** Follows a descent. */
    @FunctionalInterface
    public interface PassListener {
        void passed(double fraction, double error);
    }
}
