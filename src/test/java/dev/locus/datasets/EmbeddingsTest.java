package dev.locus.datasets;

import static dev.locus.datasets.ArrowFiles.FLOAT;
import static dev.locus.datasets.ArrowFiles.field;
import static dev.locus.datasets.Reads.assertReads;
import static dev.locus.datasets.Reads.options;
import static dev.locus.datasets.Reads.read;
import static dev.locus.datasets.Reads.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.arrow.vector.compression.CompressionUtil.CodecType;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Lists of floats under the name {@code e}, beside a column {@code id}, in Parquet and Arrow. */
class EmbeddingsTest {
    /** In a row group or a batch: enough for its numbers to be decompressed as a stream, and to reach the disk. */
    private static final int GROUP_ROWS = 3000;

    enum Layout {
        PARQUET,
        LIST,
        LARGE_LIST,
        FIXED_LIST
    }

    @ParameterizedTest
    @EnumSource
    void aListIsAVectorAndANullIsMissing(Layout layout) {
        byte[] file = write(layout, Arrays.asList(null, List.of(1f, 2f), Arrays.asList(3f, null), List.of(5f, 6f)));
        Dataset dataset = read(file, options());

        assertReads(dataset, "e[0],e[1]", "1 2 5 6", "Dropped 2 rows");
        assertThat(dataset.points().floats()).isNotNull();
        assertThat(dataset.ignoredColumns()).containsExactly(new IgnoredColumn("id", "identifier"));
        assertReads(
                read(file, options().columns("E").missing("mean")), "e[0],e[1]", "3 4 1 2 3 4 5 6", "3 missing values");
        assertReads(read(file, options().columns("e[0],1")), "e[0],id", "1 1 3 2 5 3", "Dropped 1 row");
        assertThat(refusal(file, options().missing("error"))).hasMessageContaining("row 1, column 2 (\"e[0]\")");
        assertThat(refusal(file, options().idColumn("e"))).hasMessageContaining("holds vectors");
    }

    @ParameterizedTest
    @EnumSource(names = {"PARQUET", "LIST"})
    void listsThatGiveNoPointsAreRefusedWithTheirRow(Layout layout) {
        List<Float> pair = List.of(1f, 2f);
        byte[] longer = write(layout, List.of(pair, List.of(), List.of(0.1f, 2f, 3f), pair));
        byte[] shorter = write(layout, List.of(pair, List.of(1f)));
        byte[] infinite = write(layout, List.of(pair, List.of(1f, Float.POSITIVE_INFINITY)));
        byte[] wide = write(layout, List.of(Collections.nCopies(40_000, 1f)));

        assertThat(refusal(longer, options().columns("e")))
                .hasMessageContaining(
                        "In row 3, column 2 (\"e\"), \"[0.1, 2.0, …]\" has 3 numbers, and those before it 2");
        assertThat(refusal(shorter, options())).hasMessageContaining("\"[1.0]\" has 1 number");
        assertThat(refusal(infinite, options())).hasMessageContaining("row 2, column 2 (\"e[1]\")");
        assertThat(refusal(wide, options())).hasMessageContaining("more than 8,192 numbers");
        assertReads(read(longer, options().columns("id")), "id", "0 1 2 3", null);
    }

    @Test
    void besideOtherNumbersAVectorIsLeftOutAsInCsv() {
        byte[] file = new ArrowFiles()
                .column("score", FLOAT, 0.5)
                .column(field("e", new ArrowType.List(), field("item", FLOAT)), List.of(List.of(1, 2)))
                .file();

        assertReads(read(file, options()), "score", "0.5", "it holds vectors of 2 numbers");
    }

    @ParameterizedTest
    @EnumSource(names = {"PARQUET", "FIXED_LIST"})
    void manyVectorsAreHeldOnlyOnce(Layout layout) throws IOException {
        var random = new SplittableRandom(1);
        var vectors = new ArrayList<@Nullable List<Float>>();
        for (int row = 0; row < 2 * GROUP_ROWS; row++) {
            vectors.add(
                    row % 997 == 5
                            ? null
                            : Stream.generate(random::nextFloat).limit(100).toList());
        }
        var half = new Account(Long.MAX_VALUE);
        var whole = new Account(Long.MAX_VALUE);
        byte[] file = write(layout, vectors);

        read(write(layout, vectors.subList(0, GROUP_ROWS)), options().columns("e"), half);
        Dataset dataset = read(file, options().columns("e"), whole);

        double[] expected = vectors.stream()
                .filter(Objects::nonNull)
                .flatMap(List::stream)
                .mapToDouble(Float::doubleValue)
                .toArray();
        assertThat(Arrays.mismatch(dataset.points().values(), expected)).isEqualTo(-1);
        assertThat(whole.held()).isEqualTo(dataset.bytes());
        // The buffers do not grow with the rows, so each further number adds about its own four bytes to the peak.
        assertThat((whole.peak() - half.peak()) / (expected.length / 2.0)).isLessThan(1.4 * Float.BYTES);
        var tight = new Account(whole.peak() - 1);
        assertThatThrownBy(() -> read(file, options().columns("e"), tight)).hasMessage("full");
        assertThat(tight.held()).isZero();
    }

    static byte[] write(Layout layout, List<? extends @Nullable List<? extends @Nullable Float>> vectors) {
        if (layout == Layout.PARQUET) {
            return ParquetFiles.write(
                    "required int64 id; optional group e (LIST) { repeated group list { optional float element; } }",
                    vectors.size(),
                    (group, row) -> addList(group.append("id", (long) row), vectors.get(row)),
                    writer -> writer.withCompressionCodec(CompressionCodecName.SNAPPY)
                            .withRowGroupRowCountLimit(GROUP_ROWS));
        }
        ArrowType type = switch (layout) {
            case LIST -> new ArrowType.List();
            case LARGE_LIST -> new ArrowType.LargeList();
            default ->
                new ArrowType.FixedSizeList(vectors.get(vectors.size() - 1).size());
        };
        return new ArrowFiles()
                .column(
                        field("id", new ArrowType.Int(64, true)),
                        IntStream.range(0, vectors.size()).boxed().toList())
                .column(field("e", type, field("item", FLOAT)), vectors)
                .codec(CodecType.ZSTD)
                .batchesOf(GROUP_ROWS)
                .file();
    }

    private static void addList(Group row, @Nullable List<? extends @Nullable Float> vector) {
        if (vector != null) {
            Group list = row.addGroup("e");
            for (Float value : vector) {
                Group element = list.addGroup("list");
                if (value != null) {
                    element.append("element", value);
                }
            }
        }
    }
}
