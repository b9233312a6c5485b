package dev.locus.geometry;

import dev.locus.geometry.internal.Widths;
import java.util.Arrays;

/** Ranks all centres with the float kernel, and scans again in double precision where that leaves a doubt. */
final class CenterScan implements NearestCenters {
    /** The origin is a median of so many centres, so that outliers do not cost the other rows their precision. */
    private static final int ORIGIN_SAMPLE = 9;

    private static final long TASK_OPERATIONS = 8_000_000;
    private static final int MIN_TASK_ROWS = 128;

    /** Enough to pay for a tile, and for its few doubtful rows to fill a panel. */
    private static final int MIN_WIDE_TASK_ROWS = 256;

    private static final int MAX_TASK_ROWS = 4096;

    private final Points centers;
    private final Frame frame;
    private final Sites sites;

    CenterScan(Points centers) {
        this.centers = Points.of(centers.values(), centers.dimensions());
        frame = frameFor(centers);
        sites = new Sites(centers.dimensions());
        sites.load(frame, centers.values(), centers.size());
    }

    private static Frame frameFor(Points centers) {
        double[] origin = median(centers);
        double reach = 0;
        for (int center = 0; center < centers.size(); center++) {
            reach = Math.max(reach, centers.squaredDistance(center, origin));
        }
        return Frame.around(origin, reach);
    }

    private static double[] median(Points centers) {
        var median = new double[centers.dimensions()];
        var sample = new double[Math.min(ORIGIN_SAMPLE, centers.size())];
        for (int axis = 0; axis < median.length; axis++) {
            for (int i = 0; i < sample.length; i++) {
                sample[i] = centers.get(i * (centers.size() / sample.length), axis);
            }
            Arrays.sort(sample);
            median[axis] = sample[sample.length / 2];
        }
        return median;
    }

    @Override
    public int rowsPerTask() {
        long rows = TASK_OPERATIONS / ((centers.size() + 32L) * (centers.dimensions() + 8));
        int step = centers.dimensions() < Widths.MIN_WIDE_DIMENSIONS ? MIN_TASK_ROWS : MIN_WIDE_TASK_ROWS;
        return (int) Math.min(MAX_TASK_ROWS, (rows / step + 1) * step);
    }

    @Override
    public void find(Points points, int[] rows, int count, Listener listener) {
        var tile = new Tile(points.dimensions());
        if (points.dimensions() < Widths.MIN_WIDE_DIMENSIONS) {
            var exact = new TwoNearest();
            rank(tile, points, rows, count, listener, (row, reach) -> {
                scan(points, row, exact);
                exact.report(row, listener);
            });
        } else {
            var review = new DoubtReview(count);
            rank(tile, points, rows, count, review, review);
            review.settle(tile, frame, sites, points, centers);
            review.replay(listener);
        }
    }

    /** A tile for one row would cost more than the scan. */
    @Override
    public int nearest(Points points, int row) {
        var exact = new TwoNearest();
        scan(points, row, exact);
        return exact.nearest();
    }

    private void rank(Tile tile, Points points, int[] rows, int count, Listener listener, DoubtListener doubts) {
        double unit = frame.unscale(1);
        for (int from = 0; from < count; from += tile.batch()) {
            tile.load(frame, points, rows, from, Math.min(count, from + tile.batch()));
            tile.rank(sites);
            for (int point = 0; point < tile.size(); point++) {
                int row = rows[from + point];
                if (tile.isCertain(point)) {
                    double nearestDistance = unit * Math.max(0, tile.nearestDistance(point));
                    double secondDistance = unit * tile.secondDistance(point);
                    listener.found(row, tile.nearest(point), nearestDistance, tile.second(point), secondDistance);
                } else {
                    doubts.doubted(row, tile.doubtfulReach(point));
                }
            }
        }
    }

    private void scan(Points points, int row, TwoNearest exact) {
        exact.reset();
        for (int center = 0; center < centers.size(); center++) {
            exact.offer(center, points.squaredDistance(row, centers, center));
        }
    }

    /** Receives a row whose nearest centre floats cannot tell. */
    @FunctionalInterface
    interface DoubtListener {
        /** See {@link Tile#doubtfulReach} for the reach. */
        void doubted(int row, float reach);
    }
}
