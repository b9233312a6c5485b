package dev.locus.datasets.internal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** Patterns in a row or column of numbers that suggest names or counters, and not measurements. */
public final class Sequences {
    /** Steps of names such as wavelengths are rounded. */
    private static final double STEP_TOLERANCE = 1e-6;

    private Sequences() {}

    public static boolean areWhole(double[] values) {
        return Arrays.stream(values).allMatch(value -> value == Math.rint(value));
    }

    public static boolean areDistinct(double[] values) {
        return Arrays.stream(values).distinct().count() == values.length;
    }

    /** Whether they are whole and near each other, in the range of the common, Islamic, Buddhist or Hebrew calendar. */
    public static boolean areYears(double[] values) {
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        boolean known = (range.getMin() >= 1300 && range.getMax() <= 2600)
                || (range.getMin() >= 5600 && range.getMax() <= 5900);
        return known && areWhole(values) && range.getMax() - range.getMin() <= 100.0 * values.length;
    }

    public static boolean areOrdered(double[] values) {
        return values.length > 1
                && IntStream.range(1, values.length)
                        .allMatch(at -> (values[at] - values[at - 1]) * (values[1] - values[0]) > 0);
    }

    public static boolean areEvenlySpaced(double[] values) {
        return areOrdered(values) && haveStep(values, values[1] - values[0]);
    }

    public static boolean haveStep(double[] values, double step) {
        return IntStream.range(1, values.length)
                .allMatch(at -> Math.abs(values[at] - values[at - 1] - step) <= STEP_TOLERANCE * Math.abs(step));
    }

    /** Whether each is the same multiple of the one before, as doses are. */
    public static boolean areGeometric(double[] values) {
        return Arrays.stream(values).allMatch(value -> value > 0)
                && areEvenlySpaced(Arrays.stream(values).map(Math::log).toArray());
    }
}
