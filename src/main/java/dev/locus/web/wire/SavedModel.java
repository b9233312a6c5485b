package dev.locus.web.wire;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Describes the model document, which is streamed and never takes this form. Its words are plain strings and not enums,
 * so that a generated client hands a later release's model back unchanged.
 */
@Schema(description = "All that is needed to label rows. Unknown fields are ignored.")
public record SavedModel(
        @Schema(description = "The version of this document. A server refuses one above its own.", example = "1")
        int format,

        @Schema(description = "The name of each coordinate. The categories' values come last, as `plan=annual`.")
        List<String> columns,

        @Schema(description = "`euclidean`, `cosine` or `geographic`.", example = "euclidean")
        String geometry,

        @Schema(
                description =
                        "`straight-line`, or `great-circle` for a geographic model that measures along the globe.",
                example = "straight-line")
        String distance,

        ModelScaling scaling,

        @Schema(description = "The columns that were clustered as categories, in the order of their values' columns.")
        @Nullable
        List<ModelCategory> categories,

        @Schema(description = "The centres in the input's units. A label is an index into them.")
        List<double[]> centers) {

    /** What is done to rows and centres before they are compared. */
    @Schema(description = "Rows and centres are compared as (value - offset) / divisor.")
    public record ModelScaling(
            @Schema(description = "One for each column, and 0 where it is not scaled.")
            List<Double> offsets,

            @Schema(description = "One for each column, above 0, and 1 where it is not scaled.")
            List<Double> divisors) {}

    /** A column of labels. */
    @Schema(description = "A column of labels. A value that is not listed counts as none of these.")
    public record ModelCategory(
            @Schema(description = "The column's name in the file.")
            String name,

            @Schema(description = "Each has a column that is 1 in the rows with that value, and else 0.")
            List<String> values) {}
}
