package dev.locus.geometry.internal;

/** Places on a sphere around the origin. */
public final class Spheres {
    private Spheres() {}

    /** Moves a place along its ray to the sphere, in place. A radius of 0 stands for no sphere. */
    public static double[] lift(double[] place, double radius) {
        if (radius == 0) {
            return place;
        }
        double squaredLength = 0;
        for (double coordinate : place) {
            squaredLength += coordinate * coordinate;
        }
        if (squaredLength == 0) {
            place[0] = radius; // Opposite members cancel, and every direction is as good.
            return place;
        }
        double factor = radius / Math.sqrt(squaredLength);
        for (int axis = 0; axis < place.length; axis++) {
            place[axis] *= factor;
        }
        return place;
    }
}
