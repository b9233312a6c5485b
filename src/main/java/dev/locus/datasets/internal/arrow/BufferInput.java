package dev.locus.datasets.internal.arrow;

import dev.locus.datasets.internal.ReadContext;
import dev.locus.datasets.internal.store.SpoolInput;
import dev.locus.datasets.internal.typed.Codecs;
import dev.locus.datasets.internal.typed.Damage;
import dev.locus.datasets.internal.typed.ReusedBuffer;
import dev.locus.datasets.internal.typed.TypedTable;
import dev.locus.datasets.internal.typed.ZstdFrames;
import io.airlift.compress.zstd.ZstdInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;

/** One buffer of a batch, read in order through a small window: a buffer may hold all of a file's numbers. */
@SuppressWarnings("ByteBufferBackingArray") // A ReusedBuffer starts at the start of its array.
final class BufferInput implements AutoCloseable {
    private static final int WINDOW = 1 << 16;

    /** Up to this length zstd is decompressed in one go, which spares each buffer a decoder of its own. */
    private static final int LONGEST_WHOLE = 1 << 20;

    /** A bound on the heap of this object, and of what its stream reads ahead. */
    private static final int OWN_BYTES = 10 << 10;

    /** A bound on the heap of the zstd decoder without its window. */
    private static final int ZSTD_BYTES = 4 << 20;

    /** The zstd decoder grows its buffer to four windows, by copying. */
    private static final int ZSTD_WINDOWS = 6;

    /** In place of the length, where compression would not have paid. */
    private static final long LEFT_AS_IT_WAS = -1;

    private static final String TOO_SHORT = "a buffer is shorter than its values";

    private final ReadContext context;
    private final ReusedBuffer window;
    private InputStream in = InputStream.nullInputStream();
    private long reserved;

    /** The bytes that the stream has yet to give. */
    private long unread;

    private int position;
    private int limit;

    private BufferInput(ReadContext context) {
        this.context = context;
        window = new ReusedBuffer(context);
        reserve(OWN_BYTES);
    }

    static BufferInput plain(SpoolInput stored, TypedTable table) {
        table.countUnpacked(stored.remaining());
        var input = new BufferInput(table.context());
        input.in = stored;
        input.unread = stored.remaining();
        return input;
    }

    /** @param zstd whether the codec is zstd, and not LZ4 in frames */
    static BufferInput compressed(SpoolInput stored, boolean zstd, TypedTable table, Codecs codecs) {
        try (var packed = new ReusedBuffer(table.context())) {
            long length = packed.filled(stored, Long.BYTES).getLong();
            if (length == LEFT_AS_IT_WAS || length == 0) {
                return plain(length == 0 ? stored.part(0, 0) : stored, table);
            }
            Damage.unless(
                    length > 0 && length / Codecs.GREATEST_RATIO <= stored.remaining(), "a buffer claims a false size");
            table.countUnpacked(Math.max(length, stored.remaining()));
            var input = new BufferInput(table.context());
            if (zstd && length <= LONGEST_WHOLE) {
                codecs.zstd(packed.filled(stored, stored.remaining()), input.window.sized(length));
                input.limit = (int) length;
                return input;
            }
            if (zstd) {
                input.reserve(ZSTD_BYTES + ZSTD_WINDOWS * ZstdFrames.requireReadable(stored.rest(), true));
            }
            input.in = zstd ? new ZstdInputStream(stored) : new Lz4Frames(stored, length, codecs, table.context());
            input.unread = length;
            return input;
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
    }

    /** The next bytes, from the position to the limit of a buffer that is valid until the next call. */
    ByteBuffer next(long length) {
        if (length < 0 || length > limit - position) {
            refill(length);
        }
        int start = position;
        position += (int) length;
        return window.sized(position).position(start);
    }

    ByteBuffer all() {
        return next(unread + limit - position);
    }

    void pass(long length) {
        Damage.unless(length >= 0 && length <= unread + limit - position, TOO_SHORT);
        for (long left = length; left > 0; left -= WINDOW) {
            next(Math.min(left, WINDOW));
        }
    }

    @Override
    public void close() {
        window.close();
        context.free(reserved);
        try {
            in.close();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void reserve(long bytes) {
        context.reserve(bytes);
        reserved += bytes;
    }

    private void refill(long wanted) {
        int kept = limit - position;
        Damage.unless(wanted >= 0 && wanted <= kept + unread, TOO_SHORT);
        ByteBuffer bytes = window.sized(Math.min(Math.max(wanted, WINDOW), kept + unread));
        System.arraycopy(bytes.array(), position, bytes.array(), 0, kept);
        position = 0;
        limit = bytes.limit();
        unread -= limit - kept;
        try {
            Damage.unless(in.readNBytes(bytes.array(), kept, limit - kept) == limit - kept, TOO_SHORT);
            // Reading past the end also makes a decoder check its checksum.
            Damage.unless(unread > 0 || in.read() < 0, "compressed data has another length than it states");
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
    }
}
