package dev.locus.datasets;

import static dev.locus.datasets.Reads.read;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** First rows that only many rows below them can show to be names, or mere outliers. */
class FirstRowTest {
    private static final int ROWS = 12;

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            5000.25,7000.75 => %s,%s => 13 => ''
            x,y¶5000.25,7000.75 => %s,%s => 13 => ''
            city,x,y¶Tokyo,37400,8000 => Town,%s,%s => 13 => ''
            country,x,y¶World,37400,8000 => Chad,%s,%s => 13 => is unlike the rows below
            5000,7000 => %s,%s => 13 => header=true
            0 => %s => 13 => header=true
            0.0 => %s => 13 => ''
            Madina,1440,1441,1442 => Ayr,%1$s,%2$s,900 => 12 => header=false
            Ken,28,29,30 => Ayr,%1$s,%2$s,900 => 13 => header=true
            Club,2019,2023 => Ayr,%s,%s => 12 => header=false
            """)
    void anOutlierIsDataAndNamesAreNeverClusteredInSilence(String top, String row, int points, String warning) {
        String body = IntStream.range(0, ROWS)
                .mapToObj(at -> row.formatted(10.25 + at * 5 % ROWS, 10.75 + at * 7 % ROWS))
                .collect(Collectors.joining("¶"));
        Dataset dataset = read(top + "¶" + body);

        assertThat(dataset.points().size()).isEqualTo(points);
        if (warning.isEmpty()) {
            assertThat(dataset.warnings()).isEmpty();
        } else {
            assertThat(dataset.warnings()).singleElement().asString().contains(warning);
        }
    }

    @ParameterizedTest
    @CsvSource({"Gemeinde;2020, ''", "Gemeinde;2011;2022, ;1200"})
    void yearsAmongLargerAndSmallerNumbersAreDoubted(String top, String more) {
        String file = top + "¶Aalen;68000%1$s¶Au;950%1$s¶Bonn;330000%1$s¶Celle;69000%1$s".formatted(more);

        assertThat(read(file).warnings()).singleElement().asString().contains("header=true");
    }
}
