package dev.locus.datasets;

import static dev.locus.datasets.Reads.numbers;
import static dev.locus.datasets.Reads.options;
import static dev.locus.datasets.Reads.read;
import static dev.locus.datasets.Reads.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.datasets.DatasetException.Kind;
import java.util.HexFormat;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NpyTest {
    /** The bytes are NumPy's own, from {@code np.array(values, descr).tobytes()}. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            <f2, 00be0100, -1.5 5.960464477539063e-08
            <f4, 0000c0bf00088044, -1.5 1024.25
            >f4, bfc0000044800800, -1.5 1024.25
            <f8, 9a9999999999b93f9c7500883ce437fe, 0.1 -1e+300
            |i1, 807f, -128 127
            <i2, d4fe2c01, -300 300
            >i4, fffeee9000000001, -70000 1
            <i8, 0000000000ffffff0100000000000000, -1099511627776 1
            |u1, ff00, 255 0
            <u2, ffff0100, 65535 1
            <u4, ffffffff01000000, 4294967295 1
            <u8, ffffffffffffffff0100000000000000, 18446744073709551615 1
            |b1, 0100, 1 0
            """)
    void readsEveryNumericType(String descr, String hex, String values) {
        byte[] file =
                Writers.npy("'" + descr + "'", false, "(2,)", HexFormat.of().parseHex(hex));

        assertThat(read(file, options()).points().values()).containsExactly(numbers(values));
    }

    @Test
    void readsBothMemoryOrders() {
        byte[] data = {1, 2, 3, 4, 5, 6};

        assertThat(read(Writers.npy("'|u1'", false, "(2, 3)", data), options())
                        .points()
                        .row(1))
                .containsExactly(4, 5, 6);
        assertThat(read(Writers.npy("'|u1'", true, "(2, 3)", data), options())
                        .points()
                        .row(1))
                .containsExactly(2, 4, 6);
    }

    @Test
    void optionsAndMissingValuesApply() {
        byte[] file = Writers.npy(3, 70, 1, 2, 80, Double.NaN, 4, 90, 5, 6);
        Dataset dataset = read(file, options().idColumn("1").weightColumn("3"));

        assertThat(read(file, options()).rowMap().dropped()).containsExactly(1);
        assertThat(dataset.points().values()).containsExactly(1, 5);
        assertThat(dataset.points().weights()).containsExactly(2, 6);
        assertThat(Objects.requireNonNull(dataset.ids()).get(2)).isEqualTo("90");
    }

    @Test
    void infinityIsRefusedEvenWhereItIsCommon() {
        double infinity = Double.POSITIVE_INFINITY;

        assertThat(refusal(Writers.npy(2, 1, infinity, 2, -infinity), options()))
                .hasMessageContaining("row 1, column 2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            '<f8'; (2,); MALFORMED
            '|u1'; (2,); MALFORMED
            '|u1'; (-8,); MALFORMED
            '|u1'; (2, 2, 2); UNUSABLE
            '|u1'; (); UNUSABLE
            '|u1'; (0, 2); UNUSABLE
            '<U1'; (2,); UNSUPPORTED
            '|O'; (1,); UNSUPPORTED
            [('x', '<f8')]; (1,); UNSUPPORTED
            '|u1'; (20000001,); TOO_LARGE
            '|u1'; (1, 8193); TOO_LARGE
            '<f8'; (20000000, 8); TOO_LARGE
            '<f8'; (999999999999999999, 8192); TOO_LARGE
            """)
    void refusesHeadersThatDoNotFitEightBytes(String descr, String shape, Kind kind) {
        assertThat(refusal(Writers.npy(descr, false, shape, new byte[8]), options())
                        .kind())
                .isEqualTo(kind);
    }
}
