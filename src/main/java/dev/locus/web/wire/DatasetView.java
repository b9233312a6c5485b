package dev.locus.web.wire;

import dev.locus.datasets.Preview;
import dev.locus.jobs.StoredDataset;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A stored dataset as clients see it. */
@Schema(name = "Dataset", description = "A file that was read and stored, for any number of jobs.")
public record DatasetView(
        @Schema(description = "Unguessable.", example = "9b1d4e60-2c8f-4f3a-8a17-c0de5b7e4a21")
        String id,

        @Schema(description = "The rows that were kept.", example = "150")
        int rows,

        @Schema(description = "The number of `columns`.", example = "2")
        int dimensions,

        @Schema(description = "The columns that were read, in order.", example = "[\"x\", \"y\"]")
        List<String> columns,

        @Schema(description = "The columns that were left out.")
        List<IgnoredColumnView> ignoredColumns,

        @Schema(description = "The rows left out for a missing value. Their label is -1.", example = "0")
        int droppedRows,

        @Schema(description = "What the reader noticed.", example = "[]")
        List<String> warnings,

        @Schema(description = "When it will be deleted. Every use puts that off.")
        Instant expiresAt,

        @Nullable PreviewView preview) {

    /** A dataset without a preview. */
    public DatasetView(
            String id,
            int rows,
            int dimensions,
            List<String> columns,
            List<IgnoredColumnView> ignoredColumns,
            int droppedRows,
            List<String> warnings,
            Instant expiresAt) {
        this(id, rows, dimensions, columns, ignoredColumns, droppedRows, warnings, expiresAt, null);
    }

    /** A column that was left out. */
    @Schema(name = "IgnoredColumn", description = "A column that is not part of the points.")
    public record IgnoredColumnView(
            @Schema(description = "As in the file.", example = "species")
            String name,

            @Schema(description = "Why it was left out.", example = "text")
            String reason) {}

    public static DatasetView of(StoredDataset stored) {
        Preview preview = stored.preview();
        return new DatasetView(
                stored.id(),
                stored.rows(),
                stored.columns().size(),
                stored.columns(),
                stored.ignoredColumns().stream()
                        .map(column -> new IgnoredColumnView(column.name(), column.reason()))
                        .toList(),
                stored.droppedRows(),
                stored.warnings(),
                stored.expiresAt(),
                preview == null ? null : PreviewView.of(preview));
    }
}
