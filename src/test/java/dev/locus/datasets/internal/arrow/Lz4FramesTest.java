package dev.locus.datasets.internal.arrow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.locus.datasets.MemoryReservation;
import dev.locus.datasets.ReadLimits;
import dev.locus.datasets.ReadOptions;
import dev.locus.datasets.internal.LimitGuard;
import dev.locus.datasets.internal.ReadContext;
import dev.locus.datasets.internal.store.Spool;
import dev.locus.datasets.internal.store.SpoolInput;
import dev.locus.datasets.internal.typed.Codecs;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.compress.compressors.lz4.FramedLZ4CompressorOutputStream;
import org.apache.commons.compress.compressors.lz4.FramedLZ4CompressorOutputStream.BlockSize;
import org.apache.commons.compress.compressors.lz4.FramedLZ4CompressorOutputStream.Parameters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Lz4FramesTest {
    /** Noise, which is stored as it is, and then copies of its end: they reach back over the start of their block. */
    private static byte[] content() {
        var bytes = new byte[140_000];
        var random = new SplittableRandom(1);
        random.nextBytes(bytes);
        for (int at = 1 << 16; at < bytes.length - 900; at += 900 + random.nextInt(300)) {
            System.arraycopy(bytes, at - 20_000, bytes, at, 900);
        }
        return bytes;
    }

    @ParameterizedTest
    @CsvSource({"true, false", "false, true"})
    void readsLinkedAndIndependentBlocksInSeveralFrames(boolean linked, boolean checksums) throws IOException {
        byte[] frame = frame(content(), new Parameters(BlockSize.K64, checksums, checksums, linked));

        assertThat(Arrays.mismatch(read(twice(frame)), twice(content()))).isEqualTo(-1);
    }

    @Test
    void aWrongChecksumIsDamage() throws IOException {
        byte[] frame = frame(new byte[] {1, 2, 3}, Parameters.DEFAULT);
        frame[frame.length - 9]++;

        assertThatThrownBy(() -> read(frame)).hasMessageContaining("wrong checksum");
    }

    private static byte[] twice(byte[] bytes) {
        return ByteBuffer.allocate(2 * bytes.length).put(bytes).put(bytes).array();
    }

    private static byte[] frame(byte[] content, Parameters parameters) throws IOException {
        var out = new ByteArrayOutputStream();
        try (var lz4 = new FramedLZ4CompressorOutputStream(out, parameters)) {
            lz4.write(content);
        }
        return out.toByteArray();
    }

    private static byte[] read(byte[] frames) throws IOException {
        var context =
                new ReadContext(ReadOptions.DEFAULT, LimitGuard.of(ReadLimits.DEFAULT), MemoryReservation.UNLIMITED);
        try (var spool = new Spool(context)) {
            spool.append(frames, frames.length);
            return new Lz4Frames(new SpoolInput(spool, 0, frames.length), 1 << 20, new Codecs(context), context)
                    .readAllBytes();
        }
    }
}
