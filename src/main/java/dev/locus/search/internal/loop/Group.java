package dev.locus.search.internal.loop;

import dev.locus.geometry.Kernels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The clusters that one thread searches in one round, by position. A group is small whatever k is, so neighbours are
 * found by scanning it.
 */
final class Group<C extends Cluster> {
    private final List<Slot<C>> slots = new ArrayList<>();
    private final Formulation<C> formulation;
    private final int d;
    private long work;

    Group(List<C> clusters, Formulation<C> formulation) {
        clusters.forEach(cluster -> slots.add(new Slot<>(cluster)));
        this.formulation = formulation;
        this.d = formulation.points().dimensions();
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

    /** Replaces the clusters at the given positions, after which all positions are new. */
    void replace(int[] positions, List<C> replacements) {
        Arrays.sort(positions);
        for (int i = positions.length - 1; i >= 0; i--) {
            slots.set(positions[i], slots.get(slots.size() - 1));
            slots.remove(slots.size() - 1);
        }
        replacements.forEach(cluster -> slots.add(new Slot<>(cluster)));
    }

    long work() {
        return work;
    }

    private Slot<C> surveyed(int position) {
        Slot<C> slot = slots.get(position);
        if (slot.surveyed) {
            return slot;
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
        work += WorkUnits.neighbourScan(slots.size(), d) / 2;
        slot.surveyed = true;
        return slot;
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
