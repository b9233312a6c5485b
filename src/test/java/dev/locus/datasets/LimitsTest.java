package dev.locus.datasets;

import static dev.locus.datasets.Reads.bytes;
import static dev.locus.datasets.Reads.gzip;
import static dev.locus.datasets.Reads.options;
import static dev.locus.datasets.Reads.read;
import static dev.locus.datasets.Reads.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.locus.datasets.DatasetException.Kind;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class LimitsTest {
    private static final ReadLimits SMALL = new ReadLimits(100_000, 1000, 20, 50);

    static Stream<byte[]> oversized() {
        return Stream.of(
                bytes("1,2¶".repeat(1001)),
                bytes("[1,2]¶".repeat(1001)),
                bytes("1,".repeat(20) + "1"),
                bytes("1,".repeat(99) + "1"),
                bytes("[[" + "1,".repeat(20) + "1]]"),
                bytes("n,x¶" + "a".repeat(51) + ",1"),
                bytes("n,x¶\"" + "a,1¶".repeat(99)),
                bytes("[[\"" + "a".repeat(51) + "\",1]]"),
                bytes("1" + "¶".repeat(100_000)),
                gzip(bytes("1" + "¶".repeat(100_000))),
                Writers.xlsxWithSheet("<worksheet>" + " ".repeat(100_000) + "</worksheet>"));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("oversized")
    void refusesPastALimit(byte[] file) {
        assertThat(assertThrows(DatasetException.class, () -> read(file, options(), SMALL))
                        .kind())
                .isEqualTo(Kind.TOO_LARGE);
    }

    @Test
    void readsAtTheLimits() {
        assertThat(read(bytes(("2,".repeat(20) + "¶").repeat(1000)), options(), SMALL)
                        .points()
                        .values())
                .hasSize(20_000);
        assertThat(read(("0.12345678901234567,".repeat(8192) + "¶").repeat(5))
                        .points()
                        .values())
                .hasSize(5 * 8192);
    }

    static Stream<byte[]> everyFormat() {
        byte[] table = bytes("name,x,y¶" + "a,1.5,2¶".repeat(80_000));
        return Stream.of(
                table,
                gzip(table),
                "1,2\n".repeat(80_000).getBytes(StandardCharsets.UTF_16),
                bytes("[1.5,2]¶".repeat(80_000)),
                Writers.npy(2, new double[160_000]),
                Writers.xlsxWithSheet("<w><d>" + "<row><c><v>1</v></c></row>".repeat(999) + "</d></w>"));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("everyFormat")
    void holdsTheDatasetsBytesOrNothing(byte[] file) throws IOException {
        var ample = new Account(Long.MAX_VALUE);
        Dataset dataset = readFrom(new ByteArrayInputStream(file), ample);
        var tight = new Account(ample.peak() - 1);

        assertThat(ample.held()).isEqualTo(dataset.bytes());
        assertThatThrownBy(() -> readFrom(new ByteArrayInputStream(file), tight))
                .hasMessage("full");
        assertThat(tight.held()).isZero();
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("everyFormat")
    void theStreamsOwnFailurePassesThrough(byte[] file) {
        var failure = new EOFException("client gone");
        var broken = new InputStream() {
            @Override
            public int read() throws IOException {
                throw failure;
            }

            @Override
            public int read(byte[] target, int offset, int length) throws IOException {
                throw failure;
            }
        };
        var in = new SequenceInputStream(new ByteArrayInputStream(file, 0, file.length - 9), broken);

        assertThatThrownBy(() -> readFrom(in, MemoryReservation.UNLIMITED)).isSameAs(failure);
    }

    @Test
    void thePeakIsAboutTwiceThePoints() throws IOException {
        var account = new Account(Long.MAX_VALUE);
        Dataset dataset = readFrom(new ByteArrayInputStream(bytes("1,2,3,4¶".repeat(500_000))), account);

        assertThat(account.peak()).isBetween(2 * dataset.bytes(), 2 * dataset.bytes() + (3 << 20));
    }

    @Test
    void aClaimedSizeTakesNoMemory() {
        var in = new ByteArrayInputStream(Writers.npy("'<f8'", false, "(10000000, 10)", new byte[8]));

        assertThatThrownBy(() -> readFrom(in, new Account(1 << 20))).hasMessageContaining("only 8 follow");
    }

    @Test
    void gzipIsReadToItsEndAndChecked() throws IOException {
        byte[] member = gzip(bytes("1,2¶"));
        var twoMembers = new SequenceInputStream(new ByteArrayInputStream(member), new ByteArrayInputStream(member));

        assertThat(readFrom(twoMembers, MemoryReservation.UNLIMITED).points().size())
                .isEqualTo(2);
        assertThat(refusal(Arrays.copyOf(member, member.length - 3), options())).hasMessageContaining("cut short");
    }

    @ParameterizedTest
    @CsvSource({
        "504152451504, encrypted Parquet",
        "4645413100000000, Feather of version 1",
        "d0cf11e0a1b11ae1, Save it as xlsx",
        "28b52ffd00, gzip",
        "3c68746d6c3e, HTML",
        "010203040506, binary"
    })
    void foreignFormatsAreNamed(String hex, String advice) {
        DatasetException refusal = refusal(HexFormat.of().parseHex(hex), options());

        assertThat(refusal).hasMessageContaining(advice);
        assertThat(refusal.kind()).isEqualTo(Kind.UNSUPPORTED);
    }

    private static Dataset readFrom(InputStream in, MemoryReservation memory) throws IOException {
        return new DatasetReader(ReadLimits.DEFAULT).read(in, ReadOptions.DEFAULT, memory);
    }
}
