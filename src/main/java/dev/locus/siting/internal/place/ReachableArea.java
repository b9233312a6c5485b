package dev.locus.siting.internal.place;

import dev.locus.geometry.Points;
import dev.locus.geometry.internal.Spheres;
import dev.locus.siting.internal.model.SitingProblem;
import java.util.ArrayList;
import java.util.List;

/**
 * The places from which all of some clients are within the radius: an intersection of balls. Only a few clients bound it
 * near any place, so both searches here work on a small set of them, and add the farthest client until none is left out.
 */
final class ReachableArea {
    private static final int MAX_BOUNDING_CLIENTS = 24;

    /** A centre keeps this share inside the area, so that rounding it to the input's units cannot take it out. */
    private static final double MARGIN = 1e-8;

    /** Halvings that find the area's edge on a line to about the last digits. */
    private static final int BISECTIONS = 40;

    private final Points clients;
    private final int[] rows;
    private final double squaredReach;
    private final double sphereRadius;
    private final double tolerance;
    private final int maxSweeps;
    private long distances;

    /** A precise search goes to the last digits, and any other just far enough to rank moves. */
    ReachableArea(SitingProblem problem, int[] rows, boolean precise) {
        this.clients = problem.clients();
        this.rows = rows;
        this.squaredReach = problem.squaredReach() * (1 - MARGIN);
        this.sphereRadius = problem.sphereRadius();
        this.tolerance = precise ? 1e-14 : 1e-5;
        this.maxSweeps = precise ? 1000 : 30;
    }

    /** How many distances have been computed. */
    long distances() {
        return distances;
    }

    boolean contains(double[] place) {
        return rows.length == 0 || clients.squaredDistance(farthestFrom(place), place) <= squaredReach;
    }

    /** About the nearest place of the area; or where the area is empty, the place whose farthest client is nearest. */
    double[] nearestTo(double[] target) {
        double[] middle = enclosingCenter(target);
        if (!contains(middle)) {
            return middle;
        }
        var bounding = new ArrayList<Integer>();
        double[] projected = project(target, bounding);
        if (contains(projected)) {
            return projected;
        }
        bounding.add(farthestFrom(projected));
        double inside = 0;
        double outside = 1;
        for (int i = 0; i < BISECTIONS && outside - inside > tolerance; i++) {
            double share = (inside + outside) / 2;
            double[] place = WeberStep.between(middle, projected, share, sphereRadius);
            distances += bounding.size();
            if (bounding.stream().allMatch(row -> clients.squaredDistance(row, place) <= squaredReach)) {
                inside = share;
            } else {
                outside = share;
            }
        }
        double[] edge = WeberStep.between(middle, projected, inside, sphereRadius);
        return contains(edge) ? edge : middle;
    }

    /** Coordinate ascent on the dual: the place is a weighted mean of the target and the clients that hold it back. */
    private double[] project(double[] target, List<Integer> bounding) {
        var holds = new double[MAX_BOUNDING_CLIENTS];
        double[] mean = target.clone();
        double total = 1;
        double[] place = target;
        while (bounding.size() < MAX_BOUNDING_CLIENTS) {
            int farthest = farthestFrom(place);
            if (clients.squaredDistance(farthest, place) <= squaredReach || bounding.contains(farthest)) {
                break;
            }
            bounding.add(farthest);
            double largestStep = 1;
            for (int sweep = 0; sweep < maxSweeps && largestStep > tolerance; sweep++) {
                largestStep = 0;
                for (int i = 0; i < bounding.size(); i++) {
                    double stretch = Math.sqrt(clients.squaredDistance(bounding.get(i), place) / squaredReach);
                    double added = Math.max(-holds[i], total * (stretch - 1));
                    holds[i] += added;
                    total += added;
                    mean = WeberStep.between(mean, clients.row(bounding.get(i)), added / total, 0);
                    place = Spheres.lift(mean.clone(), sphereRadius);
                    largestStep = Math.max(largestStep, Math.abs(added) / total);
                }
                distances += 4L * bounding.size();
            }
        }
        return place;
    }

    /** The centre of the smallest ball around the clients, by pairwise Frank-Wolfe steps on the clients that touch it. */
    private double[] enclosingCenter(double[] hint) {
        var touching = new ArrayList<>(List.of(farthestFrom(hint)));
        var shares = new double[MAX_BOUNDING_CLIENTS];
        shares[0] = 1;
        double[] center = clients.row(touching.get(0));
        for (int farthest = farthestFrom(center);
                touching.size() < MAX_BOUNDING_CLIENTS && !touching.contains(farthest);
                farthest = farthestFrom(center)) {
            touching.add(farthest);
            int steps = 0;
            while (steps < maxSweeps && balance(touching, shares, center)) {
                steps++;
            }
        }
        return touching.size() == 1 ? center : Spheres.lift(center, sphereRadius);
    }

    /** Shifts share from the nearest client that has some to the farthest. False once they are about as far. */
    private boolean balance(List<Integer> touching, double[] shares, double[] center) {
        int far = 0;
        int near = 0;
        double most = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < touching.size(); i++) {
            double squared = clients.squaredDistance(touching.get(i), center);
            far = squared > most ? i : far;
            most = Math.max(most, squared);
            near = shares[i] > 0 && squared < least ? i : near;
            least = shares[i] > 0 ? Math.min(least, squared) : least;
        }
        distances += 2L * touching.size();
        if (most - least <= tolerance * most) {
            return false;
        }
        int to = touching.get(far);
        int from = touching.get(near);
        double shifted = Math.min(shares[near], (most - least) / (2 * clients.squaredDistance(to, clients, from)));
        shares[near] -= shifted;
        shares[far] += shifted;
        for (int axis = 0; axis < center.length; axis++) {
            center[axis] += shifted * (clients.get(to, axis) - clients.get(from, axis));
        }
        return true;
    }

    private int farthestFrom(double[] place) {
        int farthest = rows[0];
        double most = 0;
        for (int row : rows) {
            double squared = clients.squaredDistance(row, place);
            if (squared > most) {
                most = squared;
                farthest = row;
            }
        }
        distances += rows.length;
        return farthest;
    }
}
