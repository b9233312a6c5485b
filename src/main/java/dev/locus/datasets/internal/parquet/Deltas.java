package dev.locus.datasets.internal.parquet;

import dev.locus.datasets.internal.typed.Damage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Integers that are written as their differences: in blocks with a least difference, and miniblocks of packed bits. */
final class Deltas {
    private final ByteBuffer bytes;
    private final PackedBits packed;
    private final int miniblocks;
    private final long miniblockLength;
    private long left;
    private long value;
    private boolean started;
    private long leastDelta;
    private ByteBuffer widths = ByteBuffer.allocate(0);
    private long leftInMiniblock;

    Deltas(ByteBuffer bytes) {
        this.bytes = bytes;
        long blockLength = PackedBits.varint(bytes);
        long parts = PackedBits.varint(bytes);
        Damage.unless(
                parts > 0 && parts <= blockLength && blockLength <= Integer.MAX_VALUE, "a block has no valid size");
        miniblocks = (int) parts;
        miniblockLength = blockLength / parts;
        left = PackedBits.varint(bytes);
        value = signed(PackedBits.varint(bytes));
        packed = new PackedBits(bytes, 0);
    }

    /** The integers at a buffer's position, which moves to their end. */
    static Deltas take(ByteBuffer page) {
        var deltas = new Deltas(page.slice().order(ByteOrder.LITTLE_ENDIAN));
        var scout = new Deltas(page);
        for (long rest = scout.left - 1; rest > 0; rest -= scout.miniblockLength) {
            scout.beginMiniblock();
        }
        return deltas;
    }

    /** Sums overflow on purpose, as they did in the writer. */
    long next() {
        Damage.unless(left > 0, "a page is shorter than its values");
        left--;
        if (started) {
            if (leftInMiniblock == 0) {
                beginMiniblock();
            }
            leftInMiniblock--;
            value += leastDelta + packed.next();
        }
        started = true;
        return value;
    }

    private void beginMiniblock() {
        if (!widths.hasRemaining()) {
            leastDelta = signed(PackedBits.varint(bytes));
            widths = PackedBits.take(bytes, miniblocks);
        }
        packed.restart(widths.get());
        packed.moveBufferPast(miniblockLength);
        leftInMiniblock = miniblockLength;
    }

    private static long signed(long zigzag) {
        return (zigzag >>> 1) ^ -(zigzag & 1);
    }
}
