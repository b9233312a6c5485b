package dev.locus.datasets;

import org.jspecify.annotations.Nullable;

/**
 * What a file says of its rows for siting, beside their coordinates. Each array has one value for each point, so none
 * for a dropped row, and is null if its column was not asked for. The arrays must not be changed.
 *
 * @param loads what each point takes of a capacity: 0 or more
 * @param costs what it costs to open a site at each point: 0 or more, or NaN where it is not stated
 * @param capacities the most load that a site at each point takes: 0 or more, or NaN where it is not stated
 * @param open whether a site at each point exists already
 */
@SuppressWarnings("ArrayRecordComponent")
public record SitingValues(
        double @Nullable [] loads,
        double @Nullable [] costs,
        double @Nullable [] capacities,
        boolean @Nullable [] open) {
    public static final SitingValues NONE = new SitingValues(null, null, null, null);

    /** The heap that it takes. */
    public long bytes() {
        return bytesOf(loads) + bytesOf(costs) + bytesOf(capacities) + (open == null ? 0 : open.length);
    }

    boolean fits(int points) {
        return fits(loads, points)
                && fits(costs, points)
                && fits(capacities, points)
                && (open == null || open.length == points);
    }

    private static boolean fits(double @Nullable [] values, int points) {
        return values == null || values.length == points;
    }

    private static long bytesOf(double @Nullable [] values) {
        return values == null ? 0 : (long) Double.BYTES * values.length;
    }
}
