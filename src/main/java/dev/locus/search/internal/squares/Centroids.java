package dev.locus.search.internal.squares;

import dev.locus.compute.Workers;
import dev.locus.geometry.Points;
import dev.locus.geometry.internal.Partitions;
import dev.locus.search.Problem;
import java.util.Arrays;

/**
 * The running sums of some clusters, which change only for the points that move. Each cluster's sums are taken from an
 * anchor near its members, so that neither a large offset nor a distant cluster costs any precision.
 */
final class Centroids {
    /** A point that carries all but this share of its cluster's weight stays: the remainder would be rounding. */
    private static final double MIN_REMAINING_WEIGHT = 1e-12;

    /** A transfer must gain this share of the point's cost, so that ties cannot cycle. */
    private static final double MIN_GAIN = 1e-11;

    /** Summing is shared between threads from this many values, and for narrow points in so many parts. */
    private static final long PARALLEL_VALUES = 1 << 17;

    private static final int PARTS = 4;

    private final Points points;
    private final double radius;
    private final int d;
    private final double[] anchors;
    private final double[] centers;
    private final double[] sums;
    private final double[] squares;
    private final double[] weights;
    private final double[] leverages;
    private final double[] errors;
    private final int[] counts;
    private final boolean[] fixed;
    private int size;

    Centroids(Problem problem, int capacity) {
        points = problem.points();
        radius = problem.radius();
        d = points.dimensions();
        anchors = new double[capacity * d];
        centers = new double[capacity * d];
        sums = new double[capacity * d];
        squares = new double[capacity];
        weights = new double[capacity];
        leverages = new double[capacity];
        errors = new double[capacity];
        counts = new int[capacity];
        fixed = new boolean[capacity];
    }

    /** The clusters of a partition, each free one anchored at its heaviest member. */
    static Centroids of(Problem problem, int[] labels, int size, Workers workers) {
        Points points = problem.points();
        var heaviest = new int[size];
        Arrays.fill(heaviest, -1);
        for (int row = 0; row < labels.length; row++) {
            int holder = heaviest[labels[row]];
            if (holder < 0 || points.weight(row) > points.weight(holder)) {
                heaviest[labels[row]] = row;
            }
        }
        var centroids = new Centroids(problem, size);
        for (int cluster = 0; cluster < size; cluster++) {
            boolean isFixed = cluster < problem.fixed().size();
            centroids.addEmpty(isFixed ? problem.fixed().row(cluster) : points.row(heaviest[cluster]), isFixed);
        }
        if (Descent.isWide(points)) {
            int[][] members = Partitions.members(labels, size);
            int clustersPerTask = (int) Math.max(1, PARALLEL_VALUES * size / points.valueCount());
            workers.forRanges(size, clustersPerTask, (from, to) -> centroids.gather(members, from, to));
        } else {
            int parts = points.valueCount() < PARALLEL_VALUES || points.dimensions() < PARTS ? 1 : PARTS;
            workers.forRanges(size, (size + parts - 1) / parts, (from, to) -> centroids.gather(labels, from, to));
        }
        return centroids;
    }

    private void gather(int[][] members, int from, int to) {
        for (int cluster = from; cluster < to; cluster++) {
            count(members[cluster], cluster, 1);
            recenter(cluster);
        }
    }

    private void gather(int[] labels, int from, int to) {
        for (int row = 0; row < labels.length; row++) {
            int cluster = labels[row];
            if (cluster >= from && cluster < to) {
                count(row, cluster, points.weight(row));
                counts[cluster]++;
            }
        }
        for (int cluster = from; cluster < to; cluster++) {
            recenter(cluster);
        }
    }

    void clear() {
        size = 0;
    }

    /** Appends a cluster without members. */
    void addEmpty(double[] center, boolean isFixed) {
        System.arraycopy(center, 0, anchors, size * d, d);
        System.arraycopy(center, 0, centers, size * d, d);
        fixed[size] = isFixed;
        counts[size] = 0;
        recenter(size++);
    }

    void add(MeanCluster cluster) {
        int index = size;
        addEmpty(cluster.center(), cluster.isFixed());
        System.arraycopy(cluster.pull(), 0, sums, index * d, d);
        squares[index] = cluster.error();
        errors[index] = cluster.error();
        weights[index] = cluster.weight();
        counts[index] = cluster.members().length;
        leverages[index] = cluster.leverage();
    }

    int size() {
        return size;
    }

    /** Row-major, and overwritten as the clusters change. */
    double[] centers() {
        return centers;
    }

    double[] center(int cluster) {
        return Arrays.copyOfRange(centers, cluster * d, (cluster + 1) * d);
    }

    boolean isAbandoned(int cluster) {
        return counts[cluster] == 0 && !fixed[cluster];
    }

    double error(int cluster) {
        return errors[cluster];
    }

    double totalError() {
        double total = 0;
        for (int cluster = 0; cluster < size; cluster++) {
            total += errors[cluster];
        }
        return total;
    }

    /** The factor by which a member's squared distance counts when it leaves, since the centre then moves off. */
    double leavingFactor(int cluster, double weight) {
        double remaining = 1 - weight * leverages[cluster];
        return remaining > MIN_REMAINING_WEIGHT ? 1 / remaining : 0;
    }

    /** The factor by which a point's squared distance counts when it joins, since the centre then comes closer. */
    double joiningFactor(int cluster, double weight) {
        return 1 / (1 + weight * leverages[cluster]);
    }

    /** Hartigan's test, for the given squared distances. */
    boolean wouldGain(double weight, int from, double fromDistance, int to, double toDistance) {
        return toDistance * (1 - weight * leverages[from]) < fromDistance * (1 + weight * leverages[to]);
    }

    /** Moves a point between the sums. The centres and errors follow at {@link #recenter}. */
    void transfer(int row, int from, int to) {
        double weight = points.weight(row);
        count(row, from, -weight);
        count(row, to, weight);
        counts[from]--;
        counts[to]++;
    }

    /** One cluster's side of some transfers. It touches no other, so threads can share the clusters out. */
    void exchange(int cluster, int[] joining, int[] leaving) {
        count(joining, cluster, 1);
        count(leaving, cluster, -1);
        if (joining.length + leaving.length > 0) {
            recenter(cluster);
        }
    }

    private void count(int[] rows, int cluster, int sign) {
        for (int i = 0; i < rows.length; i++) {
            points.prefetch(rows, i, rows.length);
            count(rows[i], cluster, sign * points.weight(rows[i]));
        }
        counts[cluster] += sign * rows.length;
    }

    /** By how much farther the runner-up is than a point's own centre, as Hartigan's test counts distances. */
    double lead(int row, int own, double ownDistance, int runnerUp, double runnerUpDistance) {
        double weight = points.weight(row);
        return Math.sqrt(runnerUpDistance * joiningFactor(runnerUp, weight))
                - Math.sqrt(ownDistance * leavingFactor(own, weight));
    }

    /** What Hartigan's move would gain, in double precision. It is 0 or less for a move that is not to be made. */
    double gain(int row, int from, int to) {
        if (counts[from] == 1 && !fixed[from]) {
            return 0;
        }
        double weight = points.weight(row);
        return distance(row, from) * leavingFactor(from, weight) * (1 - MIN_GAIN)
                - distance(row, to) * joiningFactor(to, weight);
    }

    double weight(int cluster) {
        return weights[cluster];
    }

    /** Hartigan's move: transfers the point and both centres at once if that lowers the error. */
    boolean transferIfBetter(int row, int from, int to) {
        if (!(gain(row, from, to) > 0)) {
            return false;
        }
        double before = errors[from] + errors[to];
        transferAndRecenter(row, from, to);
        // On a sphere the factors are only close, so there the errors themselves decide.
        if (radius > 0 && errors[from] + errors[to] >= before) {
            transferAndRecenter(row, to, from);
            return false;
        }
        return true;
    }

    private void transferAndRecenter(int row, int source, int target) {
        transfer(row, source, target);
        recenter(source);
        recenter(target);
    }

    /** Puts a centre at the best place that it may have for its members, and updates its error. */
    void recenter(int cluster) {
        int at = cluster * d;
        if (counts[cluster] == 0) {
            Arrays.fill(sums, at, at + d, 0);
            squares[cluster] = 0;
            weights[cluster] = 0;
        }
        if (fixed[cluster] || weights[cluster] <= 0) {
            leverages[cluster] = 0;
            errors[cluster] = squares[cluster];
            return;
        }
        double leverage = 1 / weights[cluster];
        double saving = 0;
        for (int i = at; i < at + d; i++) {
            double shift = sums[i] * leverage;
            centers[i] = anchors[i] + shift;
            saving += shift * sums[i];
        }
        leverages[cluster] = leverage;
        errors[cluster] = Math.max(0, squares[cluster] - saving);
        if (radius > 0 && squares[cluster] > 0) {
            errors[cluster] += weights[cluster] * liftToSphere(at);
        }
    }

    /** Moves a mean out to the sphere, and returns the square of how far that is. */
    private double liftToSphere(int at) {
        double squaredLength = 0;
        for (int i = at; i < at + d; i++) {
            squaredLength += centers[i] * centers[i];
        }
        double length = Math.sqrt(squaredLength);
        if (length == 0) {
            centers[at] = radius; // Opposite members cancel, and every direction is as good.
        } else {
            for (int i = at; i < at + d; i++) {
                centers[i] *= radius / length;
            }
        }
        return (radius - length) * (radius - length);
    }

    private double distance(int row, int cluster) {
        return points.squaredDistance(row, centers, cluster * d);
    }

    private void count(int row, int cluster, double weight) {
        squares[cluster] += weight * points.addOffset(row, weight, anchors, sums, cluster * d);
        weights[cluster] += weight;
    }
}
