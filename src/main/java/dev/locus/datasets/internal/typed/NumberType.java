package dev.locus.datasets.internal.typed;

import java.math.BigDecimal;
import java.nio.ByteBuffer;

/** Binary numbers, named as NumPy does: the kind, then the size in bytes. */
public enum NumberType {
    F2,
    F4,
    F8,
    I1,
    I2,
    I4,
    I8,
    U1,
    U2,
    U4,
    U8,
    B1;

    private final int size = name().charAt(1) - '0';

    public int size() {
        return size;
    }

    /** Whether single precision holds every value exactly. */
    public boolean fitsFloat() {
        return this == F4 || size <= Short.BYTES;
    }

    public boolean fitsDouble() {
        return this != I8 && this != U8;
    }

    /** Converts numbers that lie end to end from the buffer's position, which stays. */
    public void read(ByteBuffer bytes, double[] target, int at, int count) {
        int start = bytes.position();
        if (this == F4) {
            readFloats(bytes, start, target, at, count);
        } else if (this == F8) {
            bytes.asDoubleBuffer().get(target, at, count);
        } else {
            for (int index = 0; index < count; index++) {
                target[at + index] = read(bytes, start + index * size);
            }
        }
    }

    /** Every digit of an integer, which a double would round. Empty for what is not finite. */
    public String text(ByteBuffer bytes, int at) {
        if (this == I8 || this == U8) {
            return this == I8 ? Long.toString(bytes.getLong(at)) : Long.toUnsignedString(bytes.getLong(at));
        }
        double value = read(bytes, at);
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : "";
    }

    private static void readFloats(ByteBuffer bytes, int start, double[] target, int at, int count) {
        for (int index = 0; index < count; index++) {
            target[at + index] = bytes.getFloat(start + index * Float.BYTES);
        }
    }

    private double read(ByteBuffer bytes, int at) {
        return switch (this) {
            case F2 -> fromHalf(bytes.getShort(at));
            case F4 -> bytes.getFloat(at);
            case F8 -> bytes.getDouble(at);
            case I1 -> bytes.get(at);
            case I2 -> bytes.getShort(at);
            case I4 -> bytes.getInt(at);
            case I8 -> (double) bytes.getLong(at);
            case U1, B1 -> Byte.toUnsignedInt(bytes.get(at));
            case U2 -> Short.toUnsignedInt(bytes.getShort(at));
            case U4 -> (double) Integer.toUnsignedLong(bytes.getInt(at));
            case U8 -> fromUnsigned(bytes.getLong(at));
        };
    }

    private static double fromUnsigned(long bits) {
        // The low bit is kept so that halving does not change how the value rounds.
        return bits >= 0 ? (double) bits : 2 * (double) (bits >>> 1 | (bits & 1));
    }

    private static double fromHalf(short bits) {
        int exponent = bits >> 10 & 0x1F;
        int fraction = bits & 0x3FF;
        if (exponent == 0x1F) {
            return fraction != 0 ? Double.NaN : bits < 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        // The bits in a float's places, times the difference of the two formats' biases.
        return Float.intBitsToFloat((bits & 0x8000) << 16 | (bits & 0x7FFF) << 13) * 0x1p112;
    }
}
