package dev.locus.siting.internal.descent;

import dev.locus.geometry.Indices;
import dev.locus.geometry.Points;
import dev.locus.geometry.internal.Partitions;
import dev.locus.geometry.internal.Shortlist;
import dev.locus.siting.internal.assign.Allocation;
import dev.locus.siting.internal.assign.Capacities;
import dev.locus.siting.internal.model.LoadLimits;
import dev.locus.siting.internal.model.SitingProblem;
import dev.locus.siting.internal.place.Level;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The greedy way to feasible loads: a centre that has too much hands clients to the nearest centres with room, however far
 * those are, and one that has too little takes from the nearest that can spare some.
 */
final class Spill {
    /** A centre looks no further than so many of the nearest that could help, as each costs a pass over its members. */
    private static final int MAX_PARTNERS = 256;

    private final Level level;
    private final SitingProblem problem;
    private final Points places;
    private final Capacities capacities;
    private final Allocation start;
    private final double[] loads;

    Spill(Level level, Points places, Capacities capacities, Allocation start) {
        this.level = level;
        this.problem = level.problem();
        this.places = places;
        this.capacities = capacities;
        this.start = start;
        this.loads = new double[places.size()];
        for (int client = 0; client < start.labels().length; client++) {
            loads[start.labels()[client]] += problem.load(client);
        }
        for (Allocation.Piece piece : start.pieces()) {
            loads[piece.center()] += piece.share() * problem.load(piece.row());
            loads[start.labels()[piece.row()]] -= piece.share() * problem.load(piece.row());
        }
    }

    boolean isNeedless() {
        return IntStream.range(0, loads.length).noneMatch(this::isViolated);
    }

    private boolean isViolated(int center) {
        return level.loadPenalty(loads[center], capacities.most()[center]) > 0;
    }

    Allocation run() {
        int[] labels = start.labels().clone();
        int[][] members = Partitions.members(labels, loads.length);
        double[] most = capacities.most();
        double least = capacities.least();
        for (int center = 0; center < loads.length; center++) {
            int own = center;
            boolean over = loads[own] > most[own];
            for (int partner : isViolated(own)
                    ? partners(own, other -> over ? loads[other] < most[other] : loads[other] > least)
                    : new int[0]) {
                if (isViolated(own)) {
                    pour(over ? own : partner, over ? partner : own, own, members, labels);
                }
            }
        }
        return new Allocation(labels, start.pieces());
    }

    private int[] partners(int center, IntPredicate canHelp) {
        var nearest = new Shortlist(MAX_PARTNERS);
        for (int other = 0; other < loads.length; other++) {
            if (other != center && canHelp.test(other)) {
                nearest.offer(other, places.squaredDistance(center, places, other));
            }
        }
        return nearest.items();
    }

    /** Moves clients, those that mind least first, until the needy centre is within its limits or no more fit. */
    private void pour(int from, int to, int needy, int[][] members, int[] labels) {
        Points clients = problem.clients();
        int[] movable = Arrays.stream(members[from])
                .filter(client -> labels[client] == from && problem.load(client) > 0)
                .filter(client -> clients.squaredDistance(client, places, to) <= problem.squaredReach())
                .toArray();
        double[] regrets = Arrays.stream(movable)
                .mapToDouble(client -> (problem.serviceCost(client, clients.squaredDistance(client, places, to))
                                - problem.serviceCost(client, clients.squaredDistance(client, places, from)))
                        / problem.load(client))
                .toArray();
        boolean wasOver = needy == from;
        for (int rank : Indices.ascending(regrets)) {
            double load = problem.load(movable[rank]);
            boolean needed = wasOver ? loads[from] > capacities.most()[from] : loads[to] < capacities.least();
            // A cell that does not fit still opens a way between the two, along which a share of it can go.
            double room = level.isSummary() ? Double.MIN_VALUE : load * (1 - LoadLimits.TOLERANCE);
            boolean fits = capacities.most()[to] - loads[to] >= room && loads[from] - capacities.least() >= room;
            if (needed && fits) {
                labels[movable[rank]] = to;
                loads[from] -= load;
                loads[to] += load;
            }
        }
    }
}
