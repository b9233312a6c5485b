package dev.locus.postgres;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Turns values into chunks, holding one at a time. Numbers are little-endian and never straddle two chunks; an array,
 * list or text follows its length; what may be absent follows a byte that is 1 if it is there.
 */
final class PartWriter {
    /** Under half of G1's smallest region, so that a chunk is an ordinary short-lived object. */
    static final int CHUNK_BYTES = 256 << 10;

    private final ByteBuffer chunk = ByteBuffer.allocate(CHUNK_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    private final Consumer<byte[]> sink;

    PartWriter(Consumer<byte[]> sink) {
        this.sink = sink;
    }

    void flag(boolean value) {
        room(1).put((byte) (value ? 1 : 0));
    }

    void int32(int value) {
        room(Integer.BYTES).putInt(value);
    }

    void float64(double value) {
        room(Double.BYTES).putDouble(value);
    }

    void text(String value) {
        bytes(value.getBytes(UTF_8));
    }

    void bytes(byte[] values) {
        array(values.length, 1, (buffer, from, count) -> buffer.put(values, from, count));
    }

    void flags(boolean[] values) {
        int32(values.length);
        for (boolean value : values) {
            flag(value);
        }
    }

    void int32s(int[] values) {
        array(
                values.length,
                Integer.BYTES,
                (buffer, from, count) -> buffer.asIntBuffer().put(values, from, count));
    }

    void float32s(float[] values) {
        array(
                values.length,
                Float.BYTES,
                (buffer, from, count) -> buffer.asFloatBuffer().put(values, from, count));
    }

    void float64s(double[] values) {
        array(
                values.length,
                Double.BYTES,
                (buffer, from, count) -> buffer.asDoubleBuffer().put(values, from, count));
    }

    <T> void list(List<T> values, BiConsumer<PartWriter, T> element) {
        int32(values.size());
        values.forEach(value -> element.accept(this, value));
    }

    <T> void optional(@Nullable T value, BiConsumer<PartWriter, T> present) {
        flag(value != null);
        if (value != null) {
            present.accept(this, value);
        }
    }

    /** Hands over what has been written since the last chunk. */
    void flush() {
        sink.accept(Arrays.copyOf(chunk.array(), chunk.position()));
        chunk.clear();
    }

    private void array(int length, int width, ArrayCopy copy) {
        int32(length);
        for (int done = 0; done < length; ) {
            done += copy.advance(room(width), width, done, length);
        }
    }

    private ByteBuffer room(int bytes) {
        if (chunk.remaining() < bytes) {
            flush();
        }
        return chunk;
    }
}
