package dev.locus.bound;

import dev.locus.geometry.Indices;
import dev.locus.geometry.NearestCenters;
import dev.locus.geometry.Points;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The problem whose optimum is to be bounded.
 *
 * @param points at least one row, each of positive weight
 * @param fixedCenters in the same space; there may be none
 * @param radius of the sphere around the origin on which centres must lie, or 0 where they may lie anywhere
 */
public record Instance(Points points, Points fixedCenters, Opening opening, double radius) {
    /** An instance whose centres may lie anywhere. */
    public Instance(Points points, Points fixedCenters, Opening opening) {
        this(points, fixedCenters, opening, 0);
    }

    /** What limits the free centres. */
    public sealed interface Opening {}

    /** k-means: at most {@code centers} beside the fixed ones. */
    public record Limited(int centers) implements Opening {}

    /** Facility location: any number, each at {@code facilityCost}. */
    public record Priced(double facilityCost) implements Opening {}

    /** The columns that are not constant. No free centre gains by leaving the space that they span. */
    int[] varyingColumns() {
        var varies = new boolean[points.dimensions()];
        int count = 0;
        for (int row = 1; row < points.size() && count < varies.length; row++) {
            for (int column = 0; column < varies.length; column++) {
                if (!varies[column] && points.get(row, column) != points.get(0, column)) {
                    varies[column] = true;
                    count++;
                }
            }
        }
        return IntStream.range(0, varies.length)
                .filter(column -> varies[column])
                .toArray();
    }

    /** Each row's squared distance to the nearest fixed centre; infinite if there is none. */
    double[] fixedDistances(Meter meter) {
        var distances = new double[points.size()];
        if (fixedCenters.size() == 0) {
            Arrays.fill(distances, Double.POSITIVE_INFINITY);
            return distances;
        }
        NearestCenters centers = NearestCenters.of(fixedCenters);
        NearestCenters.Listener measure = (row, nearest, roughly, second, secondDistance) ->
                distances[row] = points.squaredDistance(row, fixedCenters, nearest);
        meter.workers()
                .forRanges(
                        points.size(),
                        centers.rowsPerTask(),
                        (from, to) -> centers.find(points, Indices.range(from, to), to - from, measure));
        return distances;
    }
}
