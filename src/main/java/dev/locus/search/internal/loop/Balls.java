package dev.locus.search.internal.loop;

import dev.locus.geometry.Indices;
import dev.locus.geometry.Points;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Carves centres into disjoint sets of neighbours, differently each time. As in Algorithm 2 of Bandyapadhyay and
 * Varadarajan the separators are spheres: each holds half of the centres that are left.
 */
public final class Balls {
    /** A sphere's centre lies so many times the distance between two centres beyond them. */
    private static final int PIVOT_DISTANCE = 8;

    private Balls() {}

    /** Equal parts, a power of two in number, each of at most {@code maxSize} of the given rows. */
    public static List<int[]> carve(Points centers, int[] rows, int maxSize, SplittableRandom random) {
        int depth = halvings(rows.length, maxSize);
        var balls = new ArrayList<int[]>();
        halve(centers, rows.clone(), new double[rows.length], 0, rows.length, depth, random, balls);
        return balls;
    }

    static int halvings(int size, int maxSize) {
        int depth = 0;
        while ((long) maxSize << depth < size) {
            depth++;
        }
        return depth;
    }

    private static void halve(
            Points centers,
            int[] rows,
            double[] keys,
            int from,
            int to,
            int depth,
            SplittableRandom random,
            List<int[]> balls) {
        if (depth == 0) {
            balls.add(Arrays.copyOfRange(rows, from, to));
            return;
        }
        // The sphere is centred well outside, in line with two random centres, or what it leaves would be a thin shell.
        double[] pivot = centers.row(rows[random.nextInt(from, to)]);
        int other = rows[random.nextInt(from, to)];
        for (int axis = 0; axis < pivot.length; axis++) {
            pivot[axis] += PIVOT_DISTANCE * (pivot[axis] - centers.get(other, axis));
        }
        for (int i = from; i < to; i++) {
            keys[i] = centers.squaredDistance(rows[i], pivot);
        }
        int middle = (from + to) >>> 1;
        Indices.select(rows, keys, from, to, middle);
        halve(centers, rows, keys, from, middle, depth - 1, random, balls);
        halve(centers, rows, keys, middle, to, depth - 1, random, balls);
    }

    /**
     * Groups of clusters that can be searched side by side. After the paper's Algorithm 4, the ball with the greatest
     * surplus of centres joins the one with the greatest deficit, and so on inwards, so that a swap inside a group can
     * carry a centre to where it is needed. The sign of a surplus is a low mean cost. Two balls stay apart, or there
     * would be nothing to do side by side.
     */
    static <C extends Cluster> List<List<C>> groups(
            List<C> clusters, int maxSize, boolean pair, SplittableRandom random) {
        if (clusters.size() <= maxSize) {
            return List.of(clusters);
        }
        int d = clusters.get(0).center().length;
        Points centers = Points.ofRows(clusters.stream().map(Cluster::center).toList(), d);
        var balls = new ArrayList<Ball<C>>();
        for (int[] rows : carve(centers, Indices.range(0, clusters.size()), maxSize, random)) {
            List<C> members = Arrays.stream(rows).mapToObj(clusters::get).toList();
            balls.add(new Ball<>(
                    members, members.stream().mapToDouble(Cluster::cost).sum() / rows.length));
        }
        if (!pair || balls.size() < 4) {
            return balls.stream().map(Ball::clusters).toList();
        }
        balls.sort(Comparator.comparingDouble(Ball::meanCost));
        var groups = new ArrayList<List<C>>();
        for (int i = 0; i < balls.size() / 2; i++) {
            var group = new ArrayList<>(balls.get(i).clusters());
            group.addAll(balls.get(balls.size() - 1 - i).clusters());
            groups.add(group);
        }
        return groups;
    }

    private record Ball<C>(List<C> clusters, double meanCost) {}
}
