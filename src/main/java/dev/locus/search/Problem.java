package dev.locus.search;

import dev.locus.geometry.Points;

/**
 * The points to cluster, and where centres may stand.
 *
 * @param points each of positive weight
 * @param fixed centres that never move or close; they come first in every solution, and there may be none
 * @param radius of the sphere around the origin on which centres must lie, or 0 where they may lie anywhere
 */
public record Problem(Points points, Points fixed, double radius) {
    public static Problem unconstrained(Points points) {
        return new Problem(points, Points.of(new double[0], points.dimensions()), 0);
    }

    Problem on(Points standIns) {
        return new Problem(standIns, fixed, radius);
    }

    int dimensions() {
        return points.dimensions();
    }
}
