package dev.locus.geometry.internal;

import dev.locus.geometry.Space;

/** What a row pays for each unit of weight, as a rising function of its squared distance in the working space. */
public enum Metric {
    SQUARED,
    DISTANCE,

    /** Kilometres along the Earth's surface, between places on a sphere of its radius. */
    GREAT_CIRCLE;

    private static final double DIAMETER = 2 * Space.EARTH_RADIUS_KM;

    /** Up to this sine, the series below gives the angle to the last digits. */
    private static final double SERIES_REACH = 0.2;

    /** The Taylor coefficients of asin(x) / x in x squared. */
    private static final double[] SERIES = arcsineSeries(11);

    public double cost(double squaredDistance) {
        if (this == SQUARED) {
            return squaredDistance;
        }
        double distance = Math.sqrt(squaredDistance);
        return this == DISTANCE ? distance : arc(distance);
    }

    /** The squared distance at which the cost is the given one. */
    public double squaredDistance(double cost) {
        double distance = switch (this) {
            case SQUARED -> Math.sqrt(cost);
            case DISTANCE -> cost;
            case GREAT_CIRCLE -> DIAMETER * StrictMath.sin(Math.min(Math.PI / 2, cost / DIAMETER));
        };
        return this == SQUARED ? cost : distance * distance;
    }

    /** The derivative of the cost by the squared distance, which must be positive. */
    public double slope(double squaredDistance) {
        if (this == SQUARED) {
            return 1;
        }
        double bend = this == DISTANCE ? 1 : Math.max(Math.ulp(1.0), 1 - squaredDistance / (DIAMETER * DIAMETER));
        return 0.5 / Math.sqrt(squaredDistance * bend);
    }

    /** Halves the angle until the series holds. StrictMath.asin is a native call, and ten times slower. */
    private static double arc(double chord) {
        double sine = Math.min(1, chord / DIAMETER);
        double factor = DIAMETER;
        while (sine > SERIES_REACH) {
            sine /= Math.sqrt(2 + 2 * Math.sqrt((1 - sine) * (1 + sine)));
            factor *= 2;
        }
        double square = sine * sine;
        double sum = 0;
        for (int term = SERIES.length - 1; term >= 0; term--) {
            sum = sum * square + SERIES[term];
        }
        return factor * sine * sum;
    }

    private static double[] arcsineSeries(int terms) {
        var series = new double[terms];
        double product = 1;
        for (int term = 0; term < terms; term++) {
            series[term] = product / (2 * term + 1);
            product *= (2 * term + 1.0) / (2 * term + 2);
        }
        return series;
    }
}
