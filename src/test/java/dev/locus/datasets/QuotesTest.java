package dev.locus.datasets;

import static dev.locus.datasets.Reads.assertReads;
import static dev.locus.datasets.Reads.options;
import static dev.locus.datasets.Reads.read;
import static dev.locus.datasets.Reads.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuotesTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            the 1 2¶" 3 4¶of 5 6¶" 7 8¶and 9 10 => column2,column3 => 1 2 3 4 5 6 7 8 9 10 => line 2 was read as a character
            title→a→b¶"Open→1→2¶plain→3→4¶size 12"→5→6¶last→7→8 => a,b => 1 2 3 4 5 6 7 8 => as a character
            title→a¶"Open→1¶1984→3¶"Other→5 => a => 1 3 5 => as a character; "title" was left out
            a,b,note¶1,2,"¶3,4,same¶5,6,"¶7,8,end => a,b => 1 2 3 4 5 6 7 8 => as a character
            note,a,b¶"(1) open,1,2¶plain,3,4¶size 12",5,6¶last,7,8 => a,b => 1 2 3 4 5 6 7 8 => as a character
            note,a,b¶"open,1,2¶p,,¶q,NA,NA¶r,,¶size 12",5,6¶last,7,8 => a,b => 1 2 5 6 7 8 => as a character; Dropped 3 rows
            a→b→note¶1→2→"one¶two"¶3→4→x => a,b => 1 2 3 4 =>\s
            address,x¶"Main St,5¶Town",7¶Elm St,8 => x => 7 8 => look like rows
            id,address,x¶1,"Main St, 5¶Town, ST",7¶2,Elm St,8 => x => 7 8 =>\s
            """)
    void rowsNeverVanishBetweenStrayQuotes(String file, String columns, String values, @Nullable String warnings) {
        assertReads(read(file), columns, values, warnings);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            address,x,y¶A,1,2¶B,3,4¶"Acme, Dock Rd, 12, 3¶Leeds, UK",5,6¶C,7,8 => 1 2 3 4 5 6 7 8
            t,x,y¶k,1,2¶"Dear Sir,,¶thanks",5,6¶z,3,4 => 1 2 5 6 3 4
            t,x,y¶k,1,2¶"a,,¶b,,¶c",5,6¶z,3,4 => 1 2 5 6 3 4
            t,x,y¶k,1,2¶"a,b,1,1¶d,e,2,2¶g,h",5,6 => 1 2 5 6
            "Acme, Dock Rd, 12, 3¶Leeds, UK",5,6¶C,7,8¶D,1,2 => 5 6 7 8 1 2
            """)
    void aQuotedCellThatFitsTheTableStaysOneCell(String file, String values) {
        Dataset dataset = read(file, options().columns("2,3"));

        assertThat(dataset.points().values()).containsExactly(Reads.numbers(values));
        assertThat(dataset.warnings()).noneMatch(warning -> warning.contains("quote"));
    }

    @Test
    void aDoubtfulQuoteNamesTheOptionThatMakesItACharacter() {
        String file = "size,x¶\"12,5¶14\",7¶16,8";

        assertReads(read(file, options().columns("x")), "x", "7 8", "quote=none");
        assertReads(read(file, options().columns("x").quote("NONE")), "x", "5 7 8", null);
    }

    @Test
    void quoteIsRefusedWhereItMeansNothing() {
        assertThat(refusal("[[1, 2]]", options().quote("none")).parameter()).isEqualTo("quote");
        assertThatThrownBy(() -> options().quote("single")).hasMessage("quote must be double or none.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n"})
    void strayQuotesAreFoundAnywhereInALongFile(String lineEnd) {
        var random = new Random(1);
        String file = IntStream.range(0, 30_000)
                .mapToObj(row ->
                        (row > 300 && row < 9000 && random.nextInt(40) == 0 ? "\"" : "word") + "→" + (row + 5) + "→0.5")
                .collect(Collectors.joining(lineEnd, "word→x→y" + lineEnd, ""));
        Dataset dataset = read(file, options().columns("x"));

        assertThat(dataset.points().values())
                .isEqualTo(IntStream.range(5, 30_005).asDoubleStream().toArray());
        assertThat(dataset.rowMap().lineOf(29_999)).isEqualTo(30_001);
    }

    @ParameterizedTest
    @ValueSource(strings = {",", "→", " "})
    void strayQuotesAreFoundAfterManyTrueCellsOfSeveralLines(String delimiter) {
        String file = "note,a,b¶" + "\"Main,5,6¶in,town,7\",1,2¶".repeat(300) + "\"open,3,4¶plain,5,6¶12\",7,8¶";
        Dataset dataset =
                read(file.replace(",", delimiter), options().columns("a").delimiter(delimiter.replace('→', '\t')));

        assertThat(dataset.points().values()).hasSize(303).endsWith(1, 3, 5, 7);
    }
}
