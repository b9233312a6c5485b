package dev.locus.web.internal.download;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsvTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            +1+1            | '+1+1            | '+1+1
            -2+3            | '-2+3            | '-2+3
            -1-SUM(A1)      | '-1-SUM(A1)      | '-1-SUM(A1)
            -A1             | '-A1             | '-A1
            @SUM(A1)        | '@SUM(A1)        | '@SUM(A1)
            ` =1`           | `' =1`           | `' =1`
            ＝1             | '＝1             | '＝1
            -               | '-               | '-
            +47 22-33       | '+47 22-33       | '+47 22-33
            a;=1            | "a;=1"           | "a;=1"
            a-b             | a-b              | a-b
            007             | 007              | 007
            -2.5            | -2.5             | -2.5
            -.5             | -.5              | -.5
            +3              | +3               | +3
            -1.0E-5         | -1.0E-5          | -1.0E-5
            -1,50           | "-1,50"          | "-1,50"
            -1 234,5        | "-1 234,5"       | "-1 234,5"
            -12%            | -12%             | -12%
            -$5.00          | -$5.00           | -$5.00
            -5 kg           | '-5 kg           | -5 kg
            -0.1 0.2 -3e-2  | '-0.1 0.2 -3e-2  | -0.1 0.2 -3e-2
            """)
    void textStaysTextAndNumbersStayNumbers(String value, String inTextColumn, String inNumericColumn) {
        assertThat(Csv.text(value)).isEqualTo(inTextColumn);
        assertThat(Csv.numeral(value)).isEqualTo(inNumericColumn);
    }

    @Test
    void paddingHidesNoFormula() {
        assertThat(Csv.text("\u00A0=1")).isEqualTo("'\u00A0=1");
        assertThat(Csv.text("\t-1")).isEqualTo("\"'\t-1\"");
        assertThat(Csv.numeral("\r=1")).isEqualTo("\"'\r=1\"");
    }

    @Test
    void theUsersColumnsGiveWayToTheAddedOnes() {
        assertThat(FreeNames.beside(
                        List.of("cluster", "distance"), List.of("cluster", "input_cluster", "Distance", "x")))
                .containsExactly("input_input_cluster", "input_cluster", "input_Distance", "x");
    }
}
