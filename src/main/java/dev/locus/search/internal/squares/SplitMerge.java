package dev.locus.search.internal.squares;

import dev.locus.compute.Workers;
import dev.locus.geometry.Indices;
import dev.locus.geometry.Points;
import dev.locus.geometry.internal.Partitions;
import dev.locus.search.Objective;
import dev.locus.search.Problem;
import dev.locus.search.Solution;
import dev.locus.search.Watch;
import dev.locus.search.internal.loop.Balls;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Checks a solution against the rows themselves, in all dimensions, for what a summary or a projection hid. Wherever
 * splitting a cluster gains more than merging some pair costs, or than the price of a centre, it does so.
 */
final class SplitMerge {
    /** First partners are sought within balls of so many centres, which keeps the time linear in k. */
    private static final int BALL_SIZE = 64;

    /** An exchange scans all centres, so it must gain this share of the error for each of them. */
    private static final double MIN_GAIN_PER_CENTER = 1e-9;

    /** Among many wide points it is slow too, and must gain so many times the tolerance, of the mean cluster's error. */
    private static final double WIDE_GAIN_PER_TOLERANCE = 50;

    /** Splits are tried from the best down, until so many have failed, and as many more for each success. */
    private static final int PATIENCE = 8;

    private static final int TASK_VALUES = 1 << 18;

    private final Problem problem;
    private final Points points;
    private final Watch watch;
    private final double price;
    private final double minGain;
    private final List<Entry> entries = new ArrayList<>();
    private final PriorityQueue<Split> splits = new PriorityQueue<>(
            Comparator.comparingDouble(split -> -split.breakaway().gain()));
    private final PriorityQueue<Merge> merges = new PriorityQueue<>(Comparator.comparingDouble(Merge::cost));

    /** A partition of all rows. */
    @SuppressWarnings("ArrayRecordComponent")
    record Outcome(int[] labels, int size) {}

    private SplitMerge(Problem problem, Objective objective, Solution solution, double tolerance, Watch watch) {
        this.problem = problem;
        this.points = problem.points();
        this.watch = watch;
        this.price = objective.isPriced() ? objective.facilityCost() : Double.POSITIVE_INFINITY;
        double wideShare = Descent.isWide(points) ? WIDE_GAIN_PER_TOLERANCE * tolerance / solution.size() : 0;
        this.minGain = Math.max(MIN_GAIN_PER_CENTER * solution.size(), wideShare) * solution.sse();
    }

    /** Empty unless it gains more than the tolerance, as a share of the error. */
    static Optional<Outcome> improve(
            Problem problem, Objective objective, Solution solution, double tolerance, Workers workers, Watch watch) {
        if (solution.sse() == 0 || watch.interrupted()) {
            return Optional.empty();
        }
        var search = new SplitMerge(problem, objective, solution, tolerance, watch);
        search.survey(solution, workers);
        double gain = search.exchange();
        return gain > tolerance * solution.sse() && !watch.interrupted()
                ? Optional.of(search.outcome())
                : Optional.empty();
    }

    private void survey(Solution solution, Workers workers) {
        int[][] members = Partitions.members(solution.labels(), solution.size());
        var surveyed = new Entry[members.length];
        var breakaways = new Breakaway[members.length];
        int clustersPerTask = (int) Math.max(1, (long) TASK_VALUES * members.length / points.valueCount());
        workers.forRanges(members.length, clustersPerTask, (from, to) -> {
            for (int label = from; label < to && !watch.interrupted(); label++) {
                surveyed[label] = new Entry(WardCluster.of(problem, solution, label, members[label]));
                breakaways[label] = Breakaway.from(surveyed[label].part, points);
            }
        });
        if (watch.interrupted()) {
            return;
        }
        for (int label = 0; label < members.length; label++) {
            entries.add(surveyed[label]);
            offerSplit(surveyed[label], breakaways[label]);
        }
        if (splits.isEmpty()) {
            return;
        }
        int[] all = Indices.range(0, members.length);
        List<int[]> balls = Balls.carve(solution.centers(), all, BALL_SIZE, new SplittableRandom(0));
        workers.map(balls.size(), ball -> {
                    List<Entry> neighbours = Arrays.stream(balls.get(ball))
                            .mapToObj(entries::get)
                            .toList();
                    return neighbours.stream()
                            .map(entry -> cheapestMerge(entry, neighbours))
                            .toList();
                })
                .forEach(merges::addAll);
    }

    /** Returns the gain. */
    private double exchange() {
        double total = 0;
        int patience = PATIENCE;
        while (patience > 0 && !splits.isEmpty() && !watch.interrupted()) {
            Split split = splits.remove();
            if (!split.entry().gone) {
                double gain = attempt(split);
                total += gain;
                patience += gain > 0 ? PATIENCE : -1;
            }
        }
        return total;
    }

    /** Makes a split if it pays, together with the cheapest merge. Returns the gain, or 0. */
    private double attempt(Split split) {
        Entry whole = split.entry();
        int[] leaving = split.breakaway().leaving();
        var away = new Entry(WardCluster.aroundMean(points, leaving));
        var rest = new Entry(whole.part.withMembers(without(whole.part.members(), leaving), points));
        whole.gone = true;
        Merge merge = cheaper(cheapestMerge(away, entries), cheapestMerge(rest, entries));
        merge = cheaper(merge, cheapestQueuedMerge(merge.cost()));
        double gain = away.part.mergingCost(rest.part) - Math.min(price, merge.cost());
        if (!(gain > minGain)) {
            whole.gone = false;
            merges.add(cheapestMerge(whole, entries));
            return 0;
        }
        var added = new ArrayList<>(List.of(away, rest));
        if (merge.cost() < price) {
            merge.first().gone = true;
            merge.second().gone = true;
            added.add(new Entry(merge.first().part.mergedWith(merge.second().part, points)));
        }
        entries.addAll(added);
        entries.removeIf(entry -> entry.gone);
        for (Entry entry : added) {
            if (!entry.gone) {
                merges.add(cheapestMerge(entry, entries));
                offerSplit(entry, Breakaway.from(entry.part, points));
            }
        }
        return gain;
    }

    /** The members that are not among the others, which come in the same order. */
    private static int[] without(int[] members, int[] others) {
        var rest = new int[members.length - others.length];
        int skipped = 0;
        for (int i = 0; i < members.length; i++) {
            if (skipped < others.length && members[i] == others[skipped]) {
                skipped++;
            } else {
                rest[i - skipped] = members[i];
            }
        }
        return rest;
    }

    private void offerSplit(Entry entry, @Nullable Breakaway breakaway) {
        if (breakaway != null && breakaway.gain() > minGain) {
            splits.add(new Split(entry, breakaway));
        }
    }

    /** Null unless it costs less than the ceiling. An offer whose partner has gone is renewed when it comes up. */
    private @Nullable Merge cheapestQueuedMerge(double ceiling) {
        while (!merges.isEmpty() && merges.element().cost() < ceiling) {
            Merge merge = merges.element();
            if (!merge.first().gone && !merge.second().gone) {
                return merge;
            }
            merges.remove();
            if (!merge.first().gone) {
                merges.add(cheapestMerge(merge.first(), entries));
            }
        }
        return null;
    }

    /** Infinitely costly where there is no partner. */
    private static Merge cheapestMerge(Entry entry, List<Entry> others) {
        Entry partner = entry;
        double least = Double.POSITIVE_INFINITY;
        for (Entry other : others) {
            double cost = other.gone || other.equals(entry) ? least : entry.part.mergingCost(other.part);
            if (cost < least) {
                least = cost;
                partner = other;
            }
        }
        return new Merge(entry, partner, least);
    }

    private static Merge cheaper(Merge first, @Nullable Merge second) {
        return second != null && second.cost() < first.cost() ? second : first;
    }

    private Outcome outcome() {
        var labels = new int[points.size()];
        int nextFree = problem.fixed().size();
        for (Entry entry : entries) {
            int label = entry.part.isFixed() ? entry.part.fixedIndex() : nextFree++;
            for (int row : entry.part.members()) {
                labels[row] = label;
            }
        }
        return new Outcome(labels, entries.size());
    }

    /** A cluster, which queued offers may outlive. */
    private static final class Entry {
        final WardCluster part;
        boolean gone;

        Entry(WardCluster part) {
            this.part = part;
        }
    }

    private record Split(Entry entry, Breakaway breakaway) {}

    private record Merge(Entry first, Entry second, double cost) {}
}
