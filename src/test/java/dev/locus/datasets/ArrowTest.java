package dev.locus.datasets;

import static dev.locus.datasets.ArrowFiles.DOUBLE;
import static dev.locus.datasets.ArrowFiles.FLOAT;
import static dev.locus.datasets.ArrowFiles.field;
import static dev.locus.datasets.Reads.assertReads;
import static dev.locus.datasets.Reads.ids;
import static dev.locus.datasets.Reads.options;
import static dev.locus.datasets.Reads.read;
import static dev.locus.datasets.Reads.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.apache.arrow.vector.compression.CompressionUtil.CodecType;
import org.apache.arrow.vector.types.DateUnit;
import org.apache.arrow.vector.types.FloatingPointPrecision;
import org.apache.arrow.vector.types.TimeUnit;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ArrowTest {
    @ParameterizedTest
    @CsvSource({"NO_COMPRESSION, false", "NO_COMPRESSION, true", "LZ4_FRAME, false", "ZSTD, true"})
    void everyCodecGivesWhatTheSameCsvGives(CodecType codec, boolean stream) {
        var random = new SplittableRandom(1);
        var csv = new StringBuilder("name,x,count\n");
        var names = new ArrayList<@Nullable String>();
        var xs = new ArrayList<@Nullable Double>();
        var counts = new ArrayList<Integer>();
        for (int row = 0; row < 700; row++) {
            names.add(random.nextInt(9) == 0 ? null : "Zürich " + row);
            xs.add((row > 100 && row < 200) || random.nextInt(9) == 0 ? null : random.nextGaussian());
            counts.add(random.nextInt(5));
            csv.append("%s,%s,%s\n"
                    .formatted(names.get(row), xs.get(row), counts.get(row))
                    .replace("null", ""));
        }
        byte[] file = new ArrowFiles()
                .column(field("name", new ArrowType.Utf8()), names)
                .column(field("x", DOUBLE), xs)
                .column(field("count", new ArrowType.Int(32, true)), counts)
                .codec(codec)
                .batchesOf(301)
                .write(stream);
        ReadOptions.Builder options = options().idColumn("name").weightColumn("count");

        Dataset expected = read(csv.toString(), options);
        Dataset dataset = read(file, options);

        assertThat(dataset.points().values()).isEqualTo(expected.points().values());
        assertThat(dataset.points().weights()).isEqualTo(expected.points().weights());
        assertThat(dataset.rowMap().dropped()).isEqualTo(expected.rowMap().dropped());
        assertThat(ids(dataset)).isEqualTo(ids(expected));
        assertThat(Objects.requireNonNull(dataset.preview()).format()).isEqualTo("arrow");
    }

    static Stream<Arguments> types() {
        String longText = "more than twelve bytes";
        return Stream.of(
                Arguments.of(new ArrowType.Int(8, false), 255, "255", null),
                Arguments.of(new ArrowType.Int(64, false), -1L, "18446744073709551615", null),
                Arguments.of(new ArrowType.FloatingPoint(FloatingPointPrecision.HALF), -1.5, "-1.5", null),
                Arguments.of(
                        new ArrowType.Decimal(30, 2, 128),
                        new BigDecimal("-12345678901234567890.10"),
                        "-12345678901234567890.10",
                        null),
                Arguments.of(new ArrowType.Utf8(), " 2.5 ", "2.5", null),
                Arguments.of(new ArrowType.LargeUtf8(), "ab", "ab", "text"),
                Arguments.of(new ArrowType.Utf8View(), "short", "short", "text"),
                Arguments.of(new ArrowType.Utf8View(), longText, longText, "text"),
                Arguments.of(new ArrowType.Binary(), "\0", "\\x00", "binary"),
                Arguments.of(new ArrowType.Bool(), true, "true", "booleans"),
                Arguments.of(new ArrowType.Date(DateUnit.DAY), 19_000, "2022-01-08", "dates"),
                Arguments.of(new ArrowType.Timestamp(TimeUnit.SECOND, "UTC"), 60, "1970-01-01T00:01:00Z", "dates"));
    }

    @ParameterizedTest
    @MethodSource("types")
    void everyTypeIsANumberOrIsLeftOut(ArrowType type, Object value, String text, @Nullable String reason) {
        byte[] file = new ArrowFiles()
                .column("x", FLOAT, 0.5, 1.5)
                .column("v", type, null, value)
                .file();
        Dataset dataset = read(file, options());

        assertThat(ids(read(file, options().idColumn("v")))).containsExactly("", text);
        if (reason == null) {
            assertThat(dataset.points().values()).containsExactly(1.5, Double.parseDouble(text));
        } else {
            assertThat(dataset.ignoredColumns()).containsExactly(new IgnoredColumn("v", reason));
        }
    }

    @Test
    void booleansThatAreListedAreOneAndZero() {
        byte[] file = new ArrowFiles()
                .column("b", new ArrowType.Bool(), true, false, true)
                .file();

        assertThat(read(file, options().columns("b")).points().floats()).containsExactly(1, 0, 1);
    }

    @Test
    void aDictionaryGivesItsEntriesWhichMayBeNull() {
        byte[] numbers = new ArrowFiles()
                .encoded("v", DOUBLE, Arrays.asList(1.5, null, 2.5), 2, 1, null, 0)
                .batchesOf(3)
                .file();
        byte[] texts = new ArrowFiles()
                .column("x", FLOAT, 1, 2, 3)
                .encoded("v", new ArrowType.Utf8(), Arrays.asList("a", null, "bc"), 2, 1, 0)
                .write(true);

        assertReads(read(numbers, options()), "v", "2.5 1.5", "Dropped 2 rows");
        assertThat(ids(read(texts, options().idColumn("v")))).containsExactly("bc", "", "a");
    }

    @Test
    void structsSpreadOutAndOtherNestingIsPassedOver() {
        var list = new ArrowType.List();
        byte[] file = new ArrowFiles()
                .column(
                        field("deep", list, field("item", list, field("item", FLOAT))),
                        Arrays.asList(List.of(List.of(1)), null, null))
                .column("nothing", new ArrowType.Null(), null, null, null)
                .column(
                        field("p", new ArrowType.Struct(), field("x", FLOAT), field("y", FLOAT)),
                        Arrays.asList(List.of(1, 2), null, List.of(3, 4)))
                .column("year", DOUBLE, 0.5, 1.5, 2.5)
                .metadata("pandas", "{\"index_columns\": [\"year\"]}")
                .file();
        Dataset dataset = read(file, options());

        assertReads(dataset, "p.x,p.y", "1 2 3 4", "Dropped 1 row");
        assertThat(dataset.ignoredColumns())
                .extracting(IgnoredColumn::reason)
                .containsExactly("nested values", "empty", "row index");
        assertThat(refusal(file, options().columns("deep"))).hasMessageContaining("\"deep\" holds nested values");
    }
}
