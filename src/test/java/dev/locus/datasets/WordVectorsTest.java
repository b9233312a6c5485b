package dev.locus.datasets;

import static dev.locus.datasets.Reads.assertReads;
import static dev.locus.datasets.Reads.options;
import static dev.locus.datasets.Reads.read;
import static dev.locus.datasets.Reads.refusal;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WordVectorsTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            2 3¶the 0.1 0.2 0.3¶of 0.4 0.5 0.6 => column2,column3,column4 => 0.1 0.2 0.3 0.4 0.5 0.6 =>\s
            2 2¶17 1 2 ¶4 3 4 => column2,column3 => 1 2 3 4 =>\s
            900 2¶</s> 1 2¶. . . 3 4 => column2,column3 => 1 2 3 4 => announces 900 words
            2 1¶7 3¶8 9 => column1,column2 => 2 1 7 3 8 9 =>\s
            """)
    void theCountLineIsNoRow(String file, String columns, String values, @Nullable String warnings) {
        assertReads(read(file), columns, values, warnings);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anyWordIsJustAWord(boolean counted) {
        List<String> words =
                List.of(",", "the", "\"", "#", "1990", "of", "\"", "##ing", "a,b", "nan", "3.5", "é", "total");
        String file = IntStream.range(0, words.size())
                .mapToObj(row -> words.get(row) + " " + row + ".5 -0.25¶")
                .collect(Collectors.joining("", counted ? words.size() + " 2¶" : "", ""));
        Dataset dataset = read(file, options().idColumn("1"));

        assertThat(IntStream.range(0, words.size()).mapToObj(requireNonNull(dataset.ids())::get))
                .isEqualTo(words);
        assertThat(dataset.points().size()).isEqualTo(words.size());
        assertThat(dataset.points().row(12)).containsExactly(12.5, -0.25);
        assertThat(dataset.warnings()).isEmpty();
        assertThat(requireNonNull(dataset.preview()).format()).isEqualTo("word-vectors");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            2 2¶a 0.1 0.2¶b 0.3 => 3 => fewer
            2 2¶a 0.1 0.2¶b 0.3 0.4 0.5 => 3 => more
            """)
    void aLineOfAnotherLengthIsRefused(String file, int line, String cause) {
        DatasetException refusal = refusal(file, options());

        assertThat(refusal).hasMessageContaining(cause);
        assertThat(refusal.line()).isEqualTo(line);
    }
}
