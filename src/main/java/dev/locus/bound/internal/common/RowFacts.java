package dev.locus.bound.internal.common;

import dev.locus.bound.Instance;
import dev.locus.geometry.Indices;
import dev.locus.geometry.NearestCenters;
import dev.locus.geometry.Points;
import java.util.Arrays;
import java.util.stream.IntStream;

/** What several kinds of proof need to know about their rows. */
public final class RowFacts {
    private RowFacts() {}

    /** The columns that are not constant. No free centre gains by leaving the space that they span. */
    public static int[] varyingColumns(Points points) {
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
    public static double[] fixedDistances(Instance instance, ProofContext context) {
        Points points = instance.points();
        Points fixedCenters = instance.fixedCenters();
        var distances = new double[points.size()];
        if (fixedCenters.size() == 0) {
            Arrays.fill(distances, Double.POSITIVE_INFINITY);
            return distances;
        }
        NearestCenters centers = NearestCenters.of(fixedCenters);
        NearestCenters.Listener measure = (row, nearest, roughly, second, secondDistance) ->
                distances[row] = points.squaredDistance(row, fixedCenters, nearest);
        context.workers()
                .forRanges(
                        points.size(),
                        centers.rowsPerTask(),
                        (from, to) -> centers.find(points, Indices.range(from, to), to - from, measure));
        return distances;
    }
}
