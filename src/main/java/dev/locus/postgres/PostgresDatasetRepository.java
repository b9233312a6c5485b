package dev.locus.postgres;

import dev.locus.admission.Caller;
import dev.locus.admission.Held;
import dev.locus.datasets.Dataset;
import dev.locus.jobs.DatasetRepository;
import dev.locus.jobs.StoredDataset;
import dev.locus.postgres.InputParts.Description;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;

/** Keeps datasets in PostgreSQL. */
final class PostgresDatasetRepository implements DatasetRepository {
    /** A row and its index entries, so that uploading the same file again and again is not free. */
    static final long ROW_BYTES = 512;

    private record Entry(String contentId, long bytes, int rows, int droppedRows, Instant expiresAt) {}

    private final Database database;
    private final ContentStore contents;
    private final LeasingLoader loader;
    private final Clock clock;
    private final Duration retention;

    PostgresDatasetRepository(
            Database database, ContentStore contents, LeasingLoader loader, Clock clock, Duration retention) {
        this.database = database;
        this.contents = contents;
        this.loader = loader;
        this.clock = clock;
        this.retention = retention;
    }

    @Override
    public StoredDataset add(Caller owner, Held<Dataset> dataset) {
        return contents.store(owner, dataset.value(), ROW_BYTES, contentId -> {
            var stored = StoredDataset.of(
                    UUID.randomUUID().toString(),
                    dataset.value(),
                    clock.instant().plus(retention));
            database.sql(
                            """
                            insert into dataset (id, owner, content_id, stored_bytes, row_count, dropped_rows, expires_at)
                            values (?, ?, ?, ?, ?, ?, ?)""",
                            stored.id(),
                            owner.id(),
                            contentId,
                            ROW_BYTES,
                            stored.rows(),
                            stored.droppedRows(),
                            stored.expiresAt())
                    .update();
            return stored;
        });
    }

    @Override
    public Optional<StoredDataset> describe(Caller owner, String id) {
        // The renewal locks the row, which keeps the content from being freed.
        return database.inTransaction(() -> renew(owner, id).map(entry -> {
            Description description = contents.description(entry.contentId());
            return new StoredDataset(
                    id,
                    entry.rows(),
                    description.columns(),
                    description.ignoredColumns(),
                    entry.droppedRows(),
                    description.warnings(),
                    entry.expiresAt(),
                    contents.preview(entry.contentId()));
        }));
    }

    @Override
    public Optional<Held<Dataset>> load(Caller owner, String id) {
        return database.call(() -> renew(owner, id))
                .flatMap(entry -> loader.load(
                        owner,
                        entry.bytes(),
                        lease -> database.sql("select content_id from dataset where id = ?", id)
                                .query(String.class)
                                .optional()
                                .map(contentId -> contents.dataset(contentId, lease))));
    }

    @Override
    public boolean delete(Caller owner, String id) {
        return contents.deleteReferrer(
                "delete from dataset where id = ? and owner = ? and expires_at > ?", id, owner.id(), clock.instant());
    }

    @Override
    public void deleteExpired() {
        contents.deleteExpiredReferrers("dataset", clock.instant());
    }

    private Optional<Entry> renew(Caller owner, String id) {
        Instant now = clock.instant();
        Instant expiresAt = now.plus(retention);
        return database.sql("""
                        update dataset set expires_at = greatest(expires_at, ?) from content
                        where dataset.id = ? and dataset.owner = ? and expires_at > ? and content.id = content_id
                        returning content_id, content.stored_bytes, row_count, dropped_rows""", expiresAt, id, owner.id(), now)
                .query((row, number) ->
                        new Entry(row.getString(1), row.getLong(2), row.getInt(3), row.getInt(4), expiresAt))
                .optional();
    }
}
