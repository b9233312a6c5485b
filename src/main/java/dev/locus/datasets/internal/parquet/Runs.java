package dev.locus.datasets.internal.parquet;

import dev.locus.datasets.internal.typed.Damage;
import java.nio.ByteBuffer;

/** The hybrid of repeated values and packed bits, in which levels and a dictionary's indices are written. */
final class Runs {
    private static final int GROUP = 8;

    private final int width;
    private final ByteBuffer bytes;
    private final PackedBits packed;
    private long packedLeft;
    private int value;
    private int repeats;

    Runs(int width, ByteBuffer bytes) {
        Damage.unless(width <= Integer.SIZE, "a width in bits is not valid");
        this.width = width;
        this.bytes = bytes;
        packed = new PackedBits(bytes, width);
    }

    /** Levels from 0 to the highest. If that is 0, they take no bytes. */
    static Runs upTo(int highest, ByteBuffer bytes) {
        var levels = new Runs(Integer.SIZE - Integer.numberOfLeadingZeros(highest), bytes);
        levels.repeats = highest == 0 ? Integer.MAX_VALUE : 0;
        return levels;
    }

    /** How many of the next integers are known to equal {@link #value}: at least one. */
    int runLength() {
        while (repeats == 0) {
            if (packedLeft > 0) {
                packedLeft--;
                value = packed.nextInt();
                repeats = 1;
            } else {
                readHeader();
            }
        }
        return repeats;
    }

    int value() {
        return value;
    }

    /** @param count at most the {@link #runLength} */
    void pass(int count) {
        repeats -= count;
    }

    int next() {
        repeats = runLength() - 1;
        return value;
    }

    private void readHeader() {
        long header = PackedBits.varint(bytes);
        long length = header >>> 1;
        Damage.unless(length <= Integer.MAX_VALUE, "a run is too long");
        if ((header & 1) == 1) {
            packedLeft = GROUP * length;
            packed.restart(width);
            packed.moveBufferPast(packedLeft);
        } else {
            repeats = (int) length;
            value = 0;
            for (int shift = 0; shift < width; shift += Byte.SIZE) {
                value |= (bytes.get() & 0xFF) << shift;
            }
        }
    }
}
