package dev.locus.geometry;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;

/** Seeded point sets, and distances computed without the code under test. */
public final class Samples {
    private Samples() {}

    public static Points line(double... values) {
        return Points.of(values, 1);
    }

    public static Points uniform(int n, int d, long seed) {
        return Points.of(new SplittableRandom(seed).doubles((long) n * d).toArray(), d);
    }

    /** Row {@code i} lies in blob {@code i % count}; the blobs' centres are in the unit cube. */
    public static Points blobs(int n, int d, int count, double spread, long seed) {
        Points centers = uniform(count, d, seed);
        var random = new SplittableRandom(~seed);
        var values = new double[n * d];
        for (int i = 0; i < values.length; i++) {
            values[i] = centers.get(i / d % count, i % d) + spread * random.nextGaussian();
        }
        return Points.of(values, d);
    }

    /** The same rows, rounded to floats and held as such. */
    public static Points floats(Points points) {
        double[] values = points.values();
        var floats = new float[values.length];
        for (int i = 0; i < floats.length; i++) {
            floats[i] = (float) values[i];
        }
        return Points.ofFloats(floats, points.dimensions(), points.weights());
    }

    public static Points weighted(Points points, double... weights) {
        return Points.of(points.values(), points.dimensions(), weights);
    }

    public static Points randomlyWeighted(Points points, long seed) {
        return weighted(
                points,
                new SplittableRandom(seed)
                        .doubles(points.size(), -2, 2)
                        .map(Math::exp)
                        .toArray());
    }

    public static Points mapped(Points points, DoubleUnaryOperator change) {
        return Points.of(Arrays.stream(points.values()).map(change).toArray(), points.dimensions(), points.weights());
    }

    public static double squaredDistance(Points a, int row, Points b, int other) {
        double sum = 0;
        for (int axis = 0; axis < a.dimensions(); axis++) {
            double difference = a.get(row, axis) - b.get(other, axis);
            sum += difference * difference;
        }
        return sum;
    }

    public static double nearestDistance(Points points, int row, Points centers) {
        double nearest = Double.POSITIVE_INFINITY;
        for (int center = 0; center < centers.size(); center++) {
            nearest = Math.min(nearest, squaredDistance(points, row, centers, center));
        }
        return nearest;
    }

    public static double sse(Points points, Points centers) {
        double sse = 0;
        for (int row = 0; row < points.size(); row++) {
            sse += points.weight(row) * nearestDistance(points, row, centers);
        }
        return sse;
    }
}
