package dev.locus.datasets.internal.typed;

import dev.locus.datasets.internal.ReadContext;
import java.nio.ByteBuffer;
import java.util.function.IntSupplier;

/** The values that a column's indices stand for. It is filled as a {@link CellSink}. */
@SuppressWarnings("ByteBufferBackingArray") // A ReusedBuffer starts at the start of its array.
public final class Dictionary implements CellSink, AutoCloseable {
    private final ReadContext context;
    private final ValueType type;
    private final ReusedBuffer entries;

    /** Where each entry ends, as an int, with its bits inverted if the entry is null. */
    private final ReusedBuffer ends;

    private final ReusedBuffer gathered;
    private int size;
    private int length;

    public Dictionary(ReadContext context, ValueType type) {
        this.context = context;
        this.type = type;
        entries = new ReusedBuffer(context);
        ends = new ReusedBuffer(context);
        gathered = new ReusedBuffer(context);
    }

    @Override
    public void take(ValueSource values, int count) {
        for (int done = 0; done < count; ) {
            int part = Math.min(count - done, type.batch());
            ByteBuffer next = values.next(part);
            context.limits().checkBytes((long) length + next.remaining());
            entries.sized((long) length + next.remaining()).put(length, next, next.position(), next.remaining());
            addEnds(part, next.remaining() / part, 0);
            done += part;
        }
    }

    @Override
    public void skip(int count) {
        addEnds(count, 0, -1);
    }

    public void clear() {
        size = 0;
        length = 0;
    }

    public boolean isNull(int index) {
        return endOf(index) < 0;
    }

    /** The entries that the indices stand for, none of which is null. */
    public ValueSource lookUp(IntSupplier indices) {
        return count -> count == 1 ? entry(indices.getAsInt()) : gather(indices, count);
    }

    @Override
    public void close() {
        entries.close();
        ends.close();
        gathered.close();
    }

    private void addEnds(int count, int width, int inversion) {
        context.limits().checkBytes((long) size + count);
        ByteBuffer all = ends.sized(((long) size + count) * Integer.BYTES);
        for (int index = 0; index < count; index++) {
            length += width;
            all.putInt(size++ * Integer.BYTES, length ^ inversion);
        }
    }

    private int endOf(int index) {
        requireKnown(index);
        return ends.sized((long) size * Integer.BYTES).getInt(index * Integer.BYTES);
    }

    private void requireKnown(int index) {
        Damage.unless(index >= 0 && index < size, "an index lies outside the dictionary");
    }

    private ByteBuffer entry(int index) {
        int end = endOf(index);
        int start = index == 0 ? 0 : endOf(index - 1);
        return entries.sized(end).position(start < 0 ? ~start : start);
    }

    private ByteBuffer gather(IntSupplier indices, int count) {
        int width = type.width();
        Damage.unless(length == (long) size * width, "the dictionary has nulls");
        ByteBuffer from = entries.sized(length);
        ByteBuffer to = gathered.sized((long) count * width);
        for (int place = 0; place < count; place++) {
            int index = indices.getAsInt();
            requireKnown(index);
            if (width == Integer.BYTES) {
                to.putInt(place * width, from.getInt(index * width));
            } else {
                System.arraycopy(from.array(), index * width, to.array(), place * width, width);
            }
        }
        return to;
    }
}
