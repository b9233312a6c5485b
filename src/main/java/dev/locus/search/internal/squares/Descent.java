package dev.locus.search.internal.squares;

import dev.locus.compute.Workers;
import dev.locus.geometry.Kernels;
import dev.locus.geometry.NearestCenters;
import dev.locus.geometry.Points;
import dev.locus.search.Problem;
import dev.locus.search.Solution;
import dev.locus.search.Watch;
import java.util.Arrays;
import java.util.List;

/**
 * Hartigan's method on all points of a problem. Threads nominate points against the centres as they stood at the start
 * of a pass, and one thread then transfers them in order, in double precision. As in Hamerly's method, a point is
 * looked at again only when the centres have drifted far enough to use up its lead.
 */
public final class Descent {
    /**
     * A centre seldom moves straight at a point, so a lead is charged this times the drift over the root of the
     * dimensions. That is an estimate and no bound, which is why a descent ends with a look at every point.
     */
    private static final double DRIFT_SHARE = 2;

    /** A descent with a tolerance this wide does without that last look. */
    private static final double ROUGH_TOLERANCE = 1e-4;

    private final Problem problem;
    private final Points points;
    private final Workers workers;
    private final Watch watch;
    private final int[] labels;
    private final Centroids centroids;

    /** By how much each point's own centre leads the runner-up, less the drift since. */
    private final double[] leads;

    /** How much of a lead the last pass may have used up, by cluster. */
    private final double[] drifts;

    /** Takes over the labels, which must leave no free cluster empty. */
    public Descent(Problem problem, int[] labels, int size, Workers workers, Watch watch) {
        this.problem = problem;
        this.points = problem.points();
        this.workers = workers;
        this.watch = watch;
        this.labels = labels;
        this.centroids = Centroids.of(problem, labels, size, workers);
        this.leads = new double[labels.length];
        this.drifts = new double[size];
    }

    /** Starts from every point at its nearest centre. Free centres that attract none are dropped. */
    public static Descent fromCenters(Problem problem, Points centers, Workers workers, Watch watch) {
        int[] labels = NearestCenters.of(centers).label(problem.points(), workers);
        var used = new boolean[centers.size()];
        for (int label : labels) {
            used[label] = true;
        }
        var renumbered = new int[used.length];
        int size = 0;
        for (int center = 0; center < used.length; center++) {
            renumbered[center] = used[center] || center < problem.fixed().size() ? size++ : -1;
        }
        Arrays.setAll(labels, row -> renumbered[labels[row]]);
        return new Descent(problem, labels, size, workers, watch);
    }

    /**
     * Makes passes until one gains no more than a share of the error.
     *
     * @param onPass told the share of the passes used and the error
     */
    public Solution run(int maxPasses, double tolerance, PassListener onPass) {
        double error = centroids.totalError();
        boolean settled = centroids.size() == 1;
        boolean moved = false;
        boolean lookedAtAll = true;
        for (int pass = 1; pass <= maxPasses && !settled && !watch.interrupted(); pass++) {
            int transfers = pass();
            moved |= transfers > 0;
            double gain = error - centroids.totalError();
            error -= gain;
            boolean stalled = transfers == 0 || gain <= tolerance * error;
            settled = stalled && (lookedAtAll || tolerance >= ROUGH_TOLERANCE) && !watch.interrupted();
            lookedAtAll = stalled;
            if (stalled) {
                Arrays.fill(leads, 0);
            }
            onPass.passed((double) pass / maxPasses, error);
        }
        // Summed afresh, a cluster of equal rows has exactly their place and no error.
        Centroids exact = moved ? Centroids.of(problem, labels, centroids.size(), workers) : centroids;
        return new Solution(Points.of(exact.centers(), points.dimensions()), labels, exact.totalError(), settled);
    }

    public Solution run(int maxPasses, double tolerance) {
        return run(maxPasses, tolerance, (fraction, error) -> {});
    }

    private int pass() {
        int d = points.dimensions();
        double[] before = centroids.centers().clone();
        NearestCenters index = NearestCenters.of(Points.of(before, d));
        List<Nominations> parts =
                workers.mapRanges(labels.length, index.rowsPerTask(), (from, to) -> nominate(index, from, to));
        int transfers = 0;
        for (int part = 0; part < parts.size() && !watch.interrupted(); part++) {
            transfers += parts.get(part).transfer();
        }
        double squares = 0;
        for (int cluster = 0; cluster < drifts.length; cluster++) {
            drifts[cluster] = Kernels.squaredDistance(before, cluster * d, centroids.centers(), cluster * d, d);
            squares += drifts[cluster];
        }
        double usual = Math.sqrt(squares / drifts.length);
        for (int cluster = 0; cluster < drifts.length; cluster++) {
            drifts[cluster] = DRIFT_SHARE / Math.sqrt(d) * (Math.sqrt(drifts[cluster]) + usual);
        }
        return transfers;
    }

    private Nominations nominate(NearestCenters index, int from, int to) {
        var nominations = new Nominations();
        if (!watch.interrupted()) {
            var rows = new int[to - from];
            int count = listDoubtful(from, to, rows);
            if (count > 0) {
                index.find(points, rows, count, nominations);
            }
        }
        return nominations;
    }

    private int listDoubtful(int from, int to, int[] rows) {
        int count = 0;
        for (int row = from; row < to; row++) {
            leads[row] -= drifts[labels[row]];
            if (leads[row] <= 0) {
                rows[count++] = row;
            }
        }
        return count;
    }

    /** The points of one range that may gain by a transfer, each with its target. */
    private final class Nominations implements NearestCenters.Listener {
        private int[] pairs = new int[16];
        private int length;

        @Override
        public void found(int row, int nearest, double nearestDistance, int second, double secondDistance) {
            boolean atNearest = nearest == labels[row];
            double weight = points.weight(row);
            leads[row] = atNearest
                    ? Math.sqrt(secondDistance * centroids.joiningFactor(second, weight))
                            - Math.sqrt(nearestDistance * centroids.leavingFactor(nearest, weight))
                    : 0;
            if (leads[row] <= 0) {
                if (length == pairs.length) {
                    pairs = Arrays.copyOf(pairs, 2 * length);
                }
                pairs[length++] = row;
                pairs[length++] = atNearest ? second : nearest;
            }
        }

        int transfer() {
            int transfers = 0;
            for (int i = 0; i < length; i += 2) {
                int row = pairs[i];
                int target = pairs[i + 1];
                if (target != labels[row] && centroids.transferIfBetter(row, labels[row], target)) {
                    labels[row] = target;
                    transfers++;
                }
            }
            return transfers;
        }
    }

    /** Follows a descent. */
    @FunctionalInterface
    public interface PassListener {
        void passed(double fraction, double error);
    }
}
