package dev.locus.search;

import dev.locus.geometry.Frame;
import dev.locus.geometry.Kernels;
import dev.locus.geometry.Points;
import dev.locus.geometry.Sites;
import dev.locus.geometry.Tile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A scratch copy of a few neighbouring clusters, in which a move is tried. Floats in a local frame decide which points
 * move; the error that results is summed in double precision. One thread owns it and reuses it.
 */
final class Region {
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

    Region(Problem problem, int maxClusters) {
        this.problem = problem;
        this.points = problem.points();
        this.tile = new Tile(problem.dimensions());
        this.sites = new Sites(problem.dimensions());
        this.centroids = new Centroids(problem, maxClusters);
        this.fixedIndices = new int[maxClusters];
    }

    /** Sets up the move that opens centres on some rows and closes some clusters. */
    void load(List<Cluster> kept, List<Integer> openedRows, List<Cluster> closed) {
        centroids.clear();
        size = 0;
        for (int row : openedRows) {
            fixedIndices[centroids.size()] = Cluster.FREE;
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
        work += Work.load(size, origin.length);
    }

    private void add(Cluster cluster) {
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

    /** Sends every point to its nearest centre and every centre to its mean. Returns how many points moved. */
    int lloydStep() {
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
        work += Work.transfers(count + centroids.size(), points.dimensions());
        return count;
    }

    /** Makes Hartigan's single-point moves, after at least one Lloyd step. Returns how many points moved. */
    int hartiganStep() {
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
        work += Work.nomination(size) + Work.transfers(3L * count, points.dimensions());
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
        work += Work.rank(size, openCount, points.dimensions());
    }

    /** By how much the error has risen since {@link #load}. */
    double errorChange() {
        return centroids.totalError() - errorBefore;
    }

    /** By how many the centres in use have grown since {@link #load}. */
    int countChange() {
        int count = 0;
        for (int cluster = 0; cluster < centroids.size(); cluster++) {
            count += centroids.isAbandoned(cluster) ? 0 : 1;
        }
        return count - countBefore;
    }

    /** The error of an average point, times the clusters: the scale of what Hartigan's moves gain over Lloyd's. */
    double granularity() {
        return errorBefore * countBefore / Math.max(1, size);
    }

    /** The clusters as they now stand, with their errors computed afresh. */
    List<Cluster> clusters() {
        int[][] members = Cluster.membersByLabel(rows, labels, size, centroids.size());
        var clusters = new ArrayList<Cluster>(openCount);
        for (int cluster = 0; cluster < members.length; cluster++) {
            if (!centroids.isAbandoned(cluster)) {
                clusters.add(Cluster.of(problem, centroids.center(cluster), members[cluster], fixedIndices[cluster]));
            }
        }
        work += Work.transfers(size / 2, points.dimensions());
        return clusters;
    }

    /** All the {@link Work} that this region has done. */
    long work() {
        return work;
    }
}
