package dev.locus.search.internal.squares;

import dev.locus.geometry.Points;
import dev.locus.geometry.internal.Partitions;
import dev.locus.search.Objective;
import dev.locus.search.Problem;
import dev.locus.search.Solution;
import dev.locus.search.internal.loop.Formulation;
import dev.locus.search.internal.loop.Pricing;
import dev.locus.search.internal.loop.WorkUnits;
import dev.locus.search.internal.loop.Workspace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;

/** Weight times squared distance to the nearest centre, with every free centre at its members' mean. */
public record SquaresFormulation(Problem problem, Objective objective) implements Formulation<MeanCluster> {
    /** Floats cannot tell two centres apart from further away than this, in squared distance against their own. */
    private static final double FLOAT_RESOLUTION = 4096;

    /** A solution in the form that moves work on. */
    public List<MeanCluster> clusters(Solution solution) {
        int[][] members = Partitions.members(solution.labels(), solution.size());
        var clusters = new ArrayList<MeanCluster>();
        for (int label = 0; label < members.length; label++) {
            int fixedIndex = label < problem.fixed().size() ? label : MeanCluster.FREE;
            clusters.add(MeanCluster.of(problem, solution.centers().row(label), members[label], fixedIndex));
        }
        return clusters;
    }

    public Solution solution(List<MeanCluster> clusters, boolean settled) {
        int d = points().dimensions();
        var centers = new double[clusters.size() * d];
        var labels = new int[points().size()];
        int nextFree = problem.fixed().size();
        double sse = 0;
        for (MeanCluster cluster : clusters) {
            int label = cluster.isFixed() ? cluster.fixedIndex() : nextFree++;
            System.arraycopy(cluster.center(), 0, centers, label * d, d);
            for (int row : cluster.members()) {
                labels[row] = label;
            }
            sse += cluster.error();
        }
        return new Solution(Points.of(centers, d), labels, sse, settled);
    }

    @Override
    public Points points() {
        return problem.points();
    }

    @Override
    public Pricing pricing() {
        return new Pricing(
                objective.isPriced(), objective.facilityCost(), problem.fixed().size());
    }

    @Override
    public long moveWork(int centers) {
        return WorkUnits.move(points().size(), centers, points().dimensions());
    }

    /** Ward's cost of merging the two, which bounds the cost of closing either. */
    @Override
    public double removalCost(MeanCluster cluster, MeanCluster neighbour, double squaredDistance) {
        return squaredDistance / (cluster.leverage() + neighbour.leverage());
    }

    /** With a chance in proportion to its share of the error (D-squared sampling). */
    @Override
    public int drawMember(MeanCluster cluster, SplittableRandom random) {
        Points points = points();
        double remaining = random.nextDouble() * cluster.error();
        for (int row : cluster.members()) {
            remaining -= points.weight(row) * points.squaredDistance(row, cluster.center());
            if (remaining < 0) {
                return row;
            }
        }
        return NO_ROW;
    }

    @Override
    public double resolution() {
        return FLOAT_RESOLUTION;
    }

    @Override
    public List<Workspace<MeanCluster>> workspaces(List<List<MeanCluster>> groups) {
        return Collections.nCopies(
                groups.size(), (random, watch) -> List.of(new MeanRegion(problem), new MeanRegion(problem)));
    }
}
