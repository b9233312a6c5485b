package dev.locus.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Threshold accepting (Dueck and Scheuer) within one group, for one round, on one thread. */
final class Walk {
    /** A move that changes the cost by less than this share of the mean error has only found its way back. */
    private static final double UNCHANGED = 1e-9;

    private static final long PICK_WORK = 500;

    private final Group group;
    private final MovePicker picker;
    private final Trial trial;
    private final Objective objective;
    private final Watch watch;
    private final double unchanged;
    private double rise;
    private double lowestRise;
    private List<Cluster> best;

    Walk(
            Problem problem,
            Objective objective,
            List<Cluster> clusters,
            int swapSize,
            double meanError,
            SplittableRandom random,
            Watch watch) {
        this.group = new Group(clusters, problem.dimensions());
        this.picker = new MovePicker(problem.points(), group, objective, swapSize, random);
        double meanSize = clusters.stream()
                .mapToInt(cluster -> cluster.members().length)
                .average()
                .orElseThrow();
        this.trial = new Trial(problem, objective, meanError, meanSize, watch);
        this.objective = objective;
        this.watch = watch;
        this.unchanged = UNCHANGED * meanError;
        this.best = clusters;
    }

    /** Tries moves until the work is spent, and takes those that raise the cost by less than the threshold. */
    Outcome run(long work, double threshold) {
        long picks = 0;
        while (spent(picks) < work && !watch.interrupted()) {
            Move move = picker.pick();
            picks++;
            if (move != null) {
                attempt(move, threshold);
            }
        }
        return new Outcome(group.clusters(), best, spent(picks));
    }

    private long spent(long picks) {
        return trial.work() + group.work() + PICK_WORK * picks;
    }

    private void attempt(Move move, double threshold) {
        trial.begin();
        List<Integer> openedRows = move.openedRows();
        for (int[] region : move.regions()) {
            var kept = new ArrayList<Cluster>(region.length);
            var closed = new ArrayList<Cluster>();
            for (int position : region) {
                (move.closed().contains(position) ? closed : kept).add(group.get(position));
            }
            trial.add(kept, openedRows, closed);
            openedRows = List.of();
        }
        double estimate = trial.descend(threshold);
        if (estimate < threshold && Math.abs(estimate) > unchanged) {
            commit(move, threshold);
        }
    }

    /** The running sums only nominate a move: what counts is the error computed afresh. */
    private void commit(Move move, double threshold) {
        List<Cluster> replacements = trial.clusters();
        int[] replaced = move.regions().stream().flatMapToInt(Arrays::stream).toArray();
        double change = objective.facilityCost() * (replacements.size() - replaced.length);
        for (Cluster cluster : replacements) {
            change += cluster.error();
        }
        for (int position : replaced) {
            change -= group.get(position).error();
        }
        if (change < threshold) {
            group.replace(replaced, replacements);
            rise += change;
            if (rise < lowestRise) {
                lowestRise = rise;
                best = group.clusters();
            }
        }
    }

    /**
     * Two partitions of the group's points.
     *
     * @param last where the walk ended
     * @param best the cheapest that it passed through
     */
    record Outcome(List<Cluster> last, List<Cluster> best, long work) {}
}
