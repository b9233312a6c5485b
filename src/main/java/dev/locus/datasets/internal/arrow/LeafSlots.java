package dev.locus.datasets.internal.arrow;

import dev.locus.datasets.internal.typed.CellSink;
import dev.locus.datasets.internal.typed.ValueSource;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.function.LongUnaryOperator;

/** Single values, in each of the layouts that Arrow has for them. */
record LeafSlots(ValueSource values, LongConsumer passer) implements Slots {
    /** A view is a length and then either the bytes, or their first four, a buffer's index and an offset in it. */
    private static final int VIEW = 16;

    private static final int LONGEST_INLINE = 12;

    static LeafSlots ofWidth(BufferInput data, int width) {
        return new LeafSlots(
                count -> data.next((long) count * width), count -> data.pass(Math.multiplyExact(count, width)));
    }

    static LeafSlots ofBits(Bits bits) {
        ByteBuffer bytes = ByteBuffer.allocate(ValueSource.BATCH);
        ValueSource values = count -> {
            bytes.clear();
            for (int index = 0; index < count; index++) {
                bytes.put((byte) (bits.next() ? 1 : 0));
            }
            return bytes.flip();
        };
        return new LeafSlots(values, bits::pass);
    }

    static LeafSlots ofBytes(Offsets offsets, BufferInput data) {
        LongUnaryOperator lengthOf = count -> {
            data.pass(offsets.lead());
            return offsets.lengthOf(count);
        };
        return new LeafSlots(
                count -> data.next(lengthOf.applyAsLong(count)), count -> data.pass(lengthOf.applyAsLong(count)));
    }

    /** @param targets the buffers that the views point into */
    static LeafSlots ofViews(BufferInput views, List<ByteBuffer> targets) {
        ValueSource values = count -> {
            ByteBuffer view = views.next(VIEW);
            int length = view.getInt();
            if (length <= LONGEST_INLINE) {
                return view.slice(view.position(), length);
            }
            int at = view.position() + Integer.BYTES;
            return targets.get(view.getInt(at)).slice(view.getInt(at + Integer.BYTES), length);
        };
        return new LeafSlots(values, count -> views.pass(Math.multiplyExact(count, VIEW)));
    }

    @Override
    public void copy(int count, CellSink sink) {
        sink.take(values, count);
    }

    @Override
    public void pass(long count) {
        if (count > 0) {
            passer.accept(count);
        }
    }
}
