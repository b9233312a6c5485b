package dev.locus.postgres;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.locus.datasets.Dataset;
import dev.locus.datasets.Preview;
import dev.locus.datasets.RowIds;
import dev.locus.datasets.RowMap;
import dev.locus.geometry.Points;
import dev.locus.jobs.CandidateSites;
import dev.locus.postgres.InputParts.Origin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PartTest {
    @Test
    void laysPointsOutAsDocumented() {
        List<byte[]> chunks = write(InputParts.POINTS, Points.of(new double[] {1, -2}, 2, new double[] {0.5}));
        assertThat(HexFormat.of().formatHex(chunks.get(0)))
                .isEqualTo("01000000" + "02000000" + "02000000" + "000000000000f03f" + "00000000000000c0" + "01"
                        + "01000000" + "000000000000e03f");
    }

    @Test
    void laysFloatsOutInAVersionThatEarlierReleasesRefuse() {
        List<byte[]> chunks = write(InputParts.POINTS, Points.ofFloats(new float[] {1, -2}, 2, new double[] {0.5}));

        assertThat(HexFormat.of().formatHex(chunks.get(0)))
                .isEqualTo("02000000" + "02000000" + "02000000" + "0000803f" + "000000c0" + "01" + "01000000"
                        + "000000000000e03f");
    }

    @Test
    void floatsStayFloatsOverSeveralChunks() {
        var random = new Random(2);
        var values = new float[3 * PartWriter.CHUNK_BYTES / Float.BYTES];
        for (int i = 0; i < values.length; i++) {
            values[i] = random.nextFloat();
        }
        Points points = Points.ofFloats(values, 3, null);
        CandidateSites sites = CandidateSites.of(Dataset.of(points));

        assertThat(read(InputParts.POINTS, write(InputParts.POINTS, points)).floats())
                .isEqualTo(values);
        assertThat(read(SitingParts.CANDIDATES, write(SitingParts.CANDIDATES, sites))
                        .values()
                        .points()
                        .floats())
                .isEqualTo(values);
    }

    @Test
    void laysAPreviewOutAsDocumented() {
        var row = new Preview.Row(3, "a", Arrays.asList(null, 1.0), true);
        var preview = new Preview("npy", List.of(2), List.of("x", "y"), List.of(row));
        String bytes = "01000000" + "030000006e7079" + "0100000002000000" + "0200000001000000780100000079" + "01000000"
                + "03000000" + "010100000061" + "02000000" + "00" + "01000000000000f03f" + "01";

        assertThat(HexFormat.of().formatHex(write(InputParts.PREVIEW, preview).get(0)))
                .isEqualTo(bytes);
        assertThat(read(InputParts.PREVIEW, List.of(HexFormat.of().parseHex(bytes))))
                .isEqualTo(preview);
    }

    @Test
    void valuesSurviveEveryPositionOfAChunksEnd() {
        var random = new Random(1);
        for (int slack = 0; slack < 64; slack++) {
            var text = new byte[PartWriter.CHUNK_BYTES - slack];
            random.nextBytes(text);
            var origin = new Origin(
                    RowMap.identity(3), new RowIds("é", text, random.ints(3).toArray()));
            RowIds ids =
                    read(InputParts.ORIGIN, write(InputParts.ORIGIN, origin)).ids();
            assertThat(ids.utf8()).isEqualTo(text);
            assertThat(ids.ends()).isEqualTo(origin.ids().ends());

            int rows = PartWriter.CHUNK_BYTES / Double.BYTES - 8 + slack / 4;
            var points = Points.of(
                    random.doubles(rows).toArray(), 1, random.doubles(rows).toArray());
            Points loaded = read(InputParts.POINTS, write(InputParts.POINTS, points));
            assertThat(loaded.values()).isEqualTo(points.values());
            assertThat(loaded.weights()).isEqualTo(points.weights());
        }
    }

    @Test
    void refusesALayoutOfALaterRelease() {
        List<byte[]> chunks = write(InputParts.POINTS, Points.of(new double[] {1}, 1));
        chunks.get(0)[0] = 99;
        assertThatIllegalStateException()
                .isThrownBy(() -> read(InputParts.POINTS, chunks))
                .withMessageContaining("'points' has version 99");
    }

    private static <T> List<byte[]> write(Part<T> part, T value) {
        var chunks = new ArrayList<byte[]>();
        part.write(value, chunks::add);
        return chunks;
    }

    private static <T> T read(Part<T> part, List<byte[]> chunks) {
        return part.read(new PartReader(chunks::get, ChunkTable.UNCOUNTED));
    }
}
