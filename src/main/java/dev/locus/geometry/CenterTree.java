package dev.locus.geometry;

/** A k-d tree over many centres in few dimensions. Node {@code i} has the children {@code 2i} and {@code 2i + 1}. */
final class CenterTree implements NearestCenters {
    private static final int LEAF_SIZE = 12;
    private static final int TASK_ROWS = 4096;

    private final int[] order;
    private final Points sorted;
    private final int[] axes;
    private final double[] cuts;

    CenterTree(Points centers) {
        order = Indices.range(0, centers.size());
        axes = new int[4 * (centers.size() / LEAF_SIZE + 1)];
        cuts = new double[axes.length];
        build(centers, new double[order.length], 1, 0, order.length);
        sorted = centers.select(order);
    }

    private void build(Points centers, double[] keys, int node, int from, int to) {
        if (to - from <= LEAF_SIZE) {
            return;
        }
        int axis = longestAxis(centers, from, to);
        for (int i = from; i < to; i++) {
            keys[i] = centers.get(order[i], axis);
        }
        int middle = (from + to) >>> 1;
        Indices.select(order, keys, from, to, middle);
        axes[node] = axis;
        cuts[node] = keys[middle];
        build(centers, keys, 2 * node, from, middle);
        build(centers, keys, 2 * node + 1, middle, to);
    }

    private int longestAxis(Points centers, int from, int to) {
        int longest = 0;
        double length = 0;
        for (int axis = 0; axis < centers.dimensions(); axis++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int i = from; i < to; i++) {
                double value = centers.get(order[i], axis);
                low = value < low ? value : low;
                high = value > high ? value : high;
            }
            if (high - low > length) {
                length = high - low;
                longest = axis;
            }
        }
        return longest;
    }

    @Override
    public int rowsPerTask() {
        return TASK_ROWS;
    }

    @Override
    public void find(Points points, int[] rows, int count, Listener listener) {
        var best = new TwoNearest();
        for (int i = 0; i < count; i++) {
            best.reset();
            search(points, rows[i], 1, 0, order.length, best);
            best.report(rows[i], listener);
        }
    }

    private void search(Points points, int row, int node, int from, int to, TwoNearest best) {
        if (to - from <= LEAF_SIZE) {
            for (int i = from; i < to; i++) {
                best.offer(order[i], points.squaredDistance(row, sorted, i));
            }
            return;
        }
        int middle = (from + to) >>> 1;
        double beyondCut = points.get(row, axes[node]) - cuts[node];
        boolean low = beyondCut < 0;
        search(points, row, low ? 2 * node : 2 * node + 1, low ? from : middle, low ? middle : to, best);
        if (beyondCut * beyondCut < best.reach()) {
            search(points, row, low ? 2 * node + 1 : 2 * node, low ? middle : from, low ? to : middle, best);
        }
    }
}
