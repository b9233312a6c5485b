package dev.locus.web.wire;

import dev.locus.datasets.Preview;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The top of a file as clients see it. */
@Schema(
        name = "Preview",
        description = "The top of the file as it was read. A dataset that an earlier release stored has none.")
public record PreviewView(
        @Schema(
                description =
                        "`text`, `xlsx`, `json`, `npy`, `parquet`, `arrow`, `arff`, `tsplib` or `word-vectors`. Later releases may add others.",
                example = "text")
        String format,

        @Schema(
                description = "The lines, or rows of a sheet, that named the columns, from 1. Empty when none did.",
                example = "[1]")
        List<Integer> headerLines,

        @Schema(
                description = "The dataset's first columns, " + Preview.MOST_COLUMNS + " at most.",
                example = "[\"x\", \"y\"]")
        List<String> columns,

        @Schema(description = "The first rows of data, " + Preview.MOST_ROWS + " at most, dropped ones included.")
        List<RowView> rows) {

    /** One row of data. */
    @Schema(name = "PreviewRow", description = "A row of data as it was parsed.")
    public record RowView(
            @Schema(
                    description = "The line where it starts, from 1, or its number where the format has no lines.",
                    example = "2")
            int line,

            @Schema(description = "Its cell of `idColumn`, shortened if it is long.") @Nullable
            String id,

            @ArraySchema(
                    arraySchema =
                            @Schema(description = "One for each of the preview's `columns`; null where it lacks one."),
                    schema = @Schema(type = "number", format = "double", nullable = true))
            List<@Nullable Double> values,

            @Schema(description = "Whether it is left out of the clustering.")
            boolean dropped) {}

    static PreviewView of(Preview preview) {
        return new PreviewView(
                preview.format(),
                preview.headerLines(),
                preview.columns(),
                preview.rows().stream()
                        .map(row -> new RowView(row.line(), row.id(), row.values(), row.dropped()))
                        .toList());
    }
}
