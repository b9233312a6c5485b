package dev.locus.datasets;

import java.time.Instant;
import java.util.List;

/** What a repository tells of a dataset without loading its points. */
public record StoredDataset(
        String id,
        int rows,
        List<String> columns,
        List<IgnoredColumn> ignoredColumns,
        int droppedRows,
        List<String> warnings,
        long bytes,
        Instant expiresAt) {

    public static StoredDataset of(String id, Dataset dataset, Instant expiresAt) {
        return new StoredDataset(
                id,
                dataset.points().size(),
                dataset.columns(),
                dataset.ignoredColumns(),
                dataset.rowMap().droppedRows(),
                dataset.warnings(),
                dataset.bytes(),
                expiresAt);
    }
}
