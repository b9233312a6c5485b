package dev.locus.search.internal.loop;

import dev.locus.search.Watch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Threshold accepting (Dueck and Scheuer) within one group, for one round, on one thread. */
final class ThresholdWalk<C extends Cluster> {
    /** A move that changes the cost by less than this share of the mean cluster's has only found its way back. */
    private static final double UNCHANGED = 1e-9;

    private final Group<C> group;
    private final MovePicker<C> picker;
    private final Workspace<C> workspace;
    private final MoveEvaluator<C> evaluator;
    private final Pricing pricing;
    private final Watch watch;
    private final double unchanged;
    private double rise;
    private double lowestRise;
    private List<C> best;

    /** @param meanCost the mean service cost of a cluster, in the whole solution */
    ThresholdWalk(
            Formulation<C> formulation,
            Workspace<C> workspace,
            List<C> clusters,
            int swapSize,
            double meanCost,
            SplittableRandom random,
            Watch watch) {
        this.group = new Group<>(clusters, formulation);
        this.picker = new MovePicker<>(formulation, group, swapSize, random);
        double meanSize = clusters.stream()
                .mapToInt(cluster -> cluster.members().length)
                .average()
                .orElseThrow();
        this.workspace = workspace;
        this.pricing = formulation.pricing();
        this.evaluator = new MoveEvaluator<>(workspace.regions(random, watch), pricing, meanCost, meanSize, watch);
        this.watch = watch;
        this.unchanged = UNCHANGED * meanCost;
        this.best = clusters;
    }

    /** Tries moves until the work is spent, and takes those that raise the cost by less than the threshold. */
    Outcome<C> run(long work, double threshold) {
        long picks = 0;
        while (spent(picks) < work && !watch.interrupted()) {
            Move move = picker.pick();
            picks++;
            if (move != null) {
                attempt(move, threshold);
            }
        }
        return new Outcome<>(group.clusters(), best, spent(picks));
    }

    private long spent(long picks) {
        return evaluator.work() + group.work() + WorkUnits.PICK * picks;
    }

    private void attempt(Move move, double threshold) {
        workspace.moveBegins();
        evaluator.begin();
        List<Integer> openedRows = move.openedRows();
        for (int[] region : move.regions()) {
            var kept = new ArrayList<C>(region.length);
            var closed = new ArrayList<C>();
            for (int position : region) {
                (move.closed().contains(position) ? closed : kept).add(group.get(position));
            }
            evaluator.add(kept, openedRows, closed);
            openedRows = List.of();
        }
        double estimate = evaluator.descend(threshold);
        if (estimate < threshold && Math.abs(estimate) > unchanged) {
            commit(move, threshold);
        }
    }

    /** The running sums only nominate a move: what counts is the cost computed afresh. */
    private void commit(Move move, double threshold) {
        List<C> replacements = evaluator.clusters();
        int[] replaced = move.regions().stream().flatMapToInt(Arrays::stream).toArray();
        double change = pricing.facilityCost() * (replacements.size() - replaced.length);
        for (C cluster : replacements) {
            change += cluster.cost();
        }
        for (int position : replaced) {
            change -= group.get(position).cost();
        }
        if (change < threshold) {
            workspace.moveTaken(Arrays.stream(replaced).mapToObj(group::get).toList(), replacements);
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
    record Outcome<C>(List<C> last, List<C> best, long work) {}
}
