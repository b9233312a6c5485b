package dev.locus.datasets.internal.cell;

import java.math.BigDecimal;
import java.util.StringJoiner;
import java.util.function.IntToDoubleFunction;
import tools.jackson.core.io.NumberOutput;

/** Prints a number with the fewest digits that read back as it, and as people write it: 5, 0.0001, 1.5E30. */
public final class ShortestForm {
    /** Below this a float holds every whole number. */
    private static final double FLOAT_INTEGERS = 1 << 24;

    private static final double DOUBLE_INTEGERS = 1L << 53;
    private static final double LEAST_PLAIN = 1e-7;
    private static final double MOST_PLAIN = 1e21;

    private ShortestForm() {}

    /** A vector such as {@code [1,2.5,NaN]}, which is empty if all its numbers are NaN. */
    public static String ofVector(int length, IntToDoubleFunction values, boolean areFloats) {
        var text = new StringJoiner(",", "[", "]");
        boolean any = false;
        for (int index = 0; index < length; index++) {
            double value = values.applyAsDouble(index);
            any |= !Double.isNaN(value);
            text.add(Double.isNaN(value) ? "NaN" : of(value, areFloats));
        }
        return any ? text.toString() : "";
    }

    /**
     * The number's text, which is empty for NaN.
     *
     * @param isFloat whether the file had it as a float, whose digits are fewer
     */
    public static String of(double value, boolean isFloat) {
        if (Double.isNaN(value)) {
            return "";
        }
        double size = Math.abs(value);
        if (value == Math.rint(value) && size < (isFloat ? FLOAT_INTEGERS : DOUBLE_INTEGERS)) {
            return Long.toString((long) value);
        }
        // Before Java 19, Double.toString gives more digits than needed for some values.
        String text = isFloat ? NumberOutput.toString((float) value, true) : NumberOutput.toString(value, true);
        if (text.indexOf('E') < 0) {
            return text;
        }
        return size >= LEAST_PLAIN && size < MOST_PLAIN
                ? new BigDecimal(text).stripTrailingZeros().toPlainString()
                : text.replace(".0E", "E");
    }
}
