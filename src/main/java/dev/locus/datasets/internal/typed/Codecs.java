package dev.locus.datasets.internal.typed;

import dev.locus.datasets.internal.ReadContext;
import dev.locus.datasets.internal.io.GzipInput;
import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Decompresses one buffer on the heap into another, which it must fill exactly. Each is taken from its position to its
 * limit, and is not moved. The codecs are pure Java, and so need no library unpacked into a temporary folder.
 */
@SuppressWarnings("ByteBufferBackingArray") // startOf adds the offset.
public final class Codecs implements AutoCloseable {
    /** No codec does better than zstd, which spells a block of 128 KiB in four bytes. */
    public static final int GREATEST_RATIO = 1 << 15;

    /** A bound on the tables of zstd and the buffers of gzip. */
    private static final int WORKING_BYTES = 1 << 19;

    private static final String WRONG_LENGTH = "compressed data has another length than it states";

    private final ReadContext context;
    private @Nullable Decompressor zstd;
    private GzipInput.@Nullable Buffers gzipBuffers;

    public Codecs(ReadContext context) {
        this.context = context;
        context.reserve(WORKING_BYTES);
    }

    public void snappy(ByteBuffer from, ByteBuffer to) {
        run(new SnappyDecompressor(), from, to);
    }

    /** One bare block. */
    public void lz4(ByteBuffer from, ByteBuffer to) {
        run(new Lz4Decompressor(), from, to);
    }

    /** One bare block, which need not fill the buffer. Returns its length. */
    public int lz4UpTo(ByteBuffer from, ByteBuffer to) {
        return decompress(new Lz4Decompressor(), from, to);
    }

    public void zstd(ByteBuffer from, ByteBuffer to) throws IOException {
        ZstdFrames.requireReadable(streamOf(from), false);
        if (zstd == null) {
            zstd = new ZstdDecompressor();
        }
        run(zstd, from, to);
    }

    public void gzip(ByteBuffer from, ByteBuffer to) throws IOException {
        if (gzipBuffers == null) {
            gzipBuffers = new GzipInput.Buffers();
        }
        try (var in = GzipInput.of(streamOf(from), gzipBuffers)) {
            int length = in.readNBytes(to.array(), startOf(to), to.remaining());
            Damage.unless(length == to.remaining() && in.read() < 0, WRONG_LENGTH);
        }
    }

    @Override
    public void close() {
        context.free(WORKING_BYTES);
    }

    private static void run(Decompressor codec, ByteBuffer from, ByteBuffer to) {
        Damage.unless(decompress(codec, from, to) == to.remaining(), WRONG_LENGTH);
    }

    private static int decompress(Decompressor codec, ByteBuffer from, ByteBuffer to) {
        return codec.decompress(from.array(), startOf(from), from.remaining(), to.array(), startOf(to), to.remaining());
    }

    private static InputStream streamOf(ByteBuffer bytes) {
        return new ByteArrayInputStream(bytes.array(), startOf(bytes), bytes.remaining());
    }

    private static int startOf(ByteBuffer bytes) {
        return bytes.arrayOffset() + bytes.position();
    }
}
