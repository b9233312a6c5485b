package dev.locus.search.internal.squares;

import dev.locus.geometry.Kernels;
import dev.locus.geometry.Points;
import dev.locus.geometry.internal.Means;
import dev.locus.search.Problem;
import dev.locus.search.Solution;
import java.util.Arrays;

/**
 * A set of rows as Ward's criterion sees it.
 *
 * @param center the members' mean, or a fixed centre
 * @param leverage the inverse of the members' weight; 0 for a fixed centre, which behaves as infinitely heavy
 * @param fixedIndex the centre's number among the fixed ones, or {@link MeanCluster#FREE}
 */
@SuppressWarnings("ArrayRecordComponent")
record WardCluster(int[] members, double[] center, double leverage, int fixedIndex) {
    static WardCluster aroundMean(Points points, int[] members) {
        return new WardCluster(members, Means.of(points, members), 1 / weight(points, members), MeanCluster.FREE);
    }

    private static double weight(Points points, int[] members) {
        double weight = 0;
        for (int row : members) {
            weight += points.weight(row);
        }
        return weight;
    }

    static WardCluster of(Problem problem, Solution solution, int label, int[] members) {
        if (label < problem.fixed().size()) {
            return new WardCluster(members, solution.centers().row(label), 0, label);
        }
        if (problem.radius() > 0) {
            return aroundMean(problem.points(), members);
        }
        return new WardCluster(
                members, solution.centers().row(label), 1 / weight(problem.points(), members), MeanCluster.FREE);
    }

    boolean isFixed() {
        return fixedIndex != MeanCluster.FREE;
    }

    /** By how much the error grows when the two share a centre. */
    double mergingCost(WardCluster other) {
        return isFixed() && other.isFixed()
                ? Double.POSITIVE_INFINITY
                : Kernels.squaredDistance(center, 0, other.center, 0, center.length) / (leverage + other.leverage);
    }

    WardCluster mergedWith(WardCluster other, Points points) {
        int[] both = Arrays.copyOf(members, members.length + other.members.length);
        System.arraycopy(other.members, 0, both, members.length, other.members.length);
        return (other.isFixed() ? other : this).withMembers(both, points);
    }

    /** A fixed centre stays where it is, and a free one moves to the new mean. */
    WardCluster withMembers(int[] rows, Points points) {
        return isFixed() ? new WardCluster(rows, center, 0, fixedIndex) : aroundMean(points, rows);
    }
}
