package dev.locus.bound.internal.semidefinite;

import dev.locus.bound.internal.common.Rounding;
import dev.locus.geometry.Points;
import java.util.stream.IntStream;

/**
 * From the error about the clusters' means to the cost of centres on the rows' sphere. A cluster of weight W whose mean has
 * the length m, as a share of the radius r, has the error W r^2 (1 - m^2) and costs 2 W r^2 (1 - m). As 2 m is at most
 * s + m^2 / s for any s, the cost is at least error / s - W r^2 (1 - s)^2 / s, and exactly that where m = s.
 *
 * @param meanLength s; 1 without a sphere
 * @param discount what is taken off, rounding included
 * @param scale at least W r^2, for all rows
 * @param rounding the share by which rounding may have put the rows off the sphere
 */
record SphereTangent(double meanLength, double discount, double scale, double rounding) {
    /** Below this length the tangent is too steep to be of use. */
    private static final double MIN_LENGTH = 0.01;

    /** The tangent at a solution with the given error. */
    static SphereTangent at(Points points, double radius, double error) {
        double scale = radius
                * radius
                * IntStream.range(0, points.size()).mapToDouble(points::weight).sum();
        return new SphereTangent(
                        1, 0, scale * (1 + Rounding.error(points.size())), 8 * Rounding.error(points.dimensions()))
                .movedTo(error);
    }

    SphereTangent movedTo(double error) {
        double length = scale > 0 ? Math.max(MIN_LENGTH, Math.sqrt(Math.max(0, 1 - error / scale))) : 1;
        double taken = Rounding.up(scale * ((1 - length) * (1 - length) + rounding) / length, 0);
        // Where clusters are tight, the error itself is the better bound.
        return error / length - taken > error
                ? new SphereTangent(length, taken, scale, rounding)
                : new SphereTangent(1, 0, scale, rounding);
    }

    /** From a bound on the error, and on the centres' cost times s, one on the cost. */
    double cost(double bound) {
        return meanLength == 1 ? bound : Rounding.down(Rounding.down(bound / meanLength, 0) - discount, 0);
    }

    /** The bound that gives a cost. */
    double boundFor(double cost) {
        return (cost + discount) * meanLength;
    }
}
