package dev.locus.datasets.internal.typed;

import dev.locus.datasets.DatasetException;
import dev.locus.datasets.internal.ReadContext;
import dev.locus.datasets.internal.store.SpoolInput;
import dev.locus.geometry.Points;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** A little-endian buffer on the heap that asks the memory budget before it grows. */
@SuppressWarnings("ByteBufferBackingArray") // It starts at the start of its array.
public final class ReusedBuffer implements AutoCloseable {
    private final ReadContext context;
    private ByteBuffer buffer = ByteBuffer.allocate(0).order(ByteOrder.LITTLE_ENDIAN);

    public ReusedBuffer(ReadContext context) {
        this.context = context;
    }

    /** The buffer from 0 to the given length, with whatever bytes it held before. */
    public ByteBuffer sized(long length) {
        Damage.unless(length >= 0, "a length is negative");
        if (length > buffer.capacity()) {
            if (length > Points.MAX_VALUES) {
                throw DatasetException.tooLarge(
                        "A page, dictionary or value of the file takes more than 2 GiB. Write it in smaller parts.");
            }
            int known = buffer.capacity();
            int capacity = (int) Math.min(Points.MAX_VALUES, Math.max(length, known + known / 8L));
            context.reserve(capacity);
            buffer = ByteBuffer.wrap(Arrays.copyOf(buffer.array(), capacity)).order(ByteOrder.LITTLE_ENDIAN);
            context.free(known);
        }
        return buffer.clear().limit((int) length);
    }

    /** The buffer with the next bytes of the file, which are known to be there before it grows. */
    public ByteBuffer filled(SpoolInput in, long length) {
        Damage.unless(length <= in.remaining(), "a part runs past the end of the file");
        ByteBuffer bytes = sized(length);
        Damage.unless(in.read(bytes.array(), 0, (int) length) == length, "a part runs past the end of the file");
        return bytes;
    }

    @Override
    public void close() {
        context.free(buffer.capacity());
        buffer = ByteBuffer.allocate(0).order(ByteOrder.LITTLE_ENDIAN);
    }
}
