package dev.locus.bound.internal.common;

/** Plain arithmetic for the hot loops, in a fixed order. */
public final class Vectors {
    private Vectors() {}

    /** Exactly max(0, value) for a finite value, without a branch to mispredict. */
    public static double positivePart(double value) {
        return (value + Math.abs(value)) * 0.5;
    }

    public static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }

    /** Adds a multiple of the source to the first {@code length} entries of the target. */
    public static void addScaled(double[] target, double factor, double[] source, int length) {
        for (int i = 0; i < length; i++) {
            target[i] += factor * source[i];
        }
    }

    /** A new vector: {@code start} plus a multiple of {@code direction}. */
    public static double[] step(double[] start, double factor, double[] direction) {
        double[] end = start.clone();
        addScaled(end, factor, direction, end.length);
        return end;
    }
}
