package dev.locus.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.datasets.Dataset;
import dev.locus.datasets.DatasetReader;
import dev.locus.datasets.MemoryReservation;
import dev.locus.datasets.ReadLimits;
import dev.locus.datasets.ReadOptions;
import dev.locus.geometry.Points;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class NpyDownloadsTest {
    private final Client client = Server.shared().client();

    /** The expected bytes are those that {@code numpy.save} writes. */
    @Test
    void labelsAndCentresAreWhatNumPyWouldWrite() {
        String path = Client.pathOf(client.solveFile("algorithm=kmeans&k=1", "x,y\n0,1\nNA,1\n3,-5\n"));

        assertThat(client.download(path + "/labels.npy"))
                .isEqualTo(
                        saved("{'descr': '<i4', 'fortran_order': False, 'shape': (3,), }", "00000000ffffffff00000000"));
        assertThat(client.download(path + "/centers.npy"))
                .isEqualTo(saved(
                        "{'descr': '<f8', 'fortran_order': False, 'shape': (1, 2), }",
                        "000000000000f83f00000000000000c0"));
        assertThat(client.get(path + "/labels.npy").header("Content-Disposition"))
                .contains("labels.npy");
    }

    @Test
    void anArrayOfManyBuffersIsWhole() throws IOException {
        double[] values = new SplittableRandom(1).doubles(7 * 1000).toArray();
        var out = new ByteArrayOutputStream();

        NpyDownloads.writeCenters(Points.of(values, 7), out);

        Dataset read = new DatasetReader(ReadLimits.DEFAULT)
                .read(new ByteArrayInputStream(out.toByteArray()), ReadOptions.DEFAULT, MemoryReservation.UNLIMITED);
        assertThat(read.points().dimensions()).isEqualTo(7);
        assertThat(read.points().values()).isEqualTo(values);
    }

    private static byte[] saved(String fields, String hex) {
        byte[] data = HexFormat.of().parseHex(hex);
        return ByteBuffer.allocate(128 + data.length)
                .put(("\u0093NUMPY\1\0v\0" + "%-117s".formatted(fields) + "\n").getBytes(StandardCharsets.ISO_8859_1))
                .put(data)
                .array();
    }
}
