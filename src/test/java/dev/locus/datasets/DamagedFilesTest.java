package dev.locus.datasets;

import static dev.locus.datasets.ArrowFiles.FLOAT;
import static dev.locus.datasets.ArrowFiles.field;
import static dev.locus.datasets.Reads.options;
import static dev.locus.datasets.Reads.read;
import static dev.locus.datasets.Reads.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.locus.datasets.DatasetException.Kind;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.apache.arrow.vector.compression.CompressionUtil.CodecType;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.parquet.column.ParquetProperties.WriterVersion;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Parquet and Arrow files that are cut short, changed at random, or claim more than they hold. */
class DamagedFilesTest {
    /** Far more than any of these small files needs. */
    private static final long BUDGET = 32 << 20;

    private static final int SIGNATURE = 8;

    static Stream<byte[]> files() {
        return Stream.of(
                parquet(CompressionCodecName.UNCOMPRESSED, WriterVersion.PARQUET_2_0),
                parquet(CompressionCodecName.SNAPPY, WriterVersion.PARQUET_1_0),
                arrow(CodecType.NO_COMPRESSION).write(true),
                arrow(CodecType.LZ4_FRAME).file(),
                arrow(CodecType.ZSTD).file());
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("files")
    void aFileThatIsCutAnywhereIsMalformed(byte[] file) {
        for (int length = SIGNATURE; length < file.length; length += length < 64 ? 1 : 8) {
            DatasetException refusal = refusal(Arrays.copyOf(file, length), options());

            assertThat(refusal.kind()).isEqualTo(Kind.MALFORMED);
            assertThat(refusal.getMessage()).contains("cut short");
        }
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("files")
    void changedBytesGiveFinitePointsOrARefusal(byte[] file) throws IOException {
        var random = new SplittableRandom(1);
        int refused = 0;
        for (int trial = 0; trial < 300; trial++) {
            byte[] changed = file.clone();
            int at = random.nextInt(SIGNATURE, file.length - 3);
            Arrays.fill(
                    changed, at, at + random.nextInt(1, 5), (byte) (random.nextBoolean() ? 0x7F : random.nextInt()));
            var account = new Account(BUDGET);
            try {
                Dataset dataset = read(changed, options().columns("e").idColumn("name"), account);
                assertThat(Arrays.stream(dataset.points().values()).allMatch(Double::isFinite))
                        .isTrue();
            } catch (DatasetException refusal) {
                refused++;
                assertThat(account.held()).isZero();
            } catch (IllegalStateException overBudget) {
                assertThat(overBudget).hasMessage("full");
            }
        }
        assertThat(refused).isPositive();
    }

    @Test
    void rowsThatAFooterClaimsTakeNoMemory() throws IOException {
        byte[] file = parquet(CompressionCodecName.SNAPPY, WriterVersion.PARQUET_1_0);
        byte[] many = ParquetFiles.withFooter(
                file, footer -> footer.getRow_groups().get(0).setNum_rows(19_000_000));
        byte[] tooMany = ParquetFiles.withFooter(
                file, footer -> footer.getRow_groups().get(0).setNum_rows(Long.MAX_VALUE));

        assertThatThrownBy(() -> read(many, options(), new Account(2 << 20)))
                .hasMessageContaining("fewer rows than it states");
        assertThat(refusal(tooMany, options()).kind()).isEqualTo(Kind.TOO_LARGE);
    }

    @Test
    void aFooterThatClaimsAHugeListTakesNoMemory() {
        // The version, and then a schema of 2^31 - 1 elements.
        byte[] file = HexFormat.of().parseHex("50415231" + "150219fcffffffff07" + "09000000" + "50415231");

        assertThatThrownBy(() -> read(file, options(), new Account(2 << 20)))
                .hasMessageContaining("damaged or cut short");
    }

    @Test
    void aFileThatUnpacksToMuchMeetsTheLimitAndTheBudget() {
        byte[] parquet = ParquetFiles.write(
                "required binary name (STRING); required double x;",
                100_000,
                (group, row) ->
                        group.append("name", "the same thirty bytes each time").append("x", 0.5));
        byte[] arrow = new ArrowFiles()
                .column("x", FLOAT, 1)
                .column("name", new ArrowType.Utf8(), "a".repeat(8 << 20))
                .codec(CodecType.ZSTD)
                .file();

        for (byte[] file : List.of(parquet, arrow)) {
            assertThat(file.length).isLessThan(10_000);
            assertThatThrownBy(() -> read(file, options(), ReadLimits.DEFAULT.withMaxBytes(1 << 20)))
                    .hasMessageContaining("after decompression");
            assertThatThrownBy(() -> read(file, options(), new Account(2 << 20)))
                    .hasMessage("full");
        }
    }

    private static byte[] parquet(CompressionCodecName codec, WriterVersion version) {
        return ParquetFiles.write(
                "optional binary name (STRING); repeated int32 e;",
                20,
                (group, row) -> group.append("name", "name " + row % 7)
                        .append("e", row * row)
                        .append("e", row % 3),
                writer -> writer.withCompressionCodec(codec)
                        .withWriterVersion(version)
                        .withDictionaryEncoding(version == WriterVersion.PARQUET_1_0)
                        .withPageWriteChecksumEnabled(false));
    }

    private static ArrowFiles arrow(CodecType codec) {
        return new ArrowFiles()
                .encoded("name", new ArrowType.Utf8(), List.of("a".repeat(99), "b"), 0, 1, null)
                .column(
                        field("e", new ArrowType.List(), field("item", FLOAT)),
                        Arrays.asList(Collections.nCopies(30, 1), null, Collections.nCopies(30, 2)))
                .codec(codec)
                .batchesOf(2);
    }
}
