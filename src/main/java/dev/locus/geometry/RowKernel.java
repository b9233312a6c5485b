package dev.locus.geometry;

/** The loops along one wide row. Stateless, and the same input gives the same bits whether or not they are compiled. */
interface RowKernel {
    /** Writes {@code values * factor} as doubles. */
    void widen(float[] values, int start, double factor, double[] out, int at, int d);

    /** Replaces each value with {@code (value - offset) / divisor * factor}. */
    void rescale(double[] values, int at, double[] offsets, double[] divisors, double factor);

    /** Writes a row's coordinates in a frame as floats, and returns their squared length. */
    double localize(double[] values, int start, Frame frame, float[] out, int at);

    /** See {@link Points#addOffset}. */
    double addOffset(double[] values, int start, double factor, double[] anchors, double[] sums, int at, int d);
}
