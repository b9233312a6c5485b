package dev.locus.geometry.internal;

/** Sums of rows taken from a nearby anchor, which a large offset in the data cannot spoil. */
public final class Offsets {
    private Offsets() {}

    /** Adds a point's weighted offset from an anchor to a sum, and returns the offset's squared length. */
    public static double add(
            double[] values, int start, double weight, double[] anchors, double[] sums, int at, int d) {
        if (d == 2) {
            double x = values[start] - anchors[at];
            double y = values[start + 1] - anchors[at + 1];
            sums[at] += weight * x;
            sums[at + 1] += weight * y;
            return x * x + y * y;
        }
        double square = 0;
        for (int axis = 0; axis < d; axis++) {
            double offset = values[start + axis] - anchors[at + axis];
            sums[at + axis] += weight * offset;
            square += offset * offset;
        }
        return square;
    }
}
