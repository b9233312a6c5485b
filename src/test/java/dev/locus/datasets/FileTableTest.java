package dev.locus.datasets;

import static dev.locus.datasets.Reads.bytes;
import static dev.locus.datasets.Reads.options;
import static dev.locus.datasets.Reads.read;
import static dev.locus.datasets.Reads.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.parquet.example.data.Group;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileTableTest {
    private static final String SHOP = "spend;code;name;w;note¶1,50;007;Ann;2; =1+1 ¶n/a;008;Bo;1;é¶2,25;009;Cy;3;";

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
                   !       ! drop ! spend|name¶1.5|Ann¶n/a|Bo¶2.25|Cy
                   !       ! mean ! spend|name¶1.5|Ann¶n/a|Bo¶2.25|Cy
            2      !       ! drop ! spend|code|name¶1,50|007|Ann¶n/a|008|Bo¶2,25|009|Cy
            W,note ! spend ! mean ! spend|name|w|note¶1,50|Ann|2| =1+1 ¶n/a|Bo|1|é¶2,25|Cy|3|
            *      ! spend ! drop ! spend|code|name|w|note¶1,50|007|Ann|2| =1+1 ¶n/a|008|Bo|1|é¶2,25|009|Cy|3|
            """)
    void theTableHasTheIdTheClusteredAndTheKeptColumns(
            @Nullable String keep, @Nullable String columns, String missing, String table) {
        var options =
                options().idColumn("name").weightColumn("w").columns(columns).missing(missing);

        assertThat(lines(read(SHOP, options.keepColumns(keep)))).containsExactly(table.split("¶"));
    }

    @Test
    void columnsSayWhatTheyAre() {
        FileTable table = read(
                        "id,x,w,zip,load,plan,size,¶a,1,2,007,5,p,XL,¶b,2,1,008,NA,q,2,",
                        options()
                                .idColumn("id")
                                .columns("x")
                                .weightColumn("w")
                                .costColumn("load")
                                .categoricalColumns("plan")
                                .keepColumns("*"))
                .table();

        assertThat(table.columns())
                .extracting(column -> column.role() + " " + column.text())
                .containsExactly(
                        "ID true",
                        "NUMBER false",
                        "WEIGHT false",
                        "KEPT true",
                        "KEPT false",
                        "CATEGORY true",
                        "KEPT true");
        assertThat(table.number(0, 4)).isEqualTo(5);
        assertThat(table.number(1, 4)).isNaN();
        assertThat(table.isAscii()).isTrue();
        assertThat(read(SHOP, options().keepColumns("note")).table().isAscii()).isFalse();
    }

    @Test
    void withoutTheOptionOnlyWhatThePointsLackIsStored() {
        assertThat(read("id,x,y¶a,1,2¶b,3,4", options().idColumn("id")).fileColumns())
                .isEmpty();
        assertThat(lines(read("x,y¶1e-5,2e30¶,0.1¶7,-¶3,4", options().columns("y,x"))))
                .containsExactly("x|y", "0.00001|2E30", "|0.1", "7|-", "3|4");
        assertThat(lines(read("x,y¶1,2¶,4¶3,6", options().missing("mean")))).containsExactly("x|y", "1|2", "|4", "3|6");
        assertThat(lines(read("x,y¶1,2¶3,4¶Total,6"))).containsExactly("x|y", "1|2", "3|4", "Total|6");
    }

    @Test
    void vectorsAndPointsComeBackAsTheFileHadThem() {
        String file = "v,geom,t¶[1.0 2 3],POINT (10 50),a¶[4 5 6],POINT (11 51),b";

        assertThat(lines(read(file, options().columns("v")))).containsExactly("v", "[1,2,3]", "[4,5,6]");
        assertThat(lines(read(file, options().columns("v[2]")))).containsExactly("v[2]", "3", "6");
        assertThat(lines(read(file, options().geographic(true))))
                .containsExactly("geom.lon|geom.lat", "10|50", "11|51");
        assertThat(lines(read(file, options().columns("v").keepColumns("geom"))))
                .containsExactly("v|geom", "[1.0 2 3]|POINT (10 50)", "[4 5 6]|POINT (11 51)");
    }

    @Test
    void anyCsvComesBackAsItWasWrittenAndKeepingChangesNoPoint() {
        var random = new Random(2);
        List<String> numbers = List.of("1.50", "-0", "3e2", " 4", "", "NA", "+7", "12");
        List<String> texts = List.of("007", "a,b", "say \"hi\"", " padded ", "two\nlines", "", "n/a", "日本", "\t=A1");
        var file = new StringBuilder("n,x,note\n");
        var expected = new ArrayList<>(List.of("n|x|note"));
        for (int row = 0; row < 3000; row++) {
            String number = numbers.get(random.nextInt(numbers.size()));
            String text = texts.get(random.nextInt(texts.size()));
            file.append(row % 9 + "," + number + ",\"" + text.replace("\"", "\"\"") + "\"\n");
            expected.add(row % 9 + "|" + number + "|" + text);
        }

        Dataset kept = read(file.toString(), options().keepColumns("*"));

        assertThat(lines(kept)).isEqualTo(expected);
        assertThat(kept)
                .usingRecursiveComparison()
                .ignoringFields("fileColumns")
                .isEqualTo(read(file.toString()));
    }

    @Test
    void jsonArffAndTsplibKeepTheirCells() {
        String json = """
                [{"x": 1.10, "tags": ["a", " b"], "ok": true}, {"x": null, "ok": false}, {"x": 2, "late": 5E1}]""";
        String tsplib = "NAME: t¶TYPE: CVRP¶NODE_COORD_SECTION¶1 0.50 0¶2 3 4¶DEMAND_SECTION¶2 7¶1 0¶EOF";

        assertThat(lines(read(json, options().columns("x").keepColumns("tags,ok,late"))))
                .containsExactly("x|tags[0]|tags[1]|ok|late", "1.10|a| b|true|", "|||false|", "2||||5E1");
        assertThat(lines(read(
                        "@relation r¶@attribute x real¶@attribute s string¶@data¶1.0,'a b'¶?,c",
                        options().keepColumns("s"))))
                .containsExactly("x|s", "1.0|a b", "?|c");
        assertThat(lines(read(tsplib, options().columns("x,y").keepColumns("*"))))
                .containsExactly("node|x|y|demand", "1|0.50|0|0", "2|3|4|7");
    }

    @Test
    void aSheetsCellsComeBackAsPeopleSeeThem() {
        List<String> formats = List.of("General", "yyyy-mm-dd", "d/m/yy h:mm", "[h]:mm", "00000", "General");
        byte[] file = Writers.xlsx(book -> {
            var sheet = book.newWorksheet("s");
            for (int column = 0; column < formats.size(); column++) {
                sheet.value(0, column, "abcdef".substring(column, column + 1));
                sheet.style(1, column).format(formats.get(column)).set();
            }
            sheet.value(1, 0, 0.00001);
            sheet.value(1, 1, LocalDateTime.of(2024, 3, 1, 0, 0));
            sheet.value(1, 2, LocalDateTime.of(2024, 3, 1, 9, 30));
            sheet.value(1, 3, 1.5);
            sheet.value(1, 4, 1234);
            sheet.value(1, 5, true);
        });

        assertThat(lines(read(file, options().keepColumns("*"))))
                .containsExactly("a|b|c|d|e|f", "0.00001|2024-03-01|2024-03-01 09:30|36:00:00|01234|TRUE");
    }

    @Test
    void typedColumnsComeBackWithEveryDigit() {
        byte[] file = ParquetFiles.write("""
                optional double x; required float f; required int64 big; required int32 price (DECIMAL(9,2));
                required int32 day (DATE); required boolean ok; repeated binary tags (STRING);""", 2, (row, index) -> {
            row.append("f", index == 0 ? 0.1f : Float.POSITIVE_INFINITY)
                    .append("big", Long.MAX_VALUE)
                    .append("price", 150)
                    .append("day", index)
                    .append("ok", index == 0);
            if (index == 0) {
                row.append("x", 0.25);
            }
        });

        Dataset dataset = read(file, options().columns("x").keepColumns("*"));

        assertThat(lines(dataset))
                .containsExactly(
                        "x|f|big|price|day|ok",
                        "0.25|0.1|9223372036854775807|1.50|1970-01-01|true",
                        "|Infinity|9223372036854775807|1.50|1970-01-02|false");
        assertThat(dataset.warnings()).anyMatch(warning -> warning.contains("\"tags\" was not kept"));
        assertThat(refusal(file, options().columns("x").keepColumns("tags")))
                .hasMessageContaining("\"tags\" holds lists of other values than numbers, which cannot be kept");
    }

    @Test
    void aListNeverBecomesText() {
        int rows = 200;
        int width = 768;
        byte[] file = ParquetFiles.write("required float x; repeated float v;", rows, (Group row, Integer index) -> {
            row.append("x", (float) index);
            for (int part = 0; part < width && index != 1; part++) {
                row.append("v", part + 0.1f);
            }
        });
        String vector =
                IntStream.range(0, width).mapToObj(part -> part + ".1").collect(Collectors.joining(",", "[", "]"));

        for (String clustered : List.of("v", "x")) {
            Dataset dataset = read(file, options().columns(clustered).keepColumns("*"));

            assertThat(lines(dataset).subList(0, 4)).containsExactly("x|v", "0|" + vector, "1|", "2|" + vector);
            assertThat(dataset.bytes()).isBetween(4L * (rows - 1) * width, 5L * rows * width);
        }
    }

    @Test
    void keptTextIsCountedAndCompact() throws IOException {
        int rows = 20_000;
        byte[] file = bytes("x,note¶" + ("1," + "n".repeat(100) + "¶").repeat(rows));
        var plain = new Account(Long.MAX_VALUE);
        var kept = new Account(Long.MAX_VALUE);

        read(file, options(), plain);
        Dataset dataset = read(file, options().keepColumns("note"), kept);

        assertThat(kept.held()).isEqualTo(dataset.bytes());
        assertThat(kept.held() - plain.held()).isBetween(109L * rows, 110L * rows);
        assertThatThrownBy(() -> read(file, options().keepColumns("note"), new Account(100L * rows)))
                .hasMessage("full");
    }

    @Test
    void aShortWideTableTakesLittleMemory() throws IOException {
        var account = new Account(Long.MAX_VALUE);
        IntFunction<String> row = first ->
                IntStream.range(0, 4000).mapToObj(column -> first + ".5").collect(Collectors.joining(",", "", "¶"));

        read(bytes(row.apply(1) + row.apply(2)), options().keepColumns("*"), account);

        assertThat(account.peak()).isLessThan(20 << 20);
    }

    /** The header and the rows, with bars between the cells. */
    static List<String> lines(Dataset dataset) {
        FileTable table = dataset.table();
        return IntStream.range(-1, table.rows())
                .mapToObj(row -> IntStream.range(0, table.columns().size())
                        .mapToObj(
                                column -> row < 0 ? table.columns().get(column).name() : table.cell(row, column))
                        .collect(Collectors.joining("|")))
                .toList();
    }
}
