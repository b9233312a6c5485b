package dev.locus.postgres;

import dev.locus.admission.Caller;
import dev.locus.admission.Lease;
import dev.locus.datasets.Dataset;
import dev.locus.datasets.Preview;
import dev.locus.datasets.SitingValues;
import dev.locus.datasets.internal.kept.FileColumn;
import dev.locus.postgres.InputParts.Description;
import dev.locus.postgres.InputParts.Origin;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Stores what datasets hold, once for each owner however many datasets and jobs refer to it. Owners share nothing, so
 * that the time an upload takes tells nothing of other people's data.
 */
final class ContentStore {
    private final Database database;
    private final StoreCapacity capacity;
    private final ChunkTable chunks;

    ContentStore(Database database, StoreCapacity capacity) {
        this.database = database;
        this.capacity = capacity;
        this.chunks = new ChunkTable(database, "content_chunk");
    }

    /**
     * Stores a dataset unless it is there already.
     *
     * @param referrerBytes what the referring row will add to the store
     * @param refer is given the content's id, in the same transaction, and inserts the row that refers to it
     */
    <T> T store(Caller owner, Dataset dataset, long referrerBytes, Function<String, T> refer) {
        Description description = Description.of(dataset);
        var origin = new Origin(dataset.rowMap(), dataset.ids());
        MessageDigest sha256 = sha256();
        InputParts.DESCRIPTION.write(description, sha256::update);
        InputParts.POINTS.write(dataset.points(), sha256::update);
        InputParts.ORIGIN.write(origin, sha256::update);
        Preview preview = dataset.preview();
        if (preview != null) {
            InputParts.PREVIEW.write(preview, sha256::update);
        }
        boolean hasSitingValues = !dataset.siting().equals(SitingValues.NONE);
        if (hasSitingValues) {
            SitingParts.SITING_VALUES.write(dataset.siting(), sha256::update);
        }
        List<FileColumn> fileColumns = dataset.fileColumns();
        if (!fileColumns.isEmpty()) {
            TableParts.FILE_COLUMNS.write(fileColumns, sha256::update);
        }
        byte[] digest = sha256.digest();

        return database.moving(
                dataset.bytes(),
                () -> database.inTransaction(() -> {
                    Optional<String> stored = database.sql(
                                    "select id from content where owner = ? and digest = ? limit 1 for key share",
                                    owner.id(),
                                    digest)
                            .query(String.class)
                            .optional();
                    capacity.requireRoom(owner, referrerBytes + (stored.isPresent() ? 0 : dataset.bytes()));
                    if (stored.isPresent()) {
                        return refer.apply(stored.get());
                    }
                    String id = UUID.randomUUID().toString();
                    database.sql(
                                    "insert into content (id, owner, digest, stored_bytes) values (?, ?, ?, ?)",
                                    id,
                                    owner.id(),
                                    digest,
                                    dataset.bytes())
                            .update();
                    chunks.write(id, InputParts.DESCRIPTION, description);
                    chunks.write(id, InputParts.POINTS, dataset.points());
                    chunks.write(id, InputParts.ORIGIN, origin);
                    if (preview != null) {
                        chunks.write(id, InputParts.PREVIEW, preview);
                    }
                    if (hasSitingValues) {
                        chunks.write(id, SitingParts.SITING_VALUES, dataset.siting());
                    }
                    if (!fileColumns.isEmpty()) {
                        chunks.write(id, TableParts.FILE_COLUMNS, fileColumns);
                    }
                    return refer.apply(id);
                }));
    }

    Description description(String id) {
        return chunks.read(id, InputParts.DESCRIPTION, ChunkTable.UNCOUNTED);
    }

    /** Null for points that came from no file, and for what a release without previews stored. */
    @Nullable
    Preview preview(String id) {
        return chunks.readIfPresent(id, InputParts.PREVIEW, ChunkTable.UNCOUNTED);
    }

    Origin origin(String id, Lease lease) {
        return chunks.read(id, InputParts.ORIGIN, lease::grow);
    }

    Dataset dataset(String id, Lease lease) {
        lease.grow(database.sql("select stored_bytes from content where id = ?", id)
                .query(Long.class)
                .single());
        Description description = description(id);
        Origin origin = chunks.read(id, InputParts.ORIGIN, ChunkTable.UNCOUNTED);
        return new Dataset(
                chunks.read(id, InputParts.POINTS, ChunkTable.UNCOUNTED),
                description.columns(),
                description.ignoredColumns(),
                origin.ids(),
                origin.rowMap(),
                description.warnings(),
                preview(id),
                Objects.requireNonNullElse(
                        chunks.readIfPresent(id, SitingParts.SITING_VALUES, ChunkTable.UNCOUNTED), SitingValues.NONE),
                description.categories(),
                Objects.requireNonNullElse(
                        chunks.readIfPresent(id, TableParts.FILE_COLUMNS, ChunkTable.UNCOUNTED), List.of()));
    }

    /**
     * Deletes a dataset or a job, and its content if nothing else refers to that.
     *
     * @param delete a statement for one row at most, without its {@code returning} clause
     * @return whether there was a row
     */
    boolean deleteReferrer(String delete, Object... parameters) {
        return database.inTransaction(() -> {
            Optional<String> released = database.sql(delete + " returning content_id", parameters)
                    .query(String.class)
                    .optional();
            released.ifPresent(this::free);
            return released.isPresent();
        });
    }

    /** Deletes one at a time, as each may take seconds, and passes over what another replica is deleting. */
    void deleteExpiredReferrers(String table, Instant now) {
        String delete =
                "delete from %1$s where id in (select id from %1$s where expires_at <= ? limit 1 for update skip locked)"
                        .formatted(table);
        while (deleteReferrer(delete, now)) {}
    }

    private void free(String id) {
        // Locked first, so that the next statement sees the references that others were adding or dropping.
        database.sql("select from content where id = ? for update", id).query(row -> {});
        database.sql("""
                select stored_bytes from content where id = ?
                and not exists (select from dataset where content_id = content.id)
                and not exists (select from job where content_id = content.id)""", id).query(Long.class).optional().ifPresent(bytes -> {
            chunks.deleteBulk(id, InputParts.POINTS, bytes);
            chunks.deleteBulk(id, TableParts.FILE_COLUMNS, chunks.size(id, TableParts.FILE_COLUMNS));
            database.sql("delete from content where id = ?", id).update();
        });
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError("Every JDK has SHA-256", e);
        }
    }
}
