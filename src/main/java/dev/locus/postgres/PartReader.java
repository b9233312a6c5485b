package dev.locus.postgres;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Reads what a {@link PartWriter} wrote, holding one chunk at a time. */
final class PartReader {
    private final IntFunction<byte[]> chunks;
    private final LongConsumer reserve;
    private ByteBuffer chunk = ByteBuffer.allocate(0);
    private int nextChunk;

    /**
     * Starts at chunk 0.
     *
     * @param reserve is told an array's bytes before it is allocated, and may throw
     */
    PartReader(IntFunction<byte[]> chunks, LongConsumer reserve) {
        this.chunks = chunks;
        this.reserve = reserve;
    }

    boolean flag() {
        return unread(1).get() != 0;
    }

    int int32() {
        return unread(Integer.BYTES).getInt();
    }

    double float64() {
        return unread(Double.BYTES).getDouble();
    }

    String text() {
        return new String(bytes(), UTF_8);
    }

    byte[] bytes() {
        var values = new byte[length(1)];
        fill(values.length, 1, (buffer, from, count) -> buffer.get(values, from, count));
        return values;
    }

    boolean[] flags() {
        var values = new boolean[length(1)];
        for (int i = 0; i < values.length; i++) {
            values[i] = flag();
        }
        return values;
    }

    int[] int32s() {
        var values = new int[length(Integer.BYTES)];
        fill(
                values.length,
                Integer.BYTES,
                (buffer, from, count) -> buffer.asIntBuffer().get(values, from, count));
        return values;
    }

    float[] float32s() {
        var values = new float[length(Float.BYTES)];
        fill(
                values.length,
                Float.BYTES,
                (buffer, from, count) -> buffer.asFloatBuffer().get(values, from, count));
        return values;
    }

    double[] float64s() {
        var values = new double[length(Double.BYTES)];
        fill(
                values.length,
                Double.BYTES,
                (buffer, from, count) -> buffer.asDoubleBuffer().get(values, from, count));
        return values;
    }

    <T> List<T> list(Function<PartReader, T> element) {
        var values = new ArrayList<T>();
        for (int left = int32(); left > 0; left--) {
            values.add(element.apply(this));
        }
        return List.copyOf(values);
    }

    <T> @Nullable T optional(Function<PartReader, T> present) {
        return flag() ? present.apply(this) : null;
    }

    private int length(int width) {
        int length = int32();
        reserve.accept((long) length * width);
        return length;
    }

    private void fill(int length, int width, ArrayCopy copy) {
        for (int done = 0; done < length; ) {
            done += copy.advance(unread(width), width, done, length);
        }
    }

    private ByteBuffer unread(int bytes) {
        if (!chunk.hasRemaining()) {
            chunk = ByteBuffer.wrap(chunks.apply(nextChunk++)).order(ByteOrder.LITTLE_ENDIAN);
        }
        if (chunk.remaining() < bytes) {
            throw new IllegalStateException("Stored chunk " + (nextChunk - 1) + " ends inside a number");
        }
        return chunk;
    }
}
