package dev.locus.spark.internal.rows;

import static dev.locus.datasets.internal.Phrases.count;
import static dev.locus.datasets.internal.Phrases.quote;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What makes a row invalid, in words that name the column. Fitting and labelling keep to the same rules.
 *
 * @param column of the vectors, or empty where each value has a column of its own
 * @param names of the values, as far as they have any
 */
public record RowCheck(String column, List<String> names, boolean needsDirection) implements Serializable {
    /** Sparse vectors are made dense, and longer ones would then fill the executors' disks. */
    static final int MAX_DIMENSIONS = 65_536;

    /** Beyond this, a sum of squared distances may overflow. */
    private static final double MAX_VALUE = 1e140;

    public String missingRow() {
        return subject() + " is null";
    }

    public String missingValue(int axis) {
        return place(axis) + " is null";
    }

    public String wrongLength(int length, int expected, String others) {
        return subject() + " has " + count(length, "value") + ", but " + others + " have " + expected;
    }

    @Nullable
    String faultOfLength(int length) {
        if (length > MAX_DIMENSIONS) {
            return subject() + " has " + count(length, "value") + ", and Locus takes at most "
                    + count(MAX_DIMENSIONS, "value");
        }
        return length == 0 ? subject() + " is empty" : null;
    }

    /** Null for valid values. */
    public @Nullable String faultOf(double[] values) {
        for (int axis = 0; axis < values.length; axis++) {
            double value = values[axis];
            if (!(Math.abs(value) <= MAX_VALUE)) {
                return place(axis) + " is " + value + (Double.isFinite(value) ? ", whose square may overflow" : "");
            }
        }
        return needsDirection && isZero(values)
                ? subject() + " is all zeros, so it has no direction for the cosine distance"
                : null;
    }

    private static boolean isZero(double[] values) {
        for (double value : values) {
            if (value != 0) {
                return false;
            }
        }
        return true;
    }

    private String subject() {
        return column.isEmpty() ? "the row" : quote(column);
    }

    private String place(int axis) {
        if (column.isEmpty()) {
            return quote(names.get(axis));
        }
        String element = quote(column + "[" + axis + "]");
        return axis < names.size() ? element + ", which stands for " + quote(names.get(axis)) + "," : element;
    }
}
