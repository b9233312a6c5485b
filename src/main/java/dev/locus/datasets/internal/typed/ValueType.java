package dev.locus.datasets.internal.typed;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a column's bytes mean.
 *
 * @param width the bytes of one value, or {@link #VARIABLE}
 * @param numbers null unless the values are numbers
 * @param fitsFloat whether single precision holds every value exactly
 * @param text spells the one value that a buffer holds
 * @param asideBecause why such a column is not clustered unless it is listed
 * @param binary whether a value is nothing but its double, unlike a long integer, a decimal or a boolean
 */
public record ValueType(
        int width,
        @Nullable Numbers numbers,
        boolean fitsFloat,
        Function<ByteBuffer, String> text,
        @Nullable String asideBecause,
        boolean binary) {

    public static final int VARIABLE = -1;

    /** A byte for each value, which is 0 or 1. */
    public static final ValueType BOOLEAN = new ValueType(
            1, NumberType.B1::read, true, value -> String.valueOf(value.get(value.position()) != 0), "booleans");

    public static final ValueType TEXT = new ValueType(VARIABLE, null, false, ValueType::utf8, null);

    public static final ValueType UUID_BYTES =
            new ValueType(2 * Long.BYTES, null, false, ValueType::uuid, "identifier");

    /** Far beyond the 76 digits of the widest decimal that is in use. */
    private static final int LONGEST_DECIMAL = 64;

    private static final int LARGEST_SCALE = 300;

    /** Converts values that lie end to end from the buffer's position. */
    public interface Numbers {
        void read(ByteBuffer values, double[] target, int at, int count);
    }

    /** A type whose values need their text. */
    public ValueType(
            int width,
            @Nullable Numbers numbers,
            boolean fitsFloat,
            Function<ByteBuffer, String> text,
            @Nullable String asideBecause) {
        this(width, numbers, fitsFloat, text, asideBecause, false);
    }

    public static ValueType of(NumberType type) {
        return of(type, type.fitsFloat());
    }

    /** For a type that may be wider than the values in it. */
    public static ValueType of(NumberType type, boolean fitsFloat) {
        return new ValueType(
                type.size(),
                type::read,
                fitsFloat,
                value -> type.text(value, value.position()),
                null,
                type.fitsDouble());
    }

    /** Whole numbers in two's complement, divided by ten to the power of the scale. */
    public static ValueType decimal(int width, int scale, ByteOrder order) {
        Damage.unless(
                width <= LONGEST_DECIMAL && scale >= -LARGEST_SCALE && scale <= LARGEST_SCALE,
                "a decimal type has no valid size");
        Numbers numbers = (values, target, at, count) -> {
            int length = values.remaining() / count;
            for (int index = 0; index < count; index++) {
                ByteBuffer value = values.slice(values.position() + index * length, length);
                target[at + index] = decimalOf(value, scale, order).doubleValue();
            }
        };
        return new ValueType(
                width, numbers, false, value -> decimalOf(value, scale, order).toPlainString(), null);
    }

    /** Bytes that may be text, as old writers store it. Others are spelled in hexadecimal, after a mark that no number has. */
    public static ValueType binary(int width) {
        return new ValueType(width, null, false, ValueType::textOrHex, "binary");
    }

    public boolean isNumeric() {
        return numbers != null;
    }

    /** How many values a {@link ValueSource} may be asked for at once. */
    public int batch() {
        return isNumeric() && width != VARIABLE ? ValueSource.BATCH : 1;
    }

    /** Converts the next values of a source, which must be numbers. */
    void readNumbers(ValueSource values, double[] target, int at, int count) {
        for (int done = 0; done < count; ) {
            int part = Math.min(count - done, batch());
            Objects.requireNonNull(numbers).read(values.next(part), target, at + done, part);
            done += part;
        }
    }

    private static BigDecimal decimalOf(ByteBuffer value, int scale, ByteOrder order) {
        int length = value.remaining();
        Damage.unless(length > 0 && length <= LONGEST_DECIMAL, "a decimal has no valid length");
        var digits = new byte[length];
        for (int index = 0; index < length; index++) {
            digits[order.equals(ByteOrder.BIG_ENDIAN) ? index : length - 1 - index] =
                    value.get(value.position() + index);
        }
        return new BigDecimal(new BigInteger(digits), scale);
    }

    private static String utf8(ByteBuffer value) {
        return new String(
                value.array(), value.arrayOffset() + value.position(), value.remaining(), StandardCharsets.UTF_8);
    }

    private static String textOrHex(ByteBuffer value) {
        String text = utf8(value);
        int start = value.arrayOffset() + value.position();
        return text.chars().anyMatch(letter -> letter == '\uFFFD' || Character.isISOControl(letter))
                ? "\\x" + HexFormat.of().formatHex(value.array(), start, start + value.remaining())
                : text;
    }

    private static String uuid(ByteBuffer value) {
        ByteBuffer halves = value.slice().order(ByteOrder.BIG_ENDIAN);
        return new UUID(halves.getLong(), halves.getLong()).toString();
    }
}
