package dev.locus.postgres;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** A table of the chunks of {@link Part}s, each under the id of the row that it belongs to. */
record ChunkTable(Database database, String table) {
    /** For parts that are leased already, or small. */
    static final LongConsumer UNCOUNTED = bytes -> {};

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
