package dev.locus.web.wire;

import dev.locus.datasets.Category;
import dev.locus.geometry.Points;
import dev.locus.jobs.JobResult;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One categorical column of a result, as clients see it. */
@Schema(name = "CategoryShares", description = "What the centres say of one categorical column.")
public record CategorySharesView(
        @Schema(description = "The column's name.", example = "plan")
        String name,

        @Schema(
                description = "Its values, in the order of the result's `columns`.",
                example = "[\"annual\", \"monthly\"]")
        List<String> values,

        @Schema(
                description =
                        "For each centre, its coordinate for each value. Where a centre is its cluster's mean, that is the value's share of the cluster's weight.",
                example = "[[0.8, 0.2], [0, 1]]")
        List<double[]> shares) {

    /** Null for a result without categories. */
    static @Nullable List<CategorySharesView> of(JobResult result) {
        Points centers = result.model().centers();
        return result.categories().isEmpty()
                ? null
                : result.categories().stream()
                        .map(category -> new CategorySharesView(
                                category.column(),
                                category.values(),
                                Wire.view(centers.size(), center -> sharesOf(category, centers, center))))
                        .toList();
    }

    /** Rounding may leave a mean just outside 0 to 1. */
    private static double[] sharesOf(Category category, Points centers, int center) {
        return IntStream.range(category.firstAxis(), category.endAxis())
                .mapToDouble(axis -> Math.max(0, Math.min(1, centers.get(center, axis))))
                .toArray();
    }
}
