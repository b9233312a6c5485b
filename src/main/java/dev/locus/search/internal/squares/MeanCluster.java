package dev.locus.search.internal.squares;

import dev.locus.search.Problem;
import dev.locus.search.internal.loop.Cluster;

/**
 * A centre at the mean of its members, unless it is fixed or on a sphere.
 *
 * @param pull the weighted sum of the members' offsets from the centre; about zero unless the centre is constrained
 * @param error the members' weighted sum of squared distances to the centre
 * @param fixedIndex the centre's number among the fixed ones, or {@link #FREE}
 */
@SuppressWarnings("ArrayRecordComponent")
public record MeanCluster(double[] center, double[] pull, int[] members, double weight, double error, int fixedIndex)
        implements Cluster {
    static final int FREE = -1;

    @Override
    public boolean isFixed() {
        return fixedIndex != FREE;
    }

    @Override
    public double serviceCost() {
        return error;
    }

    @Override
    public double cost() {
        return error;
    }

    /** The inverse of the weight; 0 for a fixed centre, which behaves as infinitely heavy. */
    double leverage() {
        return isFixed() ? 0 : 1 / weight;
    }

    static MeanCluster of(Problem problem, double[] center, int[] members, int fixedIndex) {
        var pull = new double[center.length];
        double weight = 0;
        double error = 0;
        for (int row : members) {
            double rowWeight = problem.points().weight(row);
            weight += rowWeight;
            error += rowWeight * problem.points().addOffset(row, rowWeight, center, pull, 0);
        }
        return new MeanCluster(center, pull, members, weight, error, fixedIndex);
    }
}
