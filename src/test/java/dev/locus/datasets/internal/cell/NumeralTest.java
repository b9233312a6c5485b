package dev.locus.datasets.internal.cell;

import static dev.locus.datasets.Reads.bytes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.datasets.internal.cell.Numeral.Form;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumeralTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            +12 => PLAIN => 12
            007 => ZERO_PADDED => 7
            .5 => POINT => 0.5
            5. => POINT => 5
            0.123 => POINT => 0.123
            1234,567 => COMMA => 1234.567
            1.234 => POINT_IN_DOUBT => 1.234
            -12,345 => COMMA_IN_DOUBT => -12.345
            1.234e2 => POINT => 123.4
            1,5E-3 => COMMA => 0.0015
            1.5D+02 => POINT => 150
            1,234,567 => POINT => 1234567
            1.234.567,5 => COMMA => 1234567.5
            12,34,567 => POINT => 1234567
            1 234 567 => PLAIN => 1234567
            1\u202F234,5 => COMMA => 1234.5
            1’234.5 => POINT => 1234.5
            −3 => PLAIN => -3
            (1,234.50) => POINT => -1234.5
            $(2.50) => POINT => -2.5
            (2,50 €) => COMMA => -2.5
            ３１．５ => POINT => 31.5
            80 m² => PLAIN => 80
            """)
    void readsNumbersAsPeopleWriteThem(String text, Form form, double value) {
        assertThat(Numeral.of(text).form()).isEqualTo(form);
        assertThat(Numeral.of(text).value()).isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.2.3",
                "1,23,4",
                "12 34",
                "0x1F",
                "1_000",
                "10²",
                "1/2",
                "--1",
                "-1-",
                "(1",
                "1-2",
                "2024-01-31",
                "12:30",
                "31.5 S",
                "31.5°W",
                "Infinity",
                "1e999",
                "$.",
                "1,234 567"
            })
    void takesTheRestForWords(String text) {
        assertThat(Numeral.of(text).form()).isEqualTo(Form.WORD);
    }

    @Test
    void theScannerAgreesWithTheGeneralParser() {
        var random = new Random(1);
        var scanner = new NumberScanner();
        String alphabet = "00112233456789..,,-+eE";
        int accepted = 0;
        for (int trial = 0; trial < 40_000; trial++) {
            String text = random.ints(1 + random.nextInt(9), 0, alphabet.length())
                    .mapToObj(at -> alphabet.substring(at, at + 1))
                    .collect(Collectors.joining());
            if (scanner.scan(padded(text), 0, text.length())) {
                accepted++;
                assertThat(new Numeral(scanner.form(), scanner.value(), ""))
                        .as(text)
                        .isEqualTo(Numeral.of(text));
            }
        }
        assertThat(accepted).isGreaterThan(4000);
    }

    @Test
    void theScannerRoundsLikeTheJdk() {
        var random = new Random(2);
        var scanner = new NumberScanner();
        for (int trial = 0; trial < 40_000; trial++) {
            String text = BigDecimal.valueOf(random.nextLong() >> random.nextInt(60), random.nextInt(30) - 5)
                    .toString();

            assertThat(scanner.scan(padded(text), 0, text.length())).isTrue();
            assertThat(scanner.value()).as(text).isEqualTo(Double.parseDouble(text));
        }
    }

    @Test
    void whatIsAWordAtAGlanceIsAWord() {
        var random = new Random(3);
        List<String> pieces =
                List.of("1", "20", "-", "/", ":", ".", " ", "e", "N", "A", "one", "EUR", "R", "$", "€", "\u00A0");
        int words = 0;
        for (int trial = 0; trial < 50_000; trial++) {
            String text = random.ints(1 + random.nextInt(6), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            if (NumberScanner.isPlainWord(padded(text), 0, bytes(text).length)) {
                words++;
                assertThat(Numeral.of(text).form()).as(text).isEqualTo(Form.WORD);
            }
        }
        assertThat(words).isGreaterThan(1000);
    }

    /** Digits follow the text, which must not be taken for part of it. */
    private static byte[] padded(String text) {
        return bytes(text + "9".repeat(EightBytes.COUNT));
    }
}
