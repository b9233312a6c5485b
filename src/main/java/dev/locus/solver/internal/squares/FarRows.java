package dev.locus.solver.internal.squares;

import dev.locus.compute.Workers;
import dev.locus.geometry.Points;
import java.util.Comparator;
import java.util.PriorityQueue;

/** Looks among the costliest rows for a group that a sample missed: rows far from their centres and near each other. */
final class FarRows {
    /** So many of the rows are tried as the place of a group. */
    private static final int PLACES = 256;

    /** A row belongs to a place's group if its squared distance would fall to this share. */
    private static final double NEARER = 0.25;

    private FarRows() {}

    /**
     * The most that one more centre would save such a group.
     *
     * @param distances of the rows to their centres, not squared
     * @param groupSize the most rows that a missed group is likely to have
     */
    static double bestGain(Points rows, double[] distances, int groupSize, Workers workers) {
        int[] costliest = costliest(rows, distances, Math.max(PLACES, groupSize));
        Points far = rows.subset(costliest, null);
        int places = Math.min(PLACES, costliest.length);
        return workers
                .map(places, place -> {
                    // Half of the places are the very costliest rows, and the others are spread over the rest.
                    int rank = place < places / 2
                            ? place
                            : (int) ((2L * place - places + 1) * costliest.length / (places + 1));
                    double[] center = far.row(rank);
                    double gain = 0;
                    for (int i = 0; i < costliest.length; i++) {
                        double before = distances[costliest[i]] * distances[costliest[i]];
                        double after = far.squaredDistance(i, center);
                        gain += after <= NEARER * before ? rows.weight(costliest[i]) * (before - after) : 0;
                    }
                    return gain;
                })
                .stream()
                .reduce(0.0, Math::max);
    }

    /** Costliest first. */
    private static int[] costliest(Points rows, double[] distances, int count) {
        Comparator<Integer> byCost = Comparator.comparingDouble(row -> cost(rows, distances, row));
        var kept = new PriorityQueue<>(byCost);
        double least = Double.NEGATIVE_INFINITY;
        for (int row = 0; row < rows.size(); row++) {
            if (cost(rows, distances, row) > least) {
                kept.add(row);
                if (kept.size() > count) {
                    least = cost(rows, distances, kept.remove());
                }
            }
        }
        return kept.stream()
                .sorted(byCost.reversed())
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private static double cost(Points rows, double[] distances, int row) {
        return rows.weight(row) * distances[row] * distances[row];
    }
}
