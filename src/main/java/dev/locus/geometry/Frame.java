package dev.locus.geometry;

/**
 * Local coordinates in which floats are exact enough, whatever the offset and the scale of the data.
 *
 * @param scale a power of two, so that scaling rounds nothing
 */
@SuppressWarnings("ArrayRecordComponent")
public record Frame(double[] origin, double scale) {
    /** A frame in which a point at the given squared distance from the origin is about 1 away. */
    public static Frame around(double[] origin, double squaredReach) {
        return new Frame(origin, squaredReach > 0 ? Math.scalb(1.0, -Math.getExponent(squaredReach) / 2) : 1);
    }

    /** Turns a squared distance in this frame into one between the original points. */
    public double unscale(double squaredDistance) {
        return squaredDistance / scale / scale;
    }
}
