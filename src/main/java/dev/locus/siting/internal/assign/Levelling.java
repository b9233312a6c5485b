package dev.locus.siting.internal.assign;

import dev.locus.geometry.Indices;
import dev.locus.search.Watch;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Mends a packing in which many neighbouring centres are full, so that no local move helps. The centres are put within their
 * limits one at a time, those farthest from any slack first, and each then stays so. What is left over thus travels towards
 * the slack, as in rounding along a tree.
 */
public final class Levelling {
    private static final int MAX_PASSES = 6;

    /** A centre's fine grows by this factor at each try, so that it takes the cheapest way out that it has. */
    private static final double FINE_GROWTH = 3;

    private static final int MAX_TRIES = 12;

    /** The fine of a centre that is done, as a multiple of its first: more than any other reaches. */
    private static final double LOCKED = 1e7;

    private final Packing packing;
    private final Capacities capacities;
    private final double[] baseFines;
    private final Watch watch;

    /** A centre that is not yet done pays its base fine. */
    public Levelling(Packing packing, Capacities capacities, double[] baseFines, Watch watch) {
        this.packing = packing;
        this.capacities = capacities;
        this.baseFines = baseFines;
        this.watch = watch;
    }

    public void run() {
        double before = Double.POSITIVE_INFINITY;
        for (int pass = 0; pass < MAX_PASSES && !watch.interrupted(); pass++) {
            double violation = centers().mapToDouble(packing::violation).sum();
            if (violation == 0 || (pass > 2 && violation >= before)) {
                return;
            }
            before = violation;
            pass(violation);
        }
    }

    private IntStream centers() {
        return IntStream.range(0, capacities.count());
    }

    private void pass(double violation) {
        int[][] neighbours = neighbours();
        int[] order = outwardsFromSlack(neighbours, violation);
        centers().forEach(center -> packing.setFine(center, baseFines[center]));
        for (int rank = order.length - 1; rank >= 0 && !watch.interrupted(); rank--) {
            int center = order[rank];
            double fine = baseFines[center];
            for (int tries = 0; tries < MAX_TRIES && packing.violation(center) > 0; tries++) {
                fine *= FINE_GROWTH;
                packing.setFine(center, fine);
                boolean over = packing.load(center) > capacities.most()[center];
                for (int giver : over ? new int[] {center} : neighbours[center]) {
                    packing.improveMembers(giver, center);
                }
            }
            packing.setFine(center, packing.violation(center) > 0 ? baseFines[center] : LOCKED * baseFines[center]);
        }
    }

    /** Two centres are neighbours if rows can go both ways, as an exchange needs. One with no such neighbour takes any. */
    private int[][] neighbours() {
        int[][] targets = centers()
                .mapToObj(
                        center -> packing.targetsOf(center).sorted().distinct().toArray())
                .toArray(int[][]::new);
        List<Set<Integer>> linked =
                centers().<Set<Integer>>mapToObj(center -> new TreeSet<>()).toList();
        for (int center = 0; center < targets.length; center++) {
            int own = center;
            int[] mutual = Arrays.stream(targets[own])
                    .filter(target -> targets[target].length == 0 || Arrays.binarySearch(targets[target], own) >= 0)
                    .toArray();
            for (int target : mutual.length > 0 ? mutual : targets[own]) {
                linked.get(own).add(target);
                linked.get(target).add(own);
            }
        }
        return linked.stream()
                .map(set -> set.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
    }

    /** Breadth first, from the centres with the most slack, as many as can take twice the violation. */
    private int[] outwardsFromSlack(int[][] neighbours, double violation) {
        double overload = centers()
                .filter(center -> packing.load(center) > capacities.most()[center])
                .mapToDouble(packing::violation)
                .sum();
        double[] lacks = centers()
                .mapToDouble(center -> 2 * overload >= violation
                        ? packing.load(center)
                                - Math.min(Double.MAX_VALUE, capacities.most()[center])
                        : capacities.least() - packing.load(center))
                .toArray();
        var order = new int[lacks.length];
        var reached = new boolean[lacks.length];
        int count = 0;
        int expanded = 0;
        double slack = 0;
        for (int seed : Indices.ascending(lacks)) {
            // Once there is slack enough, a further seed only starts a part that the others do not reach.
            for (; (slack >= 2 * violation || lacks[seed] >= 0) && expanded < count; expanded++) {
                for (int neighbour : neighbours[order[expanded]]) {
                    if (!reached[neighbour]) {
                        reached[neighbour] = true;
                        order[count++] = neighbour;
                    }
                }
            }
            if (!reached[seed]) {
                reached[seed] = true;
                order[count++] = seed;
                slack -= Math.min(0, lacks[seed]);
            }
        }
        return order;
    }
}
