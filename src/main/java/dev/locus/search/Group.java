package dev.locus.search;

import dev.locus.geometry.Kernels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The clusters that one thread searches in one round, by position. A group is small whatever k is, so neighbours are
 * found by scanning it.
 */
final class Group {
    /** Floats cannot tell two centres apart from further away than this, in squared distance against their own. */
    private static final double FLOAT_RESOLUTION = 4096;

    private final List<Slot> slots = new ArrayList<>();
    private final int d;
    private long work;

    Group(List<Cluster> clusters, int dimensions) {
        clusters.forEach(cluster -> slots.add(new Slot(cluster)));
        d = dimensions;
    }

    int size() {
        return slots.size();
    }

    Cluster get(int position) {
        return slots.get(position).cluster;
    }

    List<Cluster> clusters() {
        var clusters = new ArrayList<Cluster>(slots.size());
        slots.forEach(slot -> clusters.add(slot.cluster));
        return clusters;
    }

    /** Ward's cost of merging a cluster into its best partner, which bounds the cost of closing it. */
    double removalCost(int position) {
        return surveyed(position).removalCost;
    }

    /** The positions of the centres nearest to a place, nearest first, as far as one float frame can hold them. */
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
        work += Work.neighbourScan(slots.size(), d);
        // The first two stay in any case: a closing centre's members need somewhere to go.
        int kept = Math.min(2, count);
        for (int i = kept; i < count; i++) {
            if (distances[i] <= FLOAT_RESOLUTION * surveyed(positions[i]).gap) {
                positions[kept++] = positions[i];
            }
        }
        return Arrays.copyOf(positions, kept);
    }

    /** Replaces the clusters at the given positions, after which all positions are new. */
    void replace(int[] positions, List<Cluster> replacements) {
        Arrays.sort(positions);
        for (int i = positions.length - 1; i >= 0; i--) {
            slots.set(positions[i], slots.get(slots.size() - 1));
            slots.remove(slots.size() - 1);
        }
        replacements.forEach(cluster -> slots.add(new Slot(cluster)));
    }

    long work() {
        return work;
    }

    private Slot surveyed(int position) {
        Slot slot = slots.get(position);
        if (slot.surveyed) {
            return slot;
        }
        Cluster cluster = slot.cluster;
        for (int other = 0; other < slots.size(); other++) {
            if (other != position) {
                double distance = distance(cluster.center(), other);
                slot.gap = distance < slot.gap ? distance : slot.gap;
                double cost = distance / (slot.leverage + slots.get(other).leverage);
                slot.removalCost = cost < slot.removalCost && !cluster.isFixed() ? cost : slot.removalCost;
            }
        }
        work += Work.neighbourScan(slots.size(), d) / 2;
        slot.surveyed = true;
        return slot;
    }

    private double distance(double[] place, int position) {
        return Kernels.squaredDistance(place, 0, get(position).center(), 0, d);
    }

    /** A cluster, and what its surroundings looked like when they were first asked for. */
    private static final class Slot {
        final Cluster cluster;
        final double leverage;
        boolean surveyed;
        double gap = Double.POSITIVE_INFINITY;
        double removalCost = Double.POSITIVE_INFINITY;

        Slot(Cluster cluster) {
            this.cluster = cluster;
            this.leverage = cluster.isFixed() ? 0 : 1 / cluster.weight();
        }
    }
}
