package dev.locus.search.internal.squares;

import dev.locus.compute.Workers;
import dev.locus.geometry.Points;
import dev.locus.geometry.internal.Partitions;
import dev.locus.search.Objective;
import dev.locus.search.Problem;
import dev.locus.search.Solution;
import dev.locus.search.Watch;
import dev.locus.search.internal.loop.Annealing;
import dev.locus.search.internal.loop.Formulation;
import dev.locus.search.internal.loop.Pricing;
import dev.locus.search.internal.loop.Schedule;
import dev.locus.search.internal.loop.WorkTally;
import dev.locus.search.internal.loop.WorkUnits;
import dev.locus.search.internal.loop.Workspace;
import java.lang.System.Logger.Level;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;

/** Weight times squared distance to the nearest centre, with every free centre at its members' mean. */
public record SquaresFormulation(Problem problem, Objective objective) implements Formulation<MeanCluster> {
    /** Floats cannot tell two centres apart from further away than this, in squared distance against their own. */
    private static final double FLOAT_RESOLUTION = 4096;

    private static final System.Logger LOG = System.getLogger(SquaresFormulation.class.getName());

    /** Clusters are summed up in tasks of about so many values. */
    private static final long TASK_VALUES = 8192;

    /** Labels become lists of members in two passes over the points, and labels again in one. */
    private static final long LABEL_PASSES = 3;

    /**
     * Runs the swap search, and logs how much of its work could be done side by side.
     *
     * @param hiddenCost see {@link Annealing#run}
     */
    public Solution search(
            Solution start,
            Schedule schedule,
            double hiddenCost,
            SplittableRandom random,
            Workers workers,
            Watch watch) {
        List<List<MeanCluster>> parts = clustersByTask(start, workers);
        List<MeanCluster> clusters = parts.stream().flatMap(List::stream).toList();
        var outcome = new Annealing<>(this, clusters, schedule, random, workers, watch).run(hiddenCost);

        int d = points().dimensions();
        WorkTally tally = outcome.tally();
        tally.parallel(
                parts,
                part -> WorkUnits.transfers(
                        part.stream().mapToLong(it -> it.members().length).sum(), d));
        tally.serial(WorkUnits.listing(
                LABEL_PASSES * points().size() + start.centers().valueCount()));
        LOG.log(
                Level.DEBUG,
                "Swap search: {0} units of work, {1} in the longest chain",
                tally.total(),
                tally.longestChain());
        return solution(outcome.clusters(), outcome.settled());
    }

    /** A solution in the form that moves work on. */
    public List<MeanCluster> clusters(Solution solution) {
        return clustersByTask(solution, Workers.SERIAL).stream()
                .flatMap(List::stream)
                .toList();
    }

    private List<List<MeanCluster>> clustersByTask(Solution solution, Workers workers) {
        int[][] members = Partitions.members(solution.labels(), solution.size());
        int clustersPerTask = (int) Math.min(members.length, 1 + TASK_VALUES * members.length / points().valueCount());
        return workers.mapRanges(members.length, clustersPerTask, (from, to) -> {
            var clusters = new ArrayList<MeanCluster>();
            for (int label = from; label < to; label++) {
                int fixedIndex = label < problem.fixed().size() ? label : MeanCluster.FREE;
                clusters.add(MeanCluster.of(problem, solution.centers().row(label), members[label], fixedIndex));
            }
            return clusters;
        });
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
    public boolean isUnchanged(MeanCluster before, MeanCluster after) {
        return before.fixedIndex() == after.fixedIndex() && Arrays.equals(before.members(), after.members());
    }

    @Override
    public List<Workspace<MeanCluster>> workspaces(List<List<MeanCluster>> groups) {
        return Collections.nCopies(
                groups.size(), (random, watch) -> List.of(new MeanRegion(problem), new MeanRegion(problem)));
    }
}
