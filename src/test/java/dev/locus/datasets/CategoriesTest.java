package dev.locus.datasets;

import static dev.locus.datasets.Reads.assertReads;
import static dev.locus.datasets.Reads.bytes;
import static dev.locus.datasets.Reads.options;
import static dev.locus.datasets.Reads.read;
import static dev.locus.datasets.Reads.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Named.named;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CategoriesTest {
    private static final List<String> PLANS = List.of("monthly", "annual", "monthly");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            plan,x¶b,1¶a,2¶b,3                 | plan   |        | x,plan=a,plan=b              | 1 0 1 2 1 0 3 0 1   |
            p,q¶b,u¶a,u¶b,v                    | 2,P    |        | p=a,p=b,q=u,q=v              | 0 1 1 0 1 0 1 0 0 1 0 1 |
            plan¶b¶a                           | plan   |        | plan=a,plan=b                | 0 1 1 0             |
            x,y,plan¶1,5,a¶2,6,b               | plan   | plan,y | y,plan=a,plan=b              | 5 1 0 6 0 1         |
            x,plan¶1,a¶2,b                     | plan   | plan   | plan=a,plan=b                | 1 0 0 1             |
            x,stars¶1,10¶2,2.0¶3,2¶4,10.00     | stars  |        | x,stars=2,stars=10           | 1 0 1 2 1 0 3 1 0 4 0 1 |
            x,zip¶1,007¶2,7                    | zip    |        | x,zip=007,zip=7              | 1 1 0 2 0 1         |
            x,region¶1,NA¶2,EU¶3,None          | region |        | x,region=EU,region=NA,region=None | 1 0 1 0 2 1 0 0 3 0 0 1 |
            x,c¶1,"New  York "¶2, New York     | c      |        | x,c=New York                 | 1 1 2 1             |
            x,ok¶1,TRUE¶2,true¶3,False         | ok     |        | x,ok=False,ok=TRUE           | 1 0 1 2 0 1 3 1 0   |
            x,c¶1,a¶2,A                        | c      |        | x,c=A,c=a                    | 1 0 1 2 1 0         | count as two
            x,c¶1,a¶2,¶,b¶4,a                  | c      |        | x,c=a                        | 1 1 4 1             | Dropped 2 rows
            c,x¶a,1¶b,2¶Total,3                | c      | x      | x,c=a,c=b                    | 1 1 0 2 0 1         | totals
            p,q¶"1 m, 2 g",u¶b,v¶"1 m, 2 g",u | p,q | | p=1 m, 2 g,p=b,q=u,q=v | 1 0 1 0 0 1 0 1 1 0 1 0 |
            ¶# By: us¶Plans, all¶p,q¶a,u¶b,u | p,q | | p=a,p=b,q=u | 1 0 1 0 1 1 | Skipped 2 lines
            3,x,y¶a,1,7¶b,2,8                  | 3      | x      | x,3=a,3=b                    | 1 1 0 2 0 1         |
            """)
    void eachValueBecomesAnAxis(
            String file,
            String categorical,
            @Nullable String columns,
            String names,
            String values,
            @Nullable String warnings) {
        assertReads(read(file, options().categoricalColumns(categorical).columns(columns)), names, values, warnings);
    }

    static Stream<Named<byte[]>> formats() {
        return Stream.of(
                named("CSV", bytes("plan;x¶monthly;1¶annual;2¶monthly;3¶;4")),
                named("JSON", bytes("""
                        [{"plan":"monthly","x":1},{"plan":"annual","x":2},{"plan":"monthly","x":3},{"plan":NaN,"x":4}]""")),
                named(
                        "ARFF",
                        bytes("@relation r¶@attribute plan {monthly,annual}¶@attribute x numeric¶@data¶"
                                + "{1 1}¶annual,2¶monthly,3¶?,4")),
                named("xlsx", Writers.xlsx(book -> {
                    var sheet = book.newWorksheet("s");
                    sheet.value(0, 0, "plan");
                    sheet.value(0, 1, "x");
                    for (int row = 1; row <= 4; row++) {
                        sheet.value(row, 0, row < 4 ? PLANS.get(row - 1) : "");
                        sheet.value(row, 1, row);
                    }
                })),
                named(
                        "Parquet",
                        ParquetFiles.write("optional binary plan (STRING); required double x;", 4, (row, index) -> {
                            row.append("x", index + 1.0);
                            if (index < 3) {
                                row.append("plan", PLANS.get(index));
                            }
                        })),
                named(
                        "Arrow",
                        new ArrowFiles()
                                .encoded(
                                        "plan",
                                        new ArrowType.Utf8(),
                                        List.of("unused", "monthly", "annual"),
                                        1,
                                        2,
                                        1,
                                        null)
                                .column("x", ArrowFiles.DOUBLE, 1.0, 2.0, 3.0, 4.0)
                                .file()));
    }

    @ParameterizedTest
    @MethodSource("formats")
    void everyFormatGivesTheSamePoints(byte[] file) {
        Dataset dataset = read(file, options().categoricalColumns("plan"));

        assertReads(dataset, "x,plan=annual,plan=monthly", "1 0 1 2 1 0 3 0 1", "Dropped 1 row");
        assertThat(dataset.categories()).containsExactly(new Category("plan", List.of("annual", "monthly"), 1));
        assertThat(dataset.ignoredColumns()).isEmpty();
        assertThat(refusal(file, options().categoricalColumns("1").missing("error")))
                .hasMessageContaining("column 1 (\"plan\"), the value is missing");
    }

    @Test
    void binaryNumbersAndBooleansAreLabelsAndFloatsStayFloats() {
        byte[] file = ParquetFiles.write(
                "required float x; required float dose; required boolean ok; required int64 code;",
                2,
                (row, index) -> row.append("x", (float) index)
                        .append("dose", index == 0 ? 0.1f : 2f)
                        .append("ok", index == 0)
                        .append("code", Long.MAX_VALUE - index));

        Dataset dataset = read(file, options().categoricalColumns("dose,ok,code"));

        assertThat(dataset.categories())
                .extracting(Category::values)
                .containsExactly(
                        List.of("0.1", "2"),
                        List.of("false", "true"),
                        List.of("9223372036854775806", "9223372036854775807"));
        assertThat(dataset.points().floats()).containsExactly(0, 1, 0, 0, 1, 0, 1, 1, 0, 1, 1, 0, 1, 0);
        assertReads(
                read(Writers.npy(2, 5, 0.5, 3, 1.5, Double.NaN, 9), options().categoricalColumns("1")),
                "column2,column1=3,column1=5",
                "0.5 0 1 1.5 1 0",
                "Dropped 1 row");
    }

    @Test
    void theMeanOfACategoryIsItsShares() {
        Dataset dataset =
                read("x,c¶1,a¶2,b¶3,¶4,b¶,b", options().categoricalColumns("c").missing("mean"));

        assertReads(dataset, "x,c=a,c=b", "1 1 0 2 0 1 3 0.25 0.75 4 0 1 2.5 0 1", "2 missing values");
        assertThat(dataset.table().cell(2, 1)).isEmpty();
    }

    @Test
    void thePreviewShowsTheAxesOfDroppedRowsToo() {
        Preview preview = Objects.requireNonNull(
                read("x,c¶1,a¶,b¶3,¶4,b", options().categoricalColumns("c")).preview());

        assertThat(preview.rows())
                .extracting(row -> row.values().toString())
                .containsExactly("[1.0, 1.0, 0.0]", "[null, 0.0, 1.0]", "[3.0, null, null]", "[4.0, 0.0, 1.0]");
    }

    @Test
    void rowsAreTwoApartForEachCategoryInWhichTheyDiffer() {
        var random = new Random(1);
        List<String> words = List.of("red", "NA", "3", "blue sky", "é");
        for (int trial = 0; trial < 100; trial++) {
            int width = 1 + random.nextInt(4);
            var rows = new ArrayList<List<String>>();
            for (int row = 2 + random.nextInt(12); row > 0; row--) {
                rows.add(
                        random.ints(width, 0, words.size()).mapToObj(words::get).toList());
            }
            String header = String.join(",", List.of("p", "q", "r", "s").subList(0, width));
            String file =
                    rows.stream().map(row -> String.join(",", row)).collect(Collectors.joining("¶", header + "¶", ""));

            Dataset dataset = read(file, options().categoricalColumns(header));

            assertThat(dataset.points().size()).as(file).isEqualTo(rows.size());
            for (int row = 1; row < rows.size(); row++) {
                List<String> other = rows.get(row);
                long differing = IntStream.range(0, width)
                        .filter(column -> !other.get(column).equals(rows.get(0).get(column)))
                        .count();
                assertThat(dataset.points().squaredDistance(0, dataset.points(), row))
                        .as(file)
                        .isEqualTo(2.0 * differing);
            }
        }
    }

    @Test
    void tooManyValuesAreRefusedBeforeTheFileHasBeenRead() {
        var account = new Account(Long.MAX_VALUE);
        byte[] file = bytes(names(400_000));

        assertThat(read(names(Category.MOST_VALUES), options().categoricalColumns("name"))
                        .columns())
                .hasSize(1 + Category.MOST_VALUES);
        assertThatThrownBy(() -> read(file, options().categoricalColumns("name").delimiter(","), account))
                .hasMessageContaining("Column \"name\" has more than 256 distinct values");
        assertThat(account.peak()).isLessThan(file.length / 2);
        assertThat(account.held()).isZero();
    }

    @Test
    void conflictsAreRefusedByName() {
        String file = "x,c,e,c=a¶1,a,,5¶2,b,,6";

        assertThat(refusal(file, options().categoricalColumns("x").weightColumn("x")))
                .hasMessageContaining("\"x\" is the weightColumn");
        assertThat(refusal(file, options().categoricalColumns("c").idColumn("2")))
                .hasMessageContaining("\"c\" is the idColumn");
        assertThat(refusal(file, options().categoricalColumns("x").loadColumn("x")))
                .hasMessageContaining("\"x\" is the loadColumn");
        assertThat(refusal(file, options().categoricalColumns("c,2"))).hasMessageContaining("lists \"c\" twice");
        assertThat(refusal(file, options().categoricalColumns("d")).parameter()).isEqualTo("categoricalColumns");
        assertThat(refusal(file, options().categoricalColumns("c"))).hasMessageContaining("the column \"c=a\"");
        assertThat(refusal(file, options().categoricalColumns("e"))).hasMessageContaining("\"e\" is empty");
        assertThat(refusal(file, options().categoricalColumns("c").geographic(true)))
                .hasMessageContaining("categoricalColumns cannot be clustered with geometry=geographic");
        assertThat(refusal("c¶" + "w".repeat(257), options().categoricalColumns("c")))
                .hasMessageContaining("more than 256 characters");
        assertThatThrownBy(() ->
                        read(bytes(names(9)), options().categoricalColumns("name"), new ReadLimits(999, 99, 9, 99)))
                .hasMessageContaining("would have 10 columns, and the limit is 9");
    }

    private static String names(int count) {
        return IntStream.range(0, count)
                .mapToObj(row -> "customer " + row + "," + row % 7)
                .collect(Collectors.joining("¶", "name,x¶", ""));
    }
}
