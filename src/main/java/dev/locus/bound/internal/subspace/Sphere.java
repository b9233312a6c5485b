package dev.locus.bound.internal.subspace;

import dev.locus.bound.internal.common.Rounding;
import dev.locus.geometry.Points;

/**
 * What it costs to keep centres on the sphere of the rows. A cluster's mean lies inside it, the deeper the larger the
 * cluster's error, and the centre pays its weight times that depth squared. By convexity, equal depths cost least.
 */
final class Sphere {
    private final double radius;
    private final double totalWeight;
    private final double rounding;

    /** The rows lie on the sphere, up to rounding. A radius of 0 stands for no sphere. */
    Sphere(Points points, double radius) {
        this.radius = radius;
        double weight = 0;
        for (int row = 0; row < points.size(); row++) {
            weight += points.weight(row);
        }
        totalWeight = weight;
        rounding = 4 * Rounding.error((double) points.size() + points.dimensions());
    }

    /** From a bound on the error about the clusters' means, one on the error about centres on the sphere. */
    double confine(double errorBound) {
        if (radius == 0) {
            return errorBound;
        }
        double squaredLength = radius * radius * (1 + rounding) - errorBound / totalWeight;
        double depth = Math.max(0, radius * (1 - rounding) - Math.sqrt(Math.max(0, squaredLength)));
        return Rounding.down(errorBound + totalWeight * depth * depth, 0);
    }
}
