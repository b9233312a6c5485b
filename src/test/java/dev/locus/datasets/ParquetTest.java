package dev.locus.datasets;

import static dev.locus.datasets.Reads.assertReads;
import static dev.locus.datasets.Reads.ids;
import static dev.locus.datasets.Reads.options;
import static dev.locus.datasets.Reads.read;
import static dev.locus.datasets.Reads.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.datasets.DatasetException.Kind;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.apache.parquet.column.ParquetProperties.WriterVersion;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.api.Binary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParquetTest {
    private static final int ROWS = 1500;

    @ParameterizedTest
    @CsvSource({
        "UNCOMPRESSED, PARQUET_1_0, false, false",
        "SNAPPY, PARQUET_1_0, true, false",
        "GZIP, PARQUET_2_0, true, false",
        "ZSTD, PARQUET_2_0, false, false",
        "LZ4_RAW, PARQUET_2_0, false, true",
        "LZ4, PARQUET_1_0, false, true"
    })
    void everyCodecAndEncodingGivesWhatTheSameCsvGives(
            CompressionCodecName codec, WriterVersion version, boolean dictionaries, boolean split) {
        var random = new SplittableRandom(1);
        var csv = new StringBuilder("name,small,large,x,price,open\n");
        byte[] file = ParquetFiles.write(
                "required binary name (STRING); optional int32 small; required int64 large; optional double x;"
                        + " required fixed_len_byte_array(4) price (DECIMAL(9,2)); required boolean open;",
                ROWS,
                (group, row) -> {
                    String name = "Zürich " + row / 7;
                    int small = random.nextInt(-9, 9);
                    long large = random.nextLong() >> (row / 20 % 64);
                    double x = random.nextGaussian();
                    int cents = random.nextInt(-50, 50);
                    boolean open = row > 900 || random.nextBoolean();
                    boolean gap = (row > 300 && row < 600) || random.nextInt(9) == 0;
                    group.append("name", name).append("large", large).append("open", open);
                    group.append(
                            "price",
                            Binary.fromConstantByteArray(
                                    ByteBuffer.allocate(4).putInt(cents).array()));
                    if (!gap) {
                        group.append("small", small).append("x", x);
                    }
                    csv.append("%s,%s,%s,%s,%s,%s\n"
                            .formatted(
                                    name, gap ? "" : small, large, gap ? "" : x, BigDecimal.valueOf(cents, 2), open));
                },
                writer -> writer.withCompressionCodec(codec)
                        .withWriterVersion(version)
                        .withDictionaryEncoding(dictionaries)
                        .withByteStreamSplitEncoding(split)
                        .withPageRowCountLimit(100)
                        .withRowGroupRowCountLimit(700));

        for (String missing : List.of("drop", "mean")) {
            ReadOptions.Builder options =
                    options().idColumn("name").openColumn("open").missing(missing);
            Dataset expected = read(csv.toString(), options);
            Dataset dataset = read(file, options);

            assertThat(dataset.columns()).containsExactly("small", "large", "x", "price");
            assertThat(dataset.points().values()).isEqualTo(expected.points().values());
            assertThat(dataset.rowMap().dropped()).isEqualTo(expected.rowMap().dropped());
            assertThat(dataset.siting().open()).isEqualTo(expected.siting().open());
            assertThat(ids(dataset)).isEqualTo(ids(expected));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            int32 v (INTEGER(8,true))          | -128                | -128                        | true
            int32 v (INTEGER(16,false))        | 65535               | 65535                       | true
            int32 v (INTEGER(32,false))        | -1                  | 4294967295                  | false
            int64 v (INTEGER(64,false))        | -1                  | 18446744073709551615        | false
            int64 v                            | 9007199254740993    | 9007199254740993            | false
            int32 v (DECIMAL(9,3))             | -1250               | -1.250                      | false
            int64 v (DECIMAL(18,17))           | 123456789012345678  | 1.23456789012345678         | false
            binary v (DECIMAL(30,2))           | ff0000000000000000  | -184467440737095516.16      | false
            fixed_len_byte_array(2) v (FLOAT16)| 00be                | -1.5                        | true
            """)
    void numbersOfEveryTypeKeepTheirDigitsAsIds(String field, String stored, String text, boolean floats) {
        Dataset dataset = read(oneValue(field, stored), options().columns("v").idColumn("v"));

        assertThat(dataset.points().values()).containsExactly(Double.parseDouble(text));
        assertThat(dataset.points().floats() != null).isEqualTo(floats);
        assertThat(ids(dataset)).containsExactly(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            int32 v (DATE)                    | -1                               | 1969-12-31                           | dates
            int32 v (TIME(MILLIS,true))       | 3723500                          | 01:02:03.500                         | dates
            int64 v (TIMESTAMP(MICROS,true))  | 1700000000000001                 | 2023-11-14T22:13:20.000001Z          | dates
            int64 v (TIMESTAMP(MILLIS,false)) | -1                               | 1969-12-31T23:59:59.999              | dates
            int96 v                           | 00ca9a3b000000008d3d2500         | 1970-01-02T00:00:01                  | dates
            binary v                          | 00ff                             | \\x00ff                              | binary
            binary v                          | 6162                             | ab                                   | binary
            fixed_len_byte_array(16) v (UUID) | 00112233445566778899aabbccddeeff | 00112233-4455-6677-8899-aabbccddeeff | identifier
            """)
    void otherTypesAreLeftOutAndServeAsIds(String field, String stored, String text, String reason) {
        byte[] file = oneValue(field, stored);

        assertThat(read(file, options()).ignoredColumns()).containsExactly(new IgnoredColumn("v", reason));
        assertThat(ids(read(file, options().idColumn("v")))).containsExactly(text);
        assertThat(refusal(file, options().columns("v"))).hasMessageContaining("not a finite number");
    }

    @Test
    void structsSpreadOutAndOldListsAreLists() {
        byte[] file = ParquetFiles.write(
                "optional group place { required double lat; optional double lon; } repeated int32 bare;"
                        + " required group old (LIST) { repeated float array; }"
                        + " optional group tags (MAP) { repeated group key_value { required int32 key; } }",
                3,
                (group, row) -> {
                    if (row != 1) {
                        group.addGroup("place").append("lat", 1.5 * row).append("lon", 200.0);
                    }
                    group.append("bare", row).append("bare", 7);
                    group.addGroup("old").append("array", 0.5f * row);
                });

        assertReads(
                read(file, options().geographic(true)),
                "place.lat,place.lon",
                "0 -160 3 -160",
                "0 to 360; Dropped 1 row");
        assertReads(read(file, options().columns("old,bare")), "old[0],bare[0],bare[1]", "0 0 7 0.5 1 7 1 2 7", null);
        assertThat(refusal(file, options().columns("tags"))).hasMessageContaining("\"tags\" holds nested values");
    }

    @Test
    void theIndexOfPandasIsLeftOut() {
        byte[] file = ParquetFiles.write(
                "required double x; required double year; required double __index_level_1__;",
                1,
                (group, row) -> group.append("x", 1.5).append("year", 2.5).append("__index_level_1__", 3.5),
                writer -> writer.withExtraMetaData(
                        Map.of("pandas", "{\"columns\": [{}], \"index_columns\": [\"year\"]}")));

        assertReads(read(file, options()), "x", "1.5", null);
        assertReads(read(file, options().columns("year")), "year", "2.5", null);
    }

    @Test
    void aLongTextMattersOnlyInAColumnThatIsUsed() {
        byte[] file = ParquetFiles.write(
                "required binary text (STRING); required float x;",
                1,
                (group, row) -> group.append("text", "a".repeat(200_000)).append("x", 2f));

        assertReads(read(file, options()), "x", "2", null);
        assertThat(refusal(file, options().idColumn("text")).kind()).isEqualTo(Kind.TOO_LARGE);
    }

    @Test
    void anotherCodecIsNamed() {
        byte[] file = ParquetFiles.write(
                "required float x;",
                1,
                (group, row) -> group.append("x", 2f),
                writer -> writer.withCompressionCodec(CompressionCodecName.BROTLI));

        assertThat(refusal(file, options()))
                .hasMessageContaining("BROTLI")
                .extracting("kind")
                .isEqualTo(Kind.UNSUPPORTED);
    }

    private static byte[] oneValue(String field, String stored) {
        return ParquetFiles.write("required double x; required " + field + ";", 1, (group, row) -> {
            group.append("x", 0.5);
            append(group, field, stored);
        });
    }

    private static void append(Group group, String field, String stored) {
        if (field.startsWith("int32")) {
            group.append("v", Integer.parseInt(stored));
        } else if (field.startsWith("int64")) {
            group.append("v", Long.parseLong(stored));
        } else {
            group.append("v", Binary.fromConstantByteArray(HexFormat.of().parseHex(stored)));
        }
    }
}
