package dev.locus.search.internal.squares;

import dev.locus.compute.Workers;
import dev.locus.geometry.Indices;
import dev.locus.geometry.Points;
import dev.locus.search.Objective;
import dev.locus.search.Problem;
import dev.locus.search.Watch;
import dev.locus.search.internal.loop.Balls;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Starts from a centre on every point and merges the pairs that cost least (Ward's criterion), for as long as the
 * objective asks. Partners are sought within balls that are carved anew each round, which keeps the time near linear.
 */
public final class WardMerger {
    private static final int BALL_SIZE = 64;
    private static final int BALLS_PER_TASK = 4;

    /** A round looks at the cheapest offers only, one in so many: the others may be outbid after it. */
    private static final int OFFERS_PER_TAKEN = 3;

    private final int fixedCount;
    private final int d;
    private final Points centers;

    /** The inverse of each cluster's weight; 0 for a fixed centre, which behaves as infinitely heavy. */
    private final double[] leverages;

    private final int[] partners;
    private final double[] offers;
    private int[] alive;

    /** The centre into which each was merged, which has a lower number, or else itself. */
    private final int[] keepers;

    public WardMerger(Problem problem) {
        fixedCount = problem.fixed().size();
        d = problem.points().dimensions();
        centers = problem.fixed().followedBy(problem.points());
        leverages = new double[centers.size()];
        for (int row = 0; row < problem.points().size(); row++) {
            leverages[fixedCount + row] = 1 / problem.points().weight(row);
        }
        partners = new int[centers.size()];
        offers = new double[centers.size()];
        alive = Indices.range(0, centers.size());
        keepers = alive.clone();
    }

    /** The centres that remain, fixed ones first. If they are more than {@code maxKept}, the heaviest. */
    public Points merge(Objective objective, int maxKept, SplittableRandom random, Workers workers, Watch watch) {
        int floor = Math.max(fixedCount, objective.isPriced() ? 1 : objective.maxCenters());
        double ceiling = objective.isPriced() ? objective.facilityCost() : Double.POSITIVE_INFINITY;
        boolean merging = true;
        while (merging && alive.length > floor && !watch.interrupted()) {
            List<int[]> balls = Balls.carve(centers, alive, BALL_SIZE, random);
            workers.forRanges(
                    balls.size(),
                    BALLS_PER_TASK,
                    (from, to) -> balls.subList(from, to).forEach(this::bid));
            merging = takeCheapest(alive.length - floor, ceiling);
        }
        int affordable = objective.isPriced() ? fixedCount + watch.roomFor(alive.length - fixedCount) : maxKept;
        double[] lightness =
                Arrays.stream(alive).mapToDouble(center -> leverages[center]).toArray();
        alive = Arrays.stream(Indices.ascending(lightness))
                .limit(Math.min(maxKept, affordable))
                .map(position -> alive[position])
                .sorted()
                .toArray();
        return centers.select(alive);
    }

    /** After {@link #merge}, each point's centre. The points of a centre that was not kept go to the first. */
    public int[] labels() {
        var labels = new int[centers.size()];
        for (int label = 0; label < alive.length; label++) {
            labels[alive[label]] = label;
        }
        for (int center = 0; center < labels.length; center++) {
            labels[center] = labels[keepers[center]];
        }
        return Arrays.copyOfRange(labels, fixedCount, labels.length);
    }

    private void bid(int[] ball) {
        for (int center : ball) {
            offers[center] = Double.POSITIVE_INFINITY;
        }
        for (int i = 1; i < ball.length; i++) {
            int a = ball[i];
            for (int j = 0; j < i; j++) {
                int b = ball[j];
                // Between two fixed centres this is infinite or not a number, and no offer either way.
                double cost = centers.squaredDistance(a, centers, b) / (leverages[a] + leverages[b]);
                if (cost < offers[a]) {
                    offers[a] = cost;
                    partners[a] = b;
                }
                if (cost < offers[b]) {
                    offers[b] = cost;
                    partners[b] = a;
                }
            }
        }
    }

    private boolean takeCheapest(int excess, double ceiling) {
        var costs = new double[alive.length];
        Arrays.setAll(costs, position -> offers[alive[position]]);
        int[] ranking = Indices.ascending(costs);
        var touched = new boolean[centers.size()];
        var absorbed = new boolean[centers.size()];
        int merges = 0;
        for (int rank = 0; rank < Math.min(excess, alive.length / OFFERS_PER_TAKEN + 1); rank++) {
            int center = alive[ranking[rank]];
            int partner = partners[center];
            if (offers[center] < ceiling && !touched[center] && !touched[partner]) {
                touched[center] = true;
                touched[partner] = true;
                absorbed[Math.max(center, partner)] = true;
                absorb(Math.min(center, partner), Math.max(center, partner));
                merges++;
            }
        }
        alive = Arrays.stream(alive).filter(center -> !absorbed[center]).toArray();
        return merges > 0;
    }

    private void absorb(int keeper, int other) {
        keepers[other] = keeper;
        double share = leverages[keeper] / (leverages[keeper] + leverages[other]);
        double[] values = centers.values();
        for (int axis = 0; axis < d; axis++) {
            values[keeper * d + axis] += share * (values[other * d + axis] - values[keeper * d + axis]);
        }
        leverages[keeper] = share * leverages[other];
    }
}
