package dev.locus.jobs;

import dev.locus.datasets.Dataset;
import dev.locus.datasets.IgnoredColumn;
import dev.locus.datasets.Preview;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is known of a stored dataset without loading its points. */
public record StoredDataset(
        String id,
        int rows,
        List<String> columns,
        List<IgnoredColumn> ignoredColumns,
        int droppedRows,
        List<String> warnings,
        Instant expiresAt,
        @Nullable Preview preview) {

    /** A dataset without a preview. */
    public StoredDataset(
            String id,
            int rows,
            List<String> columns,
            List<IgnoredColumn> ignoredColumns,
            int droppedRows,
            List<String> warnings,
            Instant expiresAt) {
        this(id, rows, columns, ignoredColumns, droppedRows, warnings, expiresAt, null);
    }

    public static StoredDataset of(String id, Dataset dataset, Instant expiresAt) {
        return new StoredDataset(
                id,
                dataset.points().size(),
                dataset.columns(),
                dataset.ignoredColumns(),
                dataset.rowMap().droppedRows(),
                dataset.warnings(),
                expiresAt,
                dataset.preview());
    }
}
