package dev.locus.datasets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** Short ways to read a file in a test. In a text, ¶ stands for a line end and → for a tab. */
public final class Reads {
    private Reads() {}

    static ReadOptions.Builder options() {
        return ReadOptions.builder();
    }

    public static byte[] bytes(String text) {
        return text.replace('¶', '\n').replace('→', '\t').getBytes(StandardCharsets.UTF_8);
    }

    static Dataset read(String text) {
        return read(text, options());
    }

    static Dataset read(String text, ReadOptions.Builder options) {
        return read(bytes(text), options);
    }

    static Dataset read(byte[] file, ReadOptions.Builder options) {
        return read(file, options, ReadLimits.DEFAULT);
    }

    static Dataset read(byte[] file, ReadOptions.Builder options, ReadLimits limits) {
        try {
            return new DatasetReader(limits)
                    .read(new ByteArrayInputStream(file), options.build(), MemoryReservation.UNLIMITED);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    static Dataset read(byte[] file, ReadOptions.Builder options, MemoryReservation memory) throws IOException {
        return new DatasetReader(ReadLimits.DEFAULT).read(new ByteArrayInputStream(file), options.build(), memory);
    }

    /** The id of each row of the file. */
    static List<String> ids(Dataset dataset) {
        return IntStream.range(0, dataset.rowMap().fileRows())
                .mapToObj(Objects.requireNonNull(dataset.ids())::get)
                .toList();
    }

    static DatasetException refusal(String text) {
        return refusal(text, options());
    }

    static DatasetException refusal(String text, ReadOptions.Builder options) {
        return refusal(bytes(text), options);
    }

    static DatasetException refusal(byte[] file, ReadOptions.Builder options) {
        return assertThrows(DatasetException.class, () -> read(file, options));
    }

    /**
     * Checks a whole reading.
     *
     * @param columns their names, with commas between
     * @param warnings a part of each, in order, with semicolons between; null for none
     */
    static void assertReads(Dataset dataset, String columns, String values, @Nullable String warnings) {
        List<String> parts = warnings == null ? List.of() : List.of(warnings.split("; "));

        assertThat(String.join(",", dataset.columns())).isEqualTo(columns);
        assertThat(dataset.points().values()).containsExactly(numbers(values));
        assertThat(dataset.warnings())
                .zipSatisfy(parts, (warning, part) -> assertThat(warning).contains(part));
    }

    static double[] numbers(String spaced) {
        return words(spaced).stream().mapToDouble(Double::parseDouble).toArray();
    }

    static List<String> words(String spaced) {
        return List.of(spaced.split(" +"));
    }

    static byte[] gzip(byte[] file) {
        var out = new ByteArrayOutputStream();
        try (var zip = new GZIPOutputStream(out)) {
            zip.write(file);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return out.toByteArray();
    }
}
