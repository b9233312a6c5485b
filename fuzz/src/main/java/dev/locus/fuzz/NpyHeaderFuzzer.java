package dev.locus.fuzz;

import dev.locus.datasets.ReadOptions;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Random;

/** Any bytes as the header of a .npy file, before 64 bytes of data. */
public final class NpyHeaderFuzzer {
    private NpyHeaderFuzzer() {}

    public static void fuzzerTestOneInput(byte[] header) throws IOException {
        var data = new byte[64];
        new Random(header.length).nextBytes(data);
        byte[] file = ByteBuffer.allocate(10 + header.length + data.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put("\u0093NUMPY\1\0".getBytes(StandardCharsets.ISO_8859_1))
                .putShort((short) header.length)
                .put(header)
                .put(data)
                .array();
        Contract.check(file, ReadOptions.DEFAULT);
        Contract.check(file, ReadOptions.builder().idColumn("1").build());
    }
}
