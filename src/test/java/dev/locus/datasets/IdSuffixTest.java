package dev.locus.datasets;

import static dev.locus.datasets.Reads.read;
import static dev.locus.datasets.Reads.words;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IdSuffixTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            parcelid => 71 72 73
            parcelid => 3 3 3 8 8 20 20 20
            parcelid => 5 2 8 1 7 3 6 4
            parcelid => 9 2 14 5 17 1 12 7 20 3 16 10 4 19 8 15
            storeid => 3 1 3 2
            geoid => 6037 1001 48201
            pid => 812 77 812
            repoid => 11 12 13 14 15 16 17 18
            """)
    void keysAreLeftOut(String name, String values) {
        Dataset dataset = read(table(name, values));

        assertThat(dataset.columns()).containsExactly("x");
        assertThat(dataset.ignoredColumns()).containsExactly(new IgnoredColumn(name, "identifier"));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            glucosid => 3 12 7 => 1
            nuclid => 4 2 4 7 1 3 3 5 2 => 1
            alkaloidamid => 5120 340 77012 980 15500 61 2048 9100 => 1
            medicaid => 61 340 980 2048 5120 9100 15500 77012 => 0
            eggs_laid => 1 2 3 => 0
            """)
    void measurementsAreClusteredWithAWarningIfTheWordIsUnfamiliar(String name, String values, int warnings) {
        Dataset dataset = read(table(name, values));

        assertThat(dataset.columns()).containsExactly(name, "x");
        assertThat(dataset.warnings()).hasSize(warnings).allMatch(warning -> warning.contains("may hold identifiers"));
    }

    private static String table(String name, String values) {
        return name + ",x¶" + String.join(",-1¶", words(values)) + ",2";
    }
}
