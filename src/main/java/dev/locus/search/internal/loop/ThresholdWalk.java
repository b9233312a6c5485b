package dev.locus.search.internal.loop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Threshold accepting (Dueck and Scheuer) within one group, on one thread. */
final class ThresholdWalk<C extends Cluster> {
    /** A move that changes the cost by less than this share of the mean cluster's has only found its way back. */
    private static final double UNCHANGED = 1e-9;

    private final Round<C> round;
    private final Group<C> group;
    private final Workspace<C> workspace;
    private final MovePicker<C> picker;
    private final MoveEvaluator<C> evaluator;
    private final List<Exchange<C>> taken = new ArrayList<>();
    private long picks;

    /** What a walk did: the moves that it took, in their order, and the {@link WorkUnits} that it spent. */
    record Trail<C extends Cluster>(List<Exchange<C>> taken, long work) {}

    /** The walk changes the group, and uses the two regions as scratch. */
    ThresholdWalk(
            Round<C> round, Group<C> group, Workspace<C> workspace, List<Region<C>> regions, SplittableRandom random) {
        this.round = round;
        this.group = group;
        this.workspace = workspace;
        this.picker = new MovePicker<>(round.formulation(), group, round.shape(), random);
        this.evaluator = new MoveEvaluator<>(
                regions, round.formulation().pricing(), round.meanCost(), group.meanMembers(), round.watch());
    }

    /**
     * Tries moves, and takes those that raise the cost by less than the threshold.
     *
     * @param quota no move begins after so much work
     * @param deadline a move that is still descending after so much work is judged as it stands
     */
    Trail<C> run(long quota, long deadline) {
        while (spent() < quota && !round.watch().interrupted()) {
            Move move = picker.pick();
            picks++;
            if (move != null) {
                attempt(move, deadline - spent());
            }
        }
        return new Trail<>(taken, spent());
    }

    private long spent() {
        return evaluator.work() + group.work() + WorkUnits.PICK * picks;
    }

    private void attempt(Move move, long maxWork) {
        workspace.moveBegins();
        evaluator.begin(maxWork);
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
        double estimate = evaluator.descend(round.threshold());
        if (estimate < round.threshold() && Math.abs(estimate) > UNCHANGED * round.meanCost()) {
            commit(move);
        }
    }

    /** The running sums only nominate a move: what counts is the cost computed afresh. */
    private void commit(Move move) {
        List<C> replacements = evaluator.clusters();
        List<C> replaced = move.regions().stream()
                .flatMapToInt(Arrays::stream)
                .mapToObj(group::get)
                .toList();
        double change = round.formulation().pricing().facilityCost() * (replacements.size() - replaced.size());
        for (C cluster : replacements) {
            change += cluster.cost();
        }
        for (C cluster : replaced) {
            change -= cluster.cost();
        }
        if (change < round.threshold()) {
            workspace.moveTaken(replaced, replacements);
            var exchange = new Exchange<>(replaced, replacements, change);
            take(round.inLanes() ? exchange.withoutUnchanged(round.formulation()) : exchange);
        }
    }

    private void take(Exchange<C> exchange) {
        group.apply(exchange);
        taken.add(exchange);
    }
}
