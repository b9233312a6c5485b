package dev.locus.geometry;

/** The plain twin of {@link VectorRows}, which also serves narrow rows and the remainders of wide ones. */
final class ScalarRows implements RowKernel {
    static final ScalarRows INSTANCE = new ScalarRows();

    private ScalarRows() {}

    @Override
    public void widen(float[] values, int start, double factor, double[] out, int at, int d) {
        for (int axis = 0; axis < d; axis++) {
            out[at + axis] = values[start + axis] * factor;
        }
    }

    @Override
    public void rescale(double[] values, int at, double[] offsets, double[] divisors, double factor) {
        rescaleFrom(0, values, at, offsets, divisors, factor);
    }

    static void rescaleFrom(int first, double[] values, int at, double[] offsets, double[] divisors, double factor) {
        for (int axis = first; axis < offsets.length; axis++) {
            values[at + axis] = (values[at + axis] - offsets[axis]) / divisors[axis] * factor;
        }
    }

    @Override
    public double localize(double[] values, int start, Frame frame, float[] out, int at) {
        return localizeFrom(0, values, start, frame, out, at);
    }

    static double localizeFrom(int first, double[] values, int start, Frame frame, float[] out, int at) {
        double[] origin = frame.origin();
        double square = 0;
        for (int axis = first; axis < origin.length; axis++) {
            double local = (values[start + axis] - origin[axis]) * frame.scale();
            out[at + axis] = (float) local;
            square += local * local;
        }
        return square;
    }

    @Override
    public double addOffset(double[] values, int start, double factor, double[] anchors, double[] sums, int at, int d) {
        double square = 0;
        for (int axis = 0; axis < d; axis++) {
            double offset = values[start + axis] - anchors[at + axis];
            sums[at + axis] += factor * offset;
            square += offset * offset;
        }
        return square;
    }
}
