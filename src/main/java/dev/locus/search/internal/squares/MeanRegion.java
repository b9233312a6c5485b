package dev.locus.search.internal.squares;

import dev.locus.geometry.Frame;
import dev.locus.geometry.Kernels;
import dev.locus.geometry.Points;
import dev.locus.geometry.Sites;
import dev.locus.geometry.Tile;
import dev.locus.geometry.internal.Partitions;
import dev.locus.search.Problem;
import dev.locus.search.internal.loop.Region;
import dev.locus.search.internal.loop.WorkUnits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Re-solves a few clusters by Lloyd's steps and Hartigan's moves. Floats in a local frame decide which points move; the
 * error that results is summed in double precision.
 */
final class MeanRegion implements Region<MeanCluster> {
    private final Problem problem;
    private final Points points;
    private final Tile tile;
    private final Sites sites;
    private final Centroids centroids;
    private final int[] fixedIndices;
    private Frame frame = new Frame(new double[0], 1);
    private int[] rows = new int[0];
    private int[] labels = new int[0];
    private int[] nominees = new int[0];
    private int size;

    /** The clusters that stay or open come first; those after them are closing. */
    private int openCount;

    private double errorBefore;
    private int countBefore;
    private long work;

    MeanRegion(Problem problem) {
        this.problem = problem;
        this.points = problem.points();
        this.tile = new Tile(problem.points().dimensions());
        this.sites = new Sites(problem.points().dimensions());
        this.centroids = new Centroids(problem, MAX_CLUSTERS);
        this.fixedIndices = new int[MAX_CLUSTERS];
    }

    @Override
    public void load(List<MeanCluster> kept, List<Integer> openedRows, List<MeanCluster> closed) {
        centroids.clear();
        size = 0;
        for (int row : openedRows) {
            fixedIndices[centroids.size()] = MeanCluster.FREE;
            centroids.addEmpty(points.row(row), false);
        }
        kept.forEach(this::add);
        openCount = centroids.size();
        closed.forEach(this::add);
        errorBefore = centroids.totalError();
        countBefore = kept.size() + closed.size();

        double[] origin = centroids.center(0);
        double reach = 0;
        for (int cluster = 1; cluster < centroids.size(); cluster++) {
            int d = origin.length;
            reach = Math.max(reach, Kernels.squaredDistance(origin, 0, centroids.centers(), cluster * d, d));
        }
        frame = Frame.around(origin, reach);
        tile.load(frame, points, rows, 0, size);
        work += WorkUnits.load(size, origin.length);
    }

    private void add(MeanCluster cluster) {
        int count = cluster.members().length;
        if (size + count > rows.length) {
            int capacity = (size + count) * 3 / 2;
            rows = Arrays.copyOf(rows, capacity);
            labels = Arrays.copyOf(labels, capacity);
            nominees = new int[capacity];
        }
        System.arraycopy(cluster.members(), 0, rows, size, count);
        Arrays.fill(labels, size, size + count, centroids.size());
        size += count;
        fixedIndices[centroids.size()] = cluster.fixedIndex();
        centroids.add(cluster);
    }

    /** Lloyd's step: sends every point to its nearest centre and every centre to its mean. */
    @Override
    public int coarseStep() {
        rank();
        int count = tile.listChanged(labels, nominees);
        for (int i = 0; i < count; i++) {
            int point = nominees[i];
            int target = tile.nearest(point);
            centroids.transfer(rows[point], labels[point], target);
            labels[point] = target;
        }
        for (int cluster = 0; cluster < centroids.size(); cluster++) {
            centroids.recenter(cluster);
        }
        work += WorkUnits.transfers(count + centroids.size(), points.dimensions());
        return count;
    }

    /** Makes Hartigan's single-point moves. */
    @Override
    public int fineStep() {
        rank();
        int count = nominate();
        int moved = 0;
        for (int i = 0; i < count; i++) {
            int point = nominees[i];
            int target = tile.nearest(point) == labels[point] ? tile.second(point) : tile.nearest(point);
            if (target != labels[point] && centroids.transferIfBetter(rows[point], labels[point], target)) {
                labels[point] = target;
                moved++;
            }
        }
        work += WorkUnits.nomination(size) + WorkUnits.transfers(3L * count, points.dimensions());
        return moved;
    }

    private int nominate() {
        int count = 0;
        for (int point = 0; point < size; point++) {
            int label = labels[point];
            double weight = points.weight(rows[point]);
            if (tile.nearest(point) != label
                    || centroids.wouldGain(
                            weight,
                            label,
                            tile.nearestDistance(point),
                            tile.second(point),
                            tile.secondDistance(point))) {
                nominees[count++] = point;
            }
        }
        return count;
    }

    private void rank() {
        sites.load(frame, centroids.centers(), openCount);
        tile.rank(sites);
        work += WorkUnits.rank(size, openCount, points.dimensions());
    }

    @Override
    public double costChange() {
        return centroids.totalError() - errorBefore;
    }

    @Override
    public int countChange() {
        int count = 0;
        for (int cluster = 0; cluster < centroids.size(); cluster++) {
            count += centroids.isAbandoned(cluster) ? 0 : 1;
        }
        return count - countBefore;
    }

    /** The error of an average point, times the clusters: the scale of what Hartigan's moves gain over Lloyd's. */
    @Override
    public double fineGain() {
        return errorBefore * countBefore / Math.max(1, size);
    }

    @Override
    public List<MeanCluster> clusters() {
        int[][] members = Partitions.members(rows, labels, size, centroids.size());
        var clusters = new ArrayList<MeanCluster>(openCount);
        for (int cluster = 0; cluster < members.length; cluster++) {
            if (!centroids.isAbandoned(cluster)) {
                clusters.add(
                        MeanCluster.of(problem, centroids.center(cluster), members[cluster], fixedIndices[cluster]));
            }
        }
        work += WorkUnits.transfers(size / 2, points.dimensions());
        return clusters;
    }

    @Override
    public long work() {
        return work;
    }
}
