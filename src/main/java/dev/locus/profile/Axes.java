package dev.locus.profile;

import dev.locus.geometry.Points;

/**
 * The numbers that are summed up for each point: its numeric columns, and on the globe also its longitude counted from 0
 * to 360, in which a cluster across the date line is in one piece.
 *
 * @param columns how many of the points' dimensions are numeric
 */
record Axes(Points points, int columns, boolean geographic) {
    static final int LONGITUDE = 1;
    static final int EASTWARD_LONGITUDE = 2;

    /** Within one hemisphere both ways of counting have the same spread, but for rounding. */
    private static final double SAME_SPREAD_DEGREES = 1e-9;

    int count() {
        return geographic ? columns + 1 : columns;
    }

    double[] newRow() {
        return new double[Math.max(count(), points.dimensions())];
    }

    double get(int point, int axis) {
        return isEastward(axis) ? eastward(points.get(point, LONGITUDE)) : points.get(point, axis);
    }

    void copyRow(int point, double[] row) {
        points.copyRow(point, row, 0);
        if (geographic) {
            row[EASTWARD_LONGITUDE] = eastward(row[LONGITUDE]);
        }
    }

    /** The axis that stands for a column in a set of points. Longitudes are counted in the way that spreads them less. */
    int of(int column, Moments set) {
        boolean acrossDateLine = geographic
                && column == LONGITUDE
                && set.deviation(EASTWARD_LONGITUDE) < set.deviation(LONGITUDE) - SAME_SPREAD_DEGREES;
        return acrossDateLine ? EASTWARD_LONGITUDE : column;
    }

    /** A value on an axis, as the input would have it. */
    double inInputUnits(double value, int axis) {
        return isEastward(axis) && value > 180 ? value - 360 : value;
    }

    /** How far a cluster's mean lies above the overall mean, in overall standard deviations. */
    double shift(int column, Moments cluster, Moments overall) {
        int axis = of(column, cluster);
        int overallAxis = of(column, overall);
        if (axis == overallAxis) {
            return cluster.shiftFrom(overall, axis);
        }
        double longitude = inInputUnits(cluster.mean(axis), axis);
        double deviation = overall.deviation(overallAxis);
        double mean = isEastward(overallAxis) ? eastward(longitude) : longitude;
        return deviation == 0 ? 0 : (mean - overall.mean(overallAxis)) / deviation;
    }

    private boolean isEastward(int axis) {
        return geographic && axis == EASTWARD_LONGITUDE;
    }

    private static double eastward(double longitude) {
        return longitude < 0 ? longitude + 360 : longitude;
    }
}
