package dev.locus.search.internal.squares;

import dev.locus.geometry.Kernels;
import dev.locus.geometry.Points;
import dev.locus.geometry.internal.RowSample;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The members of a cluster that would gain most from a centre of their own, found in a few passes over its rows. The
 * search starts from rows drawn by their cost, so a group that carries much of the cost is met however few its rows.
 *
 * @param leaving at least one row
 * @param gain by how much the error falls when they leave
 */
@SuppressWarnings("ArrayRecordComponent")
record Breakaway(int[] leaving, double gain) {
    /** So many rows, and the root of the cluster's size more, compete to give the direction of the cut. */
    private static final int MIN_PROBES = 4;

    private static final int MAX_PROBES = 48;

    /** The places along a direction at which a cut is tried. */
    private static final int CUTS = 32;

    /** Null where no member lies off the centre. */
    static @Nullable Breakaway from(WardCluster part, Points points) {
        int[] members = part.members();
        var distances = new double[members.length];
        var costs = new double[members.length];
        int costliest = 0;
        double error = 0;
        for (int i = 0; i < members.length; i++) {
            points.prefetch(members, i, members.length);
            distances[i] = points.squaredDistance(members[i], part.center());
            costs[i] = points.weight(members[i]) * distances[i];
            costliest = costs[i] > costs[costliest] ? i : costliest;
            error += costs[i];
        }
        if (error == 0) {
            return null;
        }
        int probes = Math.min(MAX_PROBES, MIN_PROBES + (int) Math.sqrt(members.length));
        // The costliest row is always among the probes.
        costs[costliest] = Math.max(costs[costliest], 2 * error / probes);
        RowSample sample = RowSample.draw(costs, probes, new SplittableRandom(members.length));
        double[] towards = points.row(members[bestProbe(sample, members, distances, points)]);
        return cut(part, points, distances, towards);
    }

    /** The probe in whose direction the sample lies furthest out. */
    private static int bestProbe(RowSample sample, int[] members, double[] distances, Points points) {
        int[] probes = sample.rows();
        var spreads = new double[probes.length];
        for (int a = 0; a < probes.length; a++) {
            int first = probes[a];
            spreads[a] += points.weight(members[first]) * distances[first];
            for (int b = 0; b < a; b++) {
                int second = probes[b];
                double between = points.squaredDistance(members[first], points, members[second]);
                double overlap = Math.max(0, distances[first] + distances[second] - between) / 2;
                spreads[a] +=
                        points.weight(members[second]) / sample.chances()[b] * (overlap / distances[first]) * overlap;
                spreads[b] +=
                        points.weight(members[first]) / sample.chances()[a] * (overlap / distances[second]) * overlap;
            }
        }
        int best = 0;
        for (int a = 1; a < probes.length; a++) {
            best = spreads[a] > spreads[best] ? a : best;
        }
        return probes[best];
    }

    /** The best cut across the line from the centre towards a place. */
    private static @Nullable Breakaway cut(WardCluster part, Points points, double[] distances, double[] towards) {
        int[] members = part.members();
        double length = Kernels.squaredDistance(towards, 0, part.center(), 0, towards.length);
        // A slice for each cut: 0 holds the rows behind the centre, and the last those from the place on.
        var slices = new byte[members.length];
        var weights = new double[CUTS + 1];
        var moments = new double[CUTS + 1];
        for (int i = 0; i < members.length; i++) {
            points.prefetch(members, i, members.length);
            double along = (length + distances[i] - points.squaredDistance(members[i], towards)) / (2 * length);
            int slice = (int) Math.max(0, Math.min(CUTS, along * CUTS + 0.5));
            slices[i] = (byte) slice;
            weights[slice] += points.weight(members[i]);
            moments[slice] += points.weight(members[i]) * along;
        }
        int first = bestCut(weights, moments, part.isFixed());
        if (first == 0) {
            return null;
        }
        int[] leaving = IntStream.range(0, members.length)
                .filter(i -> slices[i] >= first)
                .map(i -> members[i])
                .toArray();
        WardCluster away = WardCluster.aroundMean(points, leaving);
        double staying = Arrays.stream(weights, 0, first).sum();
        double shift = Kernels.squaredDistance(away.center(), 0, part.center(), 0, towards.length);
        return new Breakaway(leaving, shift * recoil(1 / away.leverage(), staying, part.isFixed()) / away.leverage());
    }

    /** The first slice that leaves, or 0 if no cut gains. */
    private static int bestCut(double[] weights, double[] moments, boolean fixed) {
        double[] behind = weights.clone();
        for (int slice = 1; slice <= CUTS; slice++) {
            behind[slice] += behind[slice - 1];
        }
        int best = 0;
        double bestGain = 0;
        double leaving = 0;
        double moment = 0;
        for (int first = CUTS; first > 0; first--) {
            leaving += weights[first];
            moment += moments[first];
            if (leaving > 0 && (fixed || behind[first - 1] > 0)) {
                double gain = moment / leaving * moment * recoil(leaving, behind[first - 1], fixed);
                best = gain > bestGain ? first : best;
                bestGain = Math.max(gain, bestGain);
            }
        }
        return best;
    }

    /** A free centre moves off the other way, and so those that stay gain too, by this factor in all. */
    private static double recoil(double leaving, double staying, boolean fixed) {
        return fixed ? 1 : 1 + leaving / staying;
    }
}
