package dev.locus.search.internal.loop;

import dev.locus.geometry.Kernels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The clusters that are searched together in one round, by position, and the cheapest state that they have been in. A
 * group is small whatever k is, so neighbours are found by scanning it.
 */
final class Group<C extends Cluster> {
    /** A copy lists the slots and the clusters, and its walk counts their members. */
    private static final long COPY_PASSES = 3;

    private final List<Slot<C>> slots;
    private final Formulation<C> formulation;
    private final int d;
    private long work;
    private double rise;
    private double lowestRise;
    private List<C> best;

    Group(List<C> clusters, Formulation<C> formulation) {
        this(new ArrayList<>(clusters.size()), clusters, formulation);
        clusters.forEach(cluster -> slots.add(new Slot<>(cluster)));
    }

    private Group(List<Slot<C>> slots, List<C> clusters, Formulation<C> formulation) {
        this.slots = slots;
        this.best = clusters;
        this.formulation = formulation;
        this.d = formulation.points().dimensions();
    }

    /** A group for another thread to change. The two share their surveys, so all must have been made. */
    Group<C> copy() {
        var copy = new Group<>(new ArrayList<>(slots), clusters(), formulation);
        copy.work = WorkUnits.listing(COPY_PASSES * size());
        return copy;
    }

    int size() {
        return slots.size();
    }

    C get(int position) {
        return slots.get(position).cluster;
    }

    List<C> clusters() {
        var clusters = new ArrayList<C>(slots.size());
        slots.forEach(slot -> clusters.add(slot.cluster));
        return clusters;
    }

    List<C> best() {
        return best;
    }

    double meanMembers() {
        long members = 0;
        for (Slot<C> slot : slots) {
            members += slot.cluster.members().length;
        }
        return (double) members / slots.size();
    }

    /** An estimate of the cost of closing a cluster, in favour of its best partner. */
    double removalCost(int position) {
        return surveyed(position).removalCost;
    }

    /** The positions of the centres nearest to a place, nearest first, as far as one region can hold them. */
    int[] nearest(double[] place, int wanted) {
        int count = 0;
        var positions = new int[wanted + 1];
        var distances = new double[wanted + 1];
        for (int position = 0; position < slots.size(); position++) {
            double distance = distance(place, position);
            int at = count;
            for (; at > 0 && distances[at - 1] > distance; at--) {
                positions[at] = positions[at - 1];
                distances[at] = distances[at - 1];
            }
            positions[at] = position;
            distances[at] = distance;
            count = Math.min(wanted, count + 1);
        }
        work += WorkUnits.neighbourScan(slots.size(), d);
        // The first two stay in any case: a closing centre's members need somewhere to go.
        int kept = Math.min(2, count);
        for (int i = kept; i < count; i++) {
            if (!(distances[i] > formulation.resolution() * surveyed(positions[i]).gap)) {
                positions[kept++] = positions[i];
            }
        }
        return Arrays.copyOf(positions, kept);
    }

    boolean holds(List<C> clusters) {
        for (C cluster : clusters) {
            if (positionOf(cluster) < 0) {
                return false;
            }
        }
        return true;
    }

    /** Makes an exchange whose replaced clusters the group holds, after which all positions are new. */
    void apply(Exchange<C> exchange) {
        var positions = new int[exchange.replaced().size()];
        Arrays.setAll(positions, i -> positionOf(exchange.replaced().get(i)));
        Arrays.sort(positions);
        for (int i = positions.length - 1; i >= 0; i--) {
            slots.set(positions[i], slots.get(slots.size() - 1));
            slots.remove(slots.size() - 1);
        }
        exchange.replacements().forEach(cluster -> slots.add(new Slot<>(cluster)));
        rise += exchange.change();
        if (rise < lowestRise) {
            lowestRise = rise;
            best = clusters();
        }
    }

    @SuppressWarnings("ReferenceEquality") // A cluster is never changed, so it is known by its identity.
    private int positionOf(C cluster) {
        int position = slots.size() - 1;
        while (position >= 0 && get(position) != cluster) {
            position--;
        }
        return position;
    }

    long work() {
        return work;
    }

    /** Makes the surveys that a range of positions lacks, and returns the work. Threads may survey disjoint ranges. */
    long survey(int from, int to) {
        long surveyWork = 0;
        for (int position = from; position < to; position++) {
            surveyWork += survey(position);
        }
        return surveyWork;
    }

    private Slot<C> surveyed(int position) {
        work += survey(position);
        return slots.get(position);
    }

    private long survey(int position) {
        Slot<C> slot = slots.get(position);
        if (slot.surveyed) {
            return 0;
        }
        C cluster = slot.cluster;
        for (int other = 0; other < slots.size(); other++) {
            if (other != position) {
                double distance = distance(cluster.center(), other);
                slot.gap = distance < slot.gap ? distance : slot.gap;
                double cost = formulation.removalCost(cluster, get(other), distance);
                slot.removalCost = cost < slot.removalCost && !cluster.isFixed() ? cost : slot.removalCost;
            }
        }
        slot.surveyed = true;
        return WorkUnits.neighbourScan(slots.size(), d) / 2;
    }

    private double distance(double[] place, int position) {
        return Kernels.squaredDistance(place, 0, get(position).center(), 0, d);
    }

    /** A cluster, and what its surroundings looked like when they were first asked for. */
    private static final class Slot<C> {
        final C cluster;
        boolean surveyed;
        double gap = Double.POSITIVE_INFINITY;
        double removalCost = Double.POSITIVE_INFINITY;

        Slot(C cluster) {
            this.cluster = cluster;
        }
    }
}
