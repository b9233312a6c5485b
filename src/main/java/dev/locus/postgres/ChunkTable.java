package dev.locus.postgres;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** A table of the chunks of {@link Part}s, each under the id of the row that it belongs to. */
record ChunkTable(Database database, String table) {
    /** For parts that are leased already, or small. */
    static final LongConsumer UNCOUNTED = bytes -> {};

    private static final int CHUNKS_PER_DELETION = 64;

    <T> void write(String parentId, Part<T> part, T value) {
        var position = new AtomicInteger();
        part.write(
                value,
                chunk -> database.sql(
                                "insert into " + table + " (parent_id, part, position, bytes) values (?, ?, ?, ?)",
                                parentId,
                                part.name(),
                                position.getAndIncrement(),
                                chunk)
                        .update());
    }

    /** The bytes of the parts together, or 0 if none is there. */
    long size(String parentId, Part<?>... parts) {
        return database.sql(
                        "select coalesce(sum(length(bytes)), 0) from " + table
                                + " where parent_id = ? and part = any (?)",
                        parentId,
                        Arrays.stream(parts).map(Part::name).toArray(String[]::new))
                .query(Long.class)
                .single();
    }

    /**
     * Loads a part that is there.
     *
     * @param reserve is told an array's bytes before it is allocated
     */
    <T> T read(String parentId, Part<T> part, LongConsumer reserve) {
        return part.read(new PartReader(position -> chunk(parentId, part, position), reserve));
    }

    /** Loads a part that may be absent. */
    <T> @Nullable T readIfPresent(String parentId, Part<T> part, LongConsumer reserve) {
        return size(parentId, part) == 0 ? null : read(parentId, part, reserve);
    }

    /**
     * Deletes most of a part of about that size in short statements, ahead of the row that it belongs to. One statement
     * for gigabytes would run into its timeout.
     */
    void deleteBulk(String parentId, Part<?> part, long bytes) {
        for (int end = CHUNKS_PER_DELETION; end <= bytes / PartWriter.CHUNK_BYTES; end += CHUNKS_PER_DELETION) {
            database.sql(
                            "delete from " + table
                                    + " where parent_id = ? and part = ? and position >= ? and position < ?",
                            parentId,
                            part.name(),
                            end - CHUNKS_PER_DELETION,
                            end)
                    .update();
        }
    }

    private byte[] chunk(String parentId, Part<?> part, int position) {
        return database.sql(
                        "select bytes from " + table + " where parent_id = ? and part = ? and position = ?",
                        parentId,
                        part.name(),
                        position)
                .query((row, number) -> row.getBytes(1))
                .optional()
                .orElseThrow(() -> new IllegalStateException(
                        "%s lacks chunk %d of the part '%s' of %s".formatted(table, position, part.name(), parentId)));
    }
}
