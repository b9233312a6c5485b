package dev.locus.bound.internal.line;

import dev.locus.bound.internal.common.ProofContext;
import dev.locus.bound.internal.common.Rounding;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Facility location on a line, exactly. A cluster is a run of neighbours, so the best cost of each prefix follows from
 * those of the shorter ones.
 *
 * <p>The usual prefix sums cancel catastrophically when tight clusters lie far apart. So the prefixes are solved by
 * halves: a run that crosses the middle is costed by joining its two sides, whose moments are accumulated outwards from
 * there, and no term is ever subtracted. The best start never moves left as the end moves right, which prunes the rest.
 */
public final class Segmentation {
    /** Ranges shorter than this take microseconds, and need not look for an interruption. */
    private static final int UNWATCHED = 1 << 10;

    private final Line line;
    private final ProofContext context;

    /** The best cost of the first i positions. */
    private final double[] best;

    /** The best cost, without its facility, of the positions up to i if a free centre serves i; and that run's start. */
    private final double[] served;

    private final int[] starts;

    /** The weight, the centroid's distance from the anchor and the error of the run from the middle out to i. */
    private final double[] weights;

    private final double[] offsets;
    private final double[] errors;
    private double facilityCost;

    /**
     * An optimum.
     *
     * @param centers the free ones, ascending
     * @param error without the facilities' cost
     * @param facilityCost at which it is optimal
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Result(double[] centers, double error, double facilityCost) {
        public int size() {
            return centers.length;
        }
    }

    public Segmentation(Line line, ProofContext context) {
        this.line = line;
        this.context = context;
        best = new double[line.size() + 1];
        served = new double[line.size()];
        starts = new int[line.size()];
        weights = new double[line.size()];
        offsets = new double[line.size()];
        errors = new double[line.size()];
    }

    public Result solve(double facilityCost) {
        this.facilityCost = facilityCost;
        Arrays.fill(served, Double.POSITIVE_INFINITY);
        solve(0, line.size());
        var centers = DoubleStream.builder();
        double error = 0;
        for (int last = line.size() - 1; last >= 0; last--) {
            if (best[last + 1] < served[last] + facilityCost) {
                error += line.fixedCosts[last];
            } else {
                int first = starts[last];
                accumulate(first, last + 1, 1, line.positions[first]);
                centers.add(line.centroid(first, last + 1));
                error += errors[last];
                last = first;
            }
        }
        return new Result(centers.build().sorted().toArray(), error, facilityCost);
    }

    /** Settles positions {@code from..to}, all runs into which from further left have been tried. */
    private void solve(int from, int to) {
        if (to - from == 1) {
            offer(from, from, best[from]);
            best[to] = Math.min(served[from] + facilityCost, best[from] + line.fixedCosts[from]);
            return;
        }
        int middle = (from + to) >>> 1;
        solve(from, middle);
        int firstStart = Math.max(from, starts[middle - 1]);
        accumulate(middle - 1, firstStart - 1, -1, line.positions[middle]);
        accumulate(middle, to, 1, line.positions[middle]);
        cross(middle, to, firstStart, middle - 1);
        solve(middle, to);
    }

    /**
     * Welford's update, from {@code first} up to but excluding {@code end}. The centroid is followed both from the anchor
     * and from the latest position, so that each step adds gaps between neighbours and subtracts nothing.
     */
    private void accumulate(int first, int end, int step, double anchor) {
        if (Math.abs(end - first) > UNWATCHED) {
            context.checkpoint();
        }
        double weight = 0;
        double offset = 0;
        double error = 0;
        double latest = anchor;
        double lag = 0;
        for (int i = first; i != end; i += step) {
            double deviation = Math.abs(line.positions[i] - latest) + lag;
            double before = weight;
            weight += line.weights[i];
            offset += line.weights[i] / weight * deviation;
            error += joinedWeight(before, line.weights[i]) * deviation * deviation;
            lag = before / weight * deviation;
            latest = line.positions[i];
            weights[i] = weight;
            offsets[i] = offset;
            errors[i] = error;
        }
    }

    /** The product of two weights over their sum, in an order that cannot underflow. */
    private static double joinedWeight(double a, double b) {
        return a < b ? a * (b / (a + b)) : b * (a / (a + b));
    }

    /** Tries the starts {@code firstStart..lastStart}, left of the middle, for the ends {@code from..to} right of it. */
    private void cross(int from, int to, int firstStart, int lastStart) {
        if (from >= to) {
            return;
        }
        if (to - from > UNWATCHED) {
            context.checkpoint();
        }
        int last = (from + to) >>> 1;
        if (joining(lastStart, last) > facilityCost) {
            // A centre more is cheaper than any of these runs, whose costs may be too large to compare reliably.
            cross(from, last, firstStart, lastStart);
            return;
        }
        int bestStart = firstStart;
        double bestCost = Double.POSITIVE_INFINITY;
        for (int start = firstStart; start <= lastStart; start++) {
            double cost = best[start] + errors[start] + joining(start, last);
            if (cost < bestCost) {
                bestCost = cost;
                bestStart = start;
            }
        }
        offer(last, bestStart, bestCost + errors[last]);
        // If an earlier start is clearly better for this end, it is for the ends before it too.
        if (bestCost + errors[last] <= Rounding.up(served[last], 0)) {
            cross(from, last, firstStart, bestStart);
        }
        cross(last + 1, to, bestStart, lastStart);
    }

    /** What the error grows by when the two sides of a run share one centre. */
    private double joining(int start, int last) {
        double distance = offsets[start] + offsets[last];
        return joinedWeight(weights[start], weights[last]) * distance * distance;
    }

    private void offer(int last, int start, double cost) {
        if (cost <= served[last]) {
            served[last] = cost;
            starts[last] = start;
        }
    }
}
