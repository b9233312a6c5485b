package dev.locus.geometry;

import dev.locus.compute.Workers;

/** Finds the nearest of a fixed set of centres, exactly as a scan in double precision would. Thread-safe. */
public interface NearestCenters {
    /** A tree beats the vector scan once there are this many centres in the plane, and twice as many per further axis. */
    int PLANAR_TREE_THRESHOLD = 600;

    static NearestCenters of(Points centers) {
        boolean many = centers.size() > Math.scalb((double) PLANAR_TREE_THRESHOLD, centers.dimensions() - 2);
        return many ? new CenterTree(centers) : new CenterScan(centers);
    }

    /** Reports on each of {@code rows[0..count]}, in that order. */
    void find(Points points, int[] rows, int count, Listener listener);

    /** The nearest centre of a row that comes alone. */
    default int nearest(Points points, int row) {
        var label = new int[1];
        find(points, new int[] {row}, 1, (found, nearest, distance, second, secondDistance) -> label[0] = nearest);
        return label[0];
    }

    /** How many rows make a task of about a millisecond. */
    int rowsPerTask();

    /** Every row's nearest centre. */
    default int[] label(Points points, Workers workers) {
        var labels = new int[points.size()];
        workers.forRanges(
                points.size(),
                rowsPerTask(),
                (from, to) -> find(
                        points,
                        Indices.range(from, to),
                        to - from,
                        (row, nearest, nearestDistance, second, secondDistance) -> labels[row] = nearest));
        return labels;
    }

    /** Receives one row's two nearest centres. */
    @FunctionalInterface
    interface Listener {
        /**
         * Only {@code nearest} is exact; the rest, with the squared distances, may be rounded to float precision. With
         * a single centre, the second is that centre again, infinitely far away.
         */
        void found(int row, int nearest, double nearestDistance, int second, double secondDistance);
    }
}
