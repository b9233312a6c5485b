package dev.locus.bound.internal.verify;

import static dev.locus.bound.internal.verify.DistinctRows.AXES;

import dev.locus.bound.internal.common.Vectors;

/** The concave function height + 2 pull . z - weight |z|^2 of the offset z from a box's centre: a sum over rows. */
final class Paraboloid {
    private double mass;
    private double height;
    private double weight;
    private final double[] pull = new double[AXES];

    /** Adds a row's term, which is {@code value} at the centre, and peaks at the offset (x, y, z, t). */
    void add(double value, double curvature, double x, double y, double z, double t, double rowMass) {
        mass += rowMass;
        height += value;
        weight += curvature;
        pull[0] += curvature * x;
        pull[1] += curvature * y;
        pull[2] += curvature * z;
        pull[3] += curvature * t;
    }

    void add(Paraboloid other) {
        mass += other.mass;
        height += other.height;
        weight += other.weight;
        Vectors.addScaled(pull, 1, other.pull, AXES);
    }

    /** The sum of weight * dual over the rows, which bounds the size of their terms. */
    double mass() {
        return mass;
    }

    double atCenter() {
        return height;
    }

    /** The same function, about a centre that lies {@code step} further along an axis. */
    Paraboloid moved(int axis, double step) {
        var moved = new Paraboloid();
        moved.add(this);
        moved.height += step * (2 * pull[axis] - weight * step);
        moved.pull[axis] -= weight * step;
        return moved;
    }

    /** The maximum over a box, which is at the vertex clamped to the box. */
    double maximum(double[] halfWidths) {
        double maximum = height;
        for (int axis = 0; axis < AXES; axis++) {
            double strength = Math.abs(pull[axis]);
            double step = strength >= weight * halfWidths[axis] ? halfWidths[axis] : strength / weight;
            maximum += step * (2 * strength - weight * step);
        }
        return maximum;
    }
}
