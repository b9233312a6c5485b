package dev.locus.profile;

import org.jspecify.annotations.Nullable;

/**
 * How much of a profile is wanted.
 *
 * @param offset the first cluster
 * @param limit the most clusters; there are fewer if the profile would grow too large
 * @param maxColumns the most columns of a cluster, and the most categories; null for all of an ordinary table
 * @param sameColumns whether clusters that cannot show all columns show the same ones
 * @param maxValues the most values of a category; null for all, unless the column has very many
 * @param rows how many typical rows a cluster shows, and how many farthest ones
 * @param cells how many cells will be shown with each of those rows, which counts towards the size
 */
public record Extent(
        int offset,
        int limit,
        @Nullable Integer maxColumns,
        boolean sameColumns,
        @Nullable Integer maxValues,
        int rows,
        int cells) {
    /** A table with more columns is not read column by column, so a few strong ones serve it better. */
    public static final int ORDINARY_COLUMNS = 100;

    public static final int COLUMNS_OF_WIDE_DATA = 20;

    /** A column with more values is likely to hold names or free text. */
    public static final int ORDINARY_VALUES = 60;

    public static final int VALUES_OF_FREE_TEXT = 10;

    public Extent {
        if (offset < 0 || rows < 0 || cells < 0) {
            throw new IllegalArgumentException("offset, rows and cells must be at least 0.");
        }
        if (limit < 1 || (maxColumns != null && maxColumns < 1) || (maxValues != null && maxValues < 1)) {
            throw new IllegalArgumentException("limit, maxColumns and maxValues must be at least 1.");
        }
    }

    int columnsOf(int total) {
        if (maxColumns != null) {
            return Math.min(total, maxColumns);
        }
        return total <= ORDINARY_COLUMNS ? total : COLUMNS_OF_WIDE_DATA;
    }

    int valuesOf(int distinct) {
        if (maxValues != null) {
            return Math.min(distinct, maxValues);
        }
        return distinct <= ORDINARY_VALUES ? distinct : VALUES_OF_FREE_TEXT;
    }

    /** The most that {@link #valuesOf} gives for a column of so many rows. */
    int mostValues(int rowCount) {
        return Math.min(rowCount, maxValues == null ? ORDINARY_VALUES : maxValues);
    }
}
