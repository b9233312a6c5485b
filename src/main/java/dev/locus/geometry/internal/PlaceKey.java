package dev.locus.geometry.internal;

import dev.locus.geometry.Points;
import java.util.Arrays;
import java.util.List;

/** A row's coordinates as the key of a map. The two zeros are one. */
public record PlaceKey(List<Double> coordinates) {
    public static PlaceKey of(Points points, int row) {
        return new PlaceKey(
                Arrays.stream(points.row(row)).mapToObj(value -> value + 0.0).toList());
    }
}
