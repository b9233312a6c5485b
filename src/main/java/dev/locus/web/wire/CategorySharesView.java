package dev.locus.web.wire;

import dev.locus.jobs.JobResult;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One categorical column of a result, as clients see it. */
@Schema(name = "CategoryShares", description = "How one categorical column's values are spread in each cluster.")
public record CategorySharesView(
        @Schema(description = "The column's name.", example = "plan")
        String name,

        @Schema(
                description = "Its values, in the order of the result's `columns`.",
                example = "[\"annual\", \"monthly\"]")
        List<String> values,

        @Schema(
                description =
                        "For each centre, each value's share of the weight of its rows. All are 0 if those have no weight.",
                example = "[[0.8, 0.2], [0, 1]]")
        List<double[]> shares) {

    /** Null for a result without categories. */
    static @Nullable List<CategorySharesView> of(JobResult result) {
        return result.categories().isEmpty()
                ? null
                : result.categories().stream()
                        .map(category -> new CategorySharesView(
                                category.column(),
                                category.values(),
                                Wire.view(result.sizes().length, cluster -> result.sharesOf(cluster, category))))
                        .toList();
    }
}
