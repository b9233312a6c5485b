package dev.locus.jobs;

import dev.locus.datasets.Dataset;
import dev.locus.datasets.IgnoredColumn;
import java.time.Instant;
import java.util.List;

/** What is known of a stored dataset without loading its points. */
public record StoredDataset(
        String id,
        int rows,
        List<String> columns,
        List<IgnoredColumn> ignoredColumns,
        int droppedRows,
        List<String> warnings,
        Instant expiresAt) {

    public static StoredDataset of(String id, Dataset dataset, Instant expiresAt) {
        return new StoredDataset(
                id,
                dataset.points().size(),
                dataset.columns(),
                dataset.ignoredColumns(),
                dataset.rowMap().droppedRows(),
                dataset.warnings(),
                expiresAt);
    }
}
