package dev.locus.solver.internal.result;

import dev.locus.geometry.Columns;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.Points;
import dev.locus.geometry.Scaling;
import dev.locus.search.Objective;
import dev.locus.solver.Settings;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** What a user should know about a result that is valid but perhaps not what they meant. */
public final class Warnings {
    /** A column with this share of the variance decides the clusters nearly alone. */
    private static final double DOMINANT_SHARE = 0.98;

    /** Variances are estimated from evenly spaced rows that hold about so many values. */
    private static final int SAMPLE_VALUES = 200_000;

    private Warnings() {}

    /** The points are those of positive weight. */
    public static Optional<String> dominantColumn(Points points, List<String> names, Settings settings) {
        if (settings.scaling() != Scaling.NONE || settings.geometry() != Geometry.EUCLIDEAN) {
            return Optional.empty();
        }
        int step = points.values().length / SAMPLE_VALUES + 1;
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

    public static Optional<String> fewerCenters(Objective objective, int found, boolean interrupted) {
        if (objective.isPriced() || found >= objective.maxCenters()) {
            return Optional.empty();
        }
        String shortfall = found + " of the " + objective.maxCenters() + " centres asked for";
        return Optional.of(
                interrupted
                        ? "The job was stopped when it had placed only " + shortfall + "."
                        : "Only " + shortfall + " were placed: every distinct row of positive weight has its own.");
    }
}
