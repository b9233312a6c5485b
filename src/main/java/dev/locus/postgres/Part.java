package dev.locus.postgres;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/**
 * A value that is stored, and loaded, on its own. Its bytes begin with the version of their layout. To change a layout,
 * change the writer and append a reader: the earlier ones stay for ever.
 *
 * @param name as it stands in the chunk tables
 * @param readers one for each version, from 1
 * @param versionOf the version in which the writer lays a value out
 */
record Part<T>(
        String name,
        BiConsumer<PartWriter, T> writer,
        List<Function<PartReader, T>> readers,
        ToIntFunction<T> versionOf) {
    /** A part that is always written in its last version. */
    Part(String name, BiConsumer<PartWriter, T> writer, List<Function<PartReader, T>> readers) {
        this(name, writer, readers, any -> readers.size());
    }

    void write(T value, Consumer<byte[]> chunks) {
        var out = new PartWriter(chunks);
        out.int32(versionOf.applyAsInt(value));
        writer.accept(out, value);
        out.flush();
    }

    T read(PartReader in) {
        int version = in.int32();
        if (version < 1 || version > readers.size()) {
            throw new IllegalStateException("The stored part '%s' has version %d, and this release reads up to %d"
                    .formatted(name, version, readers.size()));
        }
        return readers.get(version - 1).apply(in);
    }
}
