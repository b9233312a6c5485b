package dev.locus.solver.internal.result;

import dev.locus.geometry.Columns;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.Points;
import dev.locus.geometry.Scaling;
import dev.locus.solver.Settings;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What a user should know about a result that is valid but perhaps not what they meant. */
public final class Warnings {
    /** A column with this share of the variance decides the clusters nearly alone. */
    private static final double DOMINANT_SHARE = 0.98;

    /** Variances are estimated from evenly spaced rows that hold about so many values. */
    private static final int SAMPLE_VALUES = 200_000;

    private static final Pattern LATITUDE = Pattern.compile("(?i)(.*[\\W_])?lat(itude)?");
    private static final Pattern LONGITUDE = Pattern.compile("(?i)(.*[\\W_])?(lng|lon|long|longitude)");

    private Warnings() {}

    /** The points are those of positive weight. */
    public static Optional<String> dominantColumn(Points points, List<String> names, Settings settings) {
        if (settings.scaling() != Scaling.NONE || settings.geometry() != Geometry.EUCLIDEAN) {
            return Optional.empty();
        }
        int step = points.valueCount() / SAMPLE_VALUES + 1;
        Columns columns = Columns.of(
                step == 1
                        ? points
                        : points.select(IntStream.range(0, Math.max(1, points.size() / step))
                                .map(i -> i * step)
                                .toArray()));
        double total = 0;
        int varying = 0;
        int widest = 0;
        for (int column = 0; column < columns.count(); column++) {
            total += columns.deviation(column) * columns.deviation(column);
            varying += columns.deviation(column) > 0 ? 1 : 0;
            widest = columns.deviation(column) > columns.deviation(widest) ? column : widest;
        }
        double share = columns.deviation(widest) * columns.deviation(widest) / total;
        if (varying < 2 || share < DOMINANT_SHARE) {
            return Optional.empty();
        }
        return Optional.of(String.format(
                Locale.ROOT,
                "Column %s carries %.1f %% of the variance, so the others barely count. If their units differ, use"
                        + " scaling=standardize.",
                names.isEmpty() ? widest + 1 : "\"" + names.get(widest) + "\"",
                100 * share));
    }

    /** A planner who forgets the geometry would get distances, prices and a radius in degrees. */
    public static Optional<String> degreesAsLengths(List<String> names, Settings settings) {
        boolean places = names.size() == 2
                && names.stream().anyMatch(LATITUDE.asMatchPredicate())
                && names.stream().anyMatch(LONGITUDE.asMatchPredicate());
        return places && settings.geometry() == Geometry.EUCLIDEAN
                ? Optional.of(
                        "The columns look like a latitude and a longitude, but distances were measured in degrees. For kilometres, use geometry=geographic.")
                : Optional.empty();
    }

    public static String fewerCenters(int found, int asked, boolean interrupted) {
        String shortfall = found + " of the " + asked + " centres asked for";
        return interrupted
                ? "The job was stopped when it had placed only " + shortfall + "."
                : "Only " + shortfall + " were placed: every distinct row of positive weight has its own.";
    }
}
