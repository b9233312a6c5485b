package dev.locus.siting.internal;

import dev.locus.siting.internal.model.SiteList;
import dev.locus.siting.internal.model.SitingProblem;
import dev.locus.siting.internal.place.Center;
import dev.locus.siting.internal.place.Level;
import dev.locus.siting.internal.place.Members;
import dev.locus.siting.internal.place.Placer;
import dev.locus.siting.internal.place.SitingCluster;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The optimum for a few clients, by dynamic programming over the subsets of them. Each slot is a fixed centre, a site, or a
 * centre that may stand anywhere, and it serves some of the clients that the slots before it left.
 */
final class Exhaustive {
    /** Every subset of the clients needs its own best place, which takes longer than a look at a site. */
    private static final int MAX_CLIENTS_ANYWHERE = 10;

    private static final int MAX_CLIENTS = 12;

    /** Pairs of a subset and a part of it, over all slots and counts: a few tens of milliseconds. */
    private static final double MAX_STEPS = 3e7;

    /** Subsets times slots, or dimensions, which is what pricing them takes. */
    private static final double MAX_PRICINGS = 1e5;

    /** In place of the subset that a slot serves. */
    private static final int CLOSED = -1;

    private final Level level;
    private final SitingProblem problem;
    private final int subsets;
    private final Members[] members;
    private final SitingCluster[] anywhere;

    private Exhaustive(Level level) {
        this.level = level;
        this.problem = level.problem();
        int n = problem.clients().size();
        subsets = 1 << n;
        members = new Members[subsets];
        Arrays.setAll(
                members,
                set -> Members.whole(IntStream.range(0, n)
                        .filter(client -> (set >> client & 1) == 1)
                        .toArray()));
        anywhere = new SitingCluster[problem.sites() == null && problem.freeCount() != 0 ? subsets : 0];
        var placer = new Placer(level, true);
        Arrays.setAll(anywhere, set -> {
            Center center = Center.anywhere(
                    problem, problem.clients().row(set == 0 ? 0 : members[set].rows()[0]));
            return placer.improve(level.cluster(center, members[set]), site -> true);
        });
    }

    static boolean isQuick(SitingProblem problem) {
        int n = problem.clients().size();
        if (n > (problem.sites() == null ? MAX_CLIENTS_ANYWHERE : MAX_CLIENTS)) {
            return false;
        }
        double slots = slots(problem);
        return slots * counts(problem) * Math.pow(3, n) <= MAX_STEPS
                && slots * counts(problem) * (1 << n) <= 10 * MAX_PRICINGS
                && (double) problem.clients().dimensions() * (1 << n) <= MAX_PRICINGS;
    }

    private static int slots(SitingProblem problem) {
        SiteList sites = problem.sites();
        int free = sites != null
                ? sites.size()
                : problem.countIsFree() ? problem.clients().size() : problem.freeCount();
        return problem.fixed().size() + free;
    }

    /** The counts of open sites that are told apart. Only a choice of so many among listed sites needs more than one. */
    private static int counts(SitingProblem problem) {
        return problem.sites() == null || problem.countIsFree() ? 1 : problem.freeCount() + 1;
    }

    /** Empty if there is no feasible solution. */
    static List<SitingCluster> solve(Level level) {
        return new Exhaustive(level).solve();
    }

    private List<SitingCluster> solve() {
        int counts = counts(problem);
        var choices = new int[slots(problem)][counts][];
        double[][] best = unreached(counts);
        best[0][0] = 0;
        for (int slot = 0; slot < choices.length; slot++) {
            double[] costs = costs(slot);
            double[][] next = unreached(counts);
            for (int count = 0; count < counts; count++) {
                choices[slot][count] = new int[subsets];
                if (mayStayClosed(slot)) {
                    next[count] = best[count].clone();
                    Arrays.fill(choices[slot][count], CLOSED);
                }
                if (count >= countOf(slot)) {
                    serve(best[count - countOf(slot)], costs, next[count], choices[slot][count]);
                }
            }
            best = next;
        }
        return Double.isFinite(best[counts - 1][subsets - 1]) ? trace(choices, counts - 1) : List.of();
    }

    private double[][] unreached(int counts) {
        var costs = new double[counts][subsets];
        Arrays.stream(costs).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
        return costs;
    }

    private void serve(double[] before, double[] costs, double[] after, int[] choices) {
        for (int set = 0; set < subsets; set++) {
            // From the empty part up, so that of equal solutions the earlier slots serve the most.
            int part = 0;
            do {
                double cost = before[set & ~part] + costs[part];
                if (cost < after[set]) {
                    after[set] = cost;
                    choices[set] = part;
                }
                part = (part - set) & set;
            } while (part != 0);
        }
    }

    private List<SitingCluster> trace(int[][][] choices, int finalCount) {
        var clusters = new ArrayDeque<SitingCluster>();
        int set = subsets - 1;
        int count = finalCount;
        for (int slot = choices.length - 1; slot >= 0; slot--) {
            int part = choices[slot][count][set];
            if (part != CLOSED) {
                clusters.addFirst(clusters(slot).apply(part));
                set &= ~part;
                count -= countOf(slot);
            }
        }
        return List.copyOf(clusters);
    }

    private boolean mayStayClosed(int slot) {
        return slot >= problem.fixed().size() && (problem.sites() != null || problem.countIsFree());
    }

    private int countOf(int slot) {
        return slot >= problem.fixed().size() && problem.sites() != null && !problem.countIsFree() ? 1 : 0;
    }

    /** Of each subset at the slot; infinite where it breaks a constraint. */
    private double[] costs(int slot) {
        return IntStream.range(0, subsets)
                .mapToObj(clusters(slot))
                .mapToDouble(cluster -> cluster.penalty() > 0 ? Double.POSITIVE_INFINITY : cluster.cost())
                .toArray();
    }

    private IntFunction<SitingCluster> clusters(int slot) {
        int fixed = problem.fixed().size();
        if (slot >= fixed && problem.sites() == null) {
            return set -> anywhere[set];
        }
        Center center = slot < fixed ? Center.fixedOf(problem).get(slot) : Center.onSite(problem, slot - fixed);
        return set -> level.cluster(center, members[set]);
    }
}
