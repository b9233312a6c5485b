package dev.locus.datasets.internal.cell;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Eight bytes at a time in a long, the first in the lowest lane. A loop over single bytes mispredicts its end once per
 * field; these have no branch that depends on the data. A search is exact only for the first lane that it finds.
 */
public final class EightBytes {
    public static final int COUNT = Long.BYTES;

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ONES = 0x0101010101010101L;
    private static final long HIGH_BITS = ONES << 7;

    private EightBytes() {}

    /** The array must reach {@link #COUNT} bytes past {@code at}. */
    public static long load(byte[] bytes, int at) {
        return (long) LONGS.get(bytes, at);
    }

    /** How many lanes come before the first that holds the delimiter, a line end or another byte below those. */
    public static int beforeDelimiter(long lanes, byte delimiter) {
        long others = lanes ^ (delimiter * ONES);
        return firstMarked(((others - ONES) & ~others) | ((lanes - ('\r' + 1) * ONES) & ~lanes));
    }

    /** How many lanes come before the first that holds no digit. */
    static int leadingDigits(long lanes) {
        long values = lanes ^ ('0' * ONES);
        return firstMarked((values + (0x80 - 10) * ONES) | values);
    }

    /** The number that the first lanes spell, of which there are 0 to 8. */
    static long parseDigits(long lanes, int count) {
        // Two half shifts, because Java takes a shift by 64 for none.
        int half = (COUNT - count) * 4;
        long digits = (lanes & (0x0F * ONES)) << half << half;
        long pairs = (digits * 10 + (digits >>> 8)) & 0x00FF00FF00FF00FFL;
        long fours = (pairs * 100 + (pairs >>> 16)) & 0x0000FFFF0000FFFFL;
        return (fours * 10_000 + (fours >>> 32)) & 0xFFFFFFFFL;
    }

    private static int firstMarked(long marks) {
        return Long.numberOfTrailingZeros(marks & HIGH_BITS) >>> 3;
    }
}
