package dev.locus.datasets.internal.parquet;

import dev.locus.datasets.internal.typed.Damage;
import dev.locus.datasets.internal.typed.NumberType;
import dev.locus.datasets.internal.typed.TimeTypes;
import dev.locus.datasets.internal.typed.ValueType;
import java.nio.ByteOrder;
import java.util.UUID;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.TimeUnit;
import org.apache.parquet.format.Type;
import org.jspecify.annotations.Nullable;

/** What a leaf of the schema holds, by its physical type and its annotation, which may be in the old form or the new. */
final class ParquetTypes {
    private ParquetTypes() {}

    static ValueType of(SchemaElement leaf) {
        Type physical = leaf.getType();
        Damage.unless(physical != null, "a column has no valid type");
        int width = widthOf(leaf);
        ValueType type = leaf.isSetLogicalType() ? ofLogical(leaf.getLogicalType(), physical, width) : null;
        if (type == null && leaf.isSetConverted_type()) {
            type = ofConverted(leaf.getConverted_type(), leaf.getScale(), physical, width);
        }
        // An annotation that does not suit the physical type is ignored.
        return type != null && type.width() == width ? type : ofPhysical(physical, width);
    }

    private static int widthOf(SchemaElement leaf) {
        return switch (leaf.getType()) {
            case BOOLEAN -> 1;
            case INT32, FLOAT -> Integer.BYTES;
            case INT64, DOUBLE -> Long.BYTES;
            case INT96 -> TimeTypes.JULIAN_TIMESTAMP.width();
            case BYTE_ARRAY -> ValueType.VARIABLE;
            case FIXED_LEN_BYTE_ARRAY -> {
                Damage.unless(leaf.getType_length() > 0, "a column has no valid width");
                yield leaf.getType_length();
            }
        };
    }

    private static ValueType ofPhysical(Type physical, int width) {
        return switch (physical) {
            case BOOLEAN -> ValueType.BOOLEAN;
            case INT32 -> ValueType.of(NumberType.I4);
            case INT64 -> ValueType.of(NumberType.I8);
            case FLOAT -> ValueType.of(NumberType.F4);
            case DOUBLE -> ValueType.of(NumberType.F8);
            case INT96 -> TimeTypes.JULIAN_TIMESTAMP;
            case BYTE_ARRAY, FIXED_LEN_BYTE_ARRAY -> ValueType.binary(width);
        };
    }

    private static @Nullable ValueType ofLogical(LogicalType logical, Type physical, int width) {
        if (!logical.isSet()) {
            return null;
        }
        return switch (logical.getSetField()) {
            case STRING, ENUM, JSON -> ValueType.TEXT;
            case UUID -> ValueType.UUID_BYTES;
            case FLOAT16 -> ValueType.of(NumberType.F2);
            case INTEGER ->
                integer(logical.getINTEGER().getBitWidth(), logical.getINTEGER().isIsSigned());
            case DECIMAL -> decimal(logical.getDECIMAL().getScale(), physical, width);
            case DATE -> TimeTypes.date(Integer.BYTES, 1);
            case TIME -> timeOfDay(ticksPerSecond(logical.getTIME().getUnit()));
            case TIMESTAMP ->
                TimeTypes.timestamp(
                        ticksPerSecond(logical.getTIMESTAMP().getUnit()),
                        logical.getTIMESTAMP().isIsAdjustedToUTC());
            default -> null;
        };
    }

    private static @Nullable ValueType ofConverted(ConvertedType converted, int scale, Type physical, int width) {
        return switch (converted) {
            case UTF8, ENUM, JSON -> ValueType.TEXT;
            case INT_8, INT_16, UINT_8, UINT_16 -> integer(Short.SIZE, true);
            case UINT_32 -> integer(Integer.SIZE, false);
            case UINT_64 -> integer(Long.SIZE, false);
            case DECIMAL -> decimal(scale, physical, width);
            case DATE -> TimeTypes.date(Integer.BYTES, 1);
            case TIME_MILLIS -> timeOfDay(TimeTypes.MILLIS);
            case TIME_MICROS -> timeOfDay(TimeTypes.MICROS);
            case TIMESTAMP_MILLIS -> TimeTypes.timestamp(TimeTypes.MILLIS, true);
            case TIMESTAMP_MICROS -> TimeTypes.timestamp(TimeTypes.MICROS, true);
            default -> null;
        };
    }

    /** Integers of up to 32 bits are all stored in 32. */
    private static ValueType integer(int bits, boolean signed) {
        return bits == Long.SIZE
                ? ValueType.of(signed ? NumberType.I8 : NumberType.U8)
                : ValueType.of(signed ? NumberType.I4 : NumberType.U4, bits <= Short.SIZE);
    }

    private static ValueType decimal(int scale, Type physical, int width) {
        boolean integer = physical == Type.INT32 || physical == Type.INT64;
        return ValueType.decimal(width, scale, integer ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    }

    private static ValueType timeOfDay(long ticksPerSecond) {
        return TimeTypes.timeOfDay(ticksPerSecond == TimeTypes.MILLIS ? Integer.BYTES : Long.BYTES, ticksPerSecond);
    }

    private static long ticksPerSecond(TimeUnit unit) {
        return unit.isSetMILLIS() ? TimeTypes.MILLIS : unit.isSetMICROS() ? TimeTypes.MICROS : TimeTypes.NANOS;
    }
}
