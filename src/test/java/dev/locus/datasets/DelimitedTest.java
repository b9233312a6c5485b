package dev.locus.datasets;

import static dev.locus.datasets.Reads.numbers;
import static dev.locus.datasets.Reads.options;
import static dev.locus.datasets.Reads.read;
import static dev.locus.datasets.Reads.refusal;
import static dev.locus.datasets.Reads.words;
import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.datasets.DatasetException.Kind;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DelimitedTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            1 => column1 => 1
            1,2 => column1 column2 => 1 2
            0,0¶0,1 => column1 column2 => 0 0 0 1
            a,1,2¶b,3,4 => column2 column3 => 1 2 3 4
            1,5;2,5¶3,5;4,5 => column1 column2 => 1.5 2.5 3.5 4.5
            1,5 2,5¶3,5 4,5 => column1 column2 => 1.5 2.5 3.5 4.5
            1→→2¶10→3¶5→→6 => column1 column2 => 1 2 10 3 5 6
            `  x    y¶ 1.5   2¶  3    4  ¶` => x y => 1.5 2 3 4
            city→x¶New York→4¶Los Angeles→5 => x => 4 5
            12 Main St Apt 4 B,5¶13 Elm St Apt 5 C,6 => column2 => 5 6
            tags,x¶1;2;3,5¶4;5;6,6 => x => 5 6
            x¶1,5¶2¶3,25 => x => 1.5 2 3.25
            sep=;¶x;y¶1;2 => x y => 1 2
            x,y,¶1,2,¶3,4 => x y => 1 2 3 4
            x,y¶1,2,¶3,4,¶,,¶ => x y => 1 2 3 4
            x,x,,X¶1,2,3,4 => x x_2 column3 X => 1 2 3 4
            `# x y¶1 2¶3 4` => x y => 1 2 3 4
            `# x,y¶1,2¶3,4` => x y => 1 2 3 4
            `#,x¶1,2.5¶2,3.5` => x => 2.5 3.5
            colour,x¶#ff0000,1¶#00ff00,2 => x => 1 2
            | x | y |¶|---|---|¶| 1 | 2 | => x y => 1 2
            [m],[s]¶1,2 => [m] [s] => 1 2
            n,x¶"a ""b"", c",1¶"d¶e",2¶5" disk,3¶"Big" Joe,4 => x => 1 2 3 4
            x,y¶"1,234",2¶"12,345,678",3 => x y => 1234 2 12345678 3
            x;y¶1,234;1.234¶0,5;1.234,5 => x y => 1.234 1234 0.5 1234.5
            x,y¶1.234,12.500¶2.000,3 => x y => 1.234 12.5 2 3
            """)
    void readsWithoutAWarning(String file, String columns, String values) {
        Dataset dataset = read(file);

        assertThat(dataset.columns()).isEqualTo(words(columns));
        assertThat(dataset.points().values()).containsExactly(numbers(values));
        assertThat(dataset.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            My title¶x,y¶1,2 => x y => 1 2 => My title
            My title¶¶1,2¶3,4 => column1 column2 => 1 2 3 4 => My title
            Title¶¶x¶1¶2 => x => 1 2 => Title
            Sales, north¶¶x¶1¶2¶3 => x => 1 2 3 => Sales, north
            Sales, north, 2024¶x;y¶1,5;2¶3;4 => x y => 1.5 2 3 4 => Sales
            Report of 2024¶x y¶1 2¶3 4 => x y => 1 2 3 4 => Report
            Year,2024¶name,x,y¶a,1,2¶b,3,4 => x y => 1 2 3 4 => Year
            Exported:,me¶x,y¶1,2¶3,4 => x y => 1 2 3 4 => Exported
            `# two words¶1 2 3¶4 5 6` => column1 column2 column3 => 1 2 3 4 5 6 => two words
            Size,,Mass¶x,y,z¶(m),(m),kg¶1,2,3¶4,5,6¶7,8,9 => x y z => 1 2 3 4 5 6 7 8 9 => Skipped 2 lines
            x y¶1 2¶# more¶3 4 => x y => 1 2 3 4 => Comment
            `x | y¶---+---¶ 1 | 2¶ 3 | 4¶(2 rows)` => x y => 1 2 3 4 => (2 rows)
            x,y¶1,2¶3,4¶,¶Source: a survey, => x y => 1 2 3 4 => Source
            x,y¶1,2¶,¶3,4 => x y => 1 2 3 4 => Empty rows
            x¶1¶¶2 => x => 1 2 => Empty rows
            x,y¶1,2¶3,4¶Total,6 => x y => 1 2 3 4 => totals
            n,x¶a,1¶b,3¶Average,2 => x => 1 3 => totals
            n,x¶Esso,1¶Shell,2¶Total,5 => x => 1 2 5 => read as data
            x¶1¶1¶1¶1¶1¶5 => x => 1 1 1 1 1 5 => looks like totals
            "x" "y"¶"1" 1.5 2¶"2" 3 4 => x y => 1.5 2 3 4 => one name short
            country,2019,2020¶A,1,2¶B,3,4 => 2019 2020 => 1 2 3 4 => header=false
            ,0,1¶0,1.5,2¶1,3.5,4 => 0 1 => 1.5 2 3.5 4 => header=false
            0,1,2,3¶5,1,0,2 => 0 1 2 3 => 5 1 0 2 => header=false
            0,1,2,3¶4,5,6,7 => column1 column2 column3 column4 => 0 1 2 3 4 5 6 7 => header=true
            0,1¶10,1 => column1 column2 => 0 1 10 1 => header=true
            x;y¶1.234;2¶2.345;3 => x y => 1.234 2 2.345 3 => decimal=comma
            p,q¶$1.50,(3)¶-$2.00,4- => p q => 1.5 -3 -2 -4 => without its unit
            p¶5%¶7.5% => p => 0.05 0.075 => percentages
            """)
    void saysWhatItAssumed(String file, String columns, String values, String warning) {
        Dataset dataset = read(file);

        assertThat(dataset.columns()).isEqualTo(words(columns));
        assertThat(dataset.points().values()).containsExactly(numbers(values));
        assertThat(dataset.warnings()).singleElement().asString().contains(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            x,y¶1,234,2¶12,3 => MALFORMED => 2 => 3 => 3 fields
            x,y,¶1,234,2,¶3,4, => MALFORMED => 2 => 4 => 4 fields
            x,y¶1,2¶3¶4,5 => MALFORMED => 3 => 2 => 1 field
            x,y¶1,2¶3,4¶5 => MALFORMED => 4 => 2 => 1 field
            x,y¶1,2¶note¶3,4 => MALFORMED => 3 => 2 => 1 field
            n,x¶"a,1¶b,2¶"c",3 => MALFORMED => 2 => 1 => quote
            n,x¶a,1¶b,"2 => MALFORMED => 3 => 2 => quote
            n,x¶"a¶b",1¶c,2¶d,oops => UNUSABLE => 5 => 2 => oops
            x,y¶abc,def¶4,5¶6,7 => UNUSABLE => 2 => 1 => abc
            1,abc¶4,5¶6,7 => UNUSABLE => 1 => 2 => header
            x,y¶1e999,2¶3,4 => UNUSABLE => 2 => 1 => finite
            x,y¶1,2¶inf,4 => UNUSABLE => 3 => 1 => finite
            x,y¶1,2¶#DIV/0!,4 => UNUSABLE => 3 => 1 => #DIV/0!
            x,y¶1,2¶3,4¶5k,6 => UNUSABLE => 4 => 1 => unit
            x;y¶1,234;2¶2,345;3 => UNUSABLE => 2 => 1 => decimal=comma
            x;y¶1.234;2,5¶2.345;3 => UNUSABLE => 2 => 1 => decimal=comma
            x;y¶1.5;2¶2,5;3 => UNUSABLE => 3 => 1 => another decimal mark
            x¶1,5¶2,5 => UNUSABLE => 2 => 1 => Set decimal
            x,y => UNUSABLE => 0 => 0 => no rows
            a,b¶c,d => UNUSABLE => 0 => 0 => no column of numbers
            """)
    void refusesAtThePlace(String file, Kind kind, int line, int column, String cause) {
        DatasetException refusal = refusal(file);

        assertThat(refusal).hasMessageContaining(cause);
        assertThat(refusal.kind()).isEqualTo(kind);
        assertThat(List.of(refusal.line(), refusal.column())).containsExactly(line, column);
    }

    @Test
    void optionsSettleWhatIsAmbiguous() {
        assertValues("x;y¶1,234;2", options().decimal("comma"), 1.234, 2);
        assertValues("x;y¶1,234;2", options().decimal("."), 1234, 2);
        assertValues("x;y¶1.234;2", options().decimal(","), 1234, 2);
        assertValues("x¶1,5¶2,5", options().decimal("comma"), 1.5, 2.5);
        assertValues("1,5¶2,5", options().decimal("comma"), 1.5, 2.5);
        assertValues("Title¶1,5¶2,5", options().delimiter("comma"), 1, 5, 2, 5);
        assertValues("1:2¶3:4", options().delimiter(":"), 1, 2, 3, 4);
        assertValues("7,8¶1,2", options().header(true), 1, 2);
        assertValues("2019,2020¶1,2", options().header(false), 2019, 2020, 1, 2);
        assertValues("An \"odd\r\n9,9\rx,y¶1,2", options().skipLines(2), 1, 2);
    }

    @Test
    void aGivenDecimalMarkIsEnforced() {
        assertThat(refusal("x;y¶1.5;2", options().decimal("comma")).parameter()).isEqualTo("decimal");
    }

    @Test
    void skippedLinesCountInPlaces() {
        assertThat(refusal("a¶sep=,¶x,y¶1,2¶3", options().skipLines(1)).line()).isEqualTo(5);
    }

    @Test
    void decodesLegacyText() {
        byte[] western = "Größe,€\n1,2".getBytes(Charset.forName("windows-1252"));
        byte[] cyrillic = "вес,рост\n1,2".getBytes(Charset.forName("windows-1251"));

        assertThat(read(western, options()).columns()).containsExactly("Größe", "€");
        assertThat(read(western, options()).warnings())
                .singleElement()
                .asString()
                .contains("encoding");
        assertThat(read(cyrillic, options().encoding("cp1251")).columns()).containsExactly("вес", "рост");
        assertThat(refusal(cyrillic, options().encoding("us-ascii")).parameter())
                .isEqualTo("encoding");
    }

    @Test
    void readsTheExampleAsItIs() throws IOException {
        Dataset cities = read(
                Files.readAllBytes(Path.of("examples/cities.csv")),
                options().geographic(true).weightColumn("population").idColumn("name"));

        assertThat(cities.points().size()).isEqualTo(3000);
        assertThat(cities.points().row(0)).containsExactly(31.22222, 121.45806);
        assertThat(cities.points().weight(0)).isEqualTo(22_315_474);
        assertThat(IntStream.range(0, 3000).mapToObj(Objects.requireNonNull(cities.ids())::get))
                .contains("Windhoek", "Washington, D.C.");
        assertThat(cities.warnings()).isEmpty();
    }

    private static void assertValues(String file, ReadOptions.Builder options, double... values) {
        assertThat(read(file, options).points().values()).containsExactly(values);
    }
}
