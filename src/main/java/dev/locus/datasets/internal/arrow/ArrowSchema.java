package dev.locus.datasets.internal.arrow;

import dev.locus.datasets.DatasetException;
import dev.locus.datasets.internal.HeapSize;
import dev.locus.datasets.internal.ReadContext;
import dev.locus.datasets.internal.arrow.ArrowField.Encoded;
import dev.locus.datasets.internal.arrow.ArrowField.Layout;
import dev.locus.datasets.internal.typed.Damage;
import dev.locus.datasets.internal.typed.NumberType;
import dev.locus.datasets.internal.typed.TimeTypes;
import dev.locus.datasets.internal.typed.TypedTable;
import dev.locus.datasets.internal.typed.ValueType;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.arrow.flatbuf.Date;
import org.apache.arrow.flatbuf.DateUnit;
import org.apache.arrow.flatbuf.Decimal;
import org.apache.arrow.flatbuf.DictionaryEncoding;
import org.apache.arrow.flatbuf.Duration;
import org.apache.arrow.flatbuf.Endianness;
import org.apache.arrow.flatbuf.Field;
import org.apache.arrow.flatbuf.FixedSizeBinary;
import org.apache.arrow.flatbuf.FixedSizeList;
import org.apache.arrow.flatbuf.FloatingPoint;
import org.apache.arrow.flatbuf.Int;
import org.apache.arrow.flatbuf.KeyValue;
import org.apache.arrow.flatbuf.MetadataVersion;
import org.apache.arrow.flatbuf.Precision;
import org.apache.arrow.flatbuf.Schema;
import org.apache.arrow.flatbuf.Time;
import org.apache.arrow.flatbuf.TimeUnit;
import org.apache.arrow.flatbuf.Timestamp;
import org.apache.arrow.flatbuf.Type;
import org.apache.arrow.flatbuf.Union;
import org.apache.arrow.flatbuf.UnionMode;
import org.jspecify.annotations.Nullable;

/** Reads the schema's tree of fields. */
final class ArrowSchema {
    private static final int LONGEST_NAME = 1024;

    /** A bound on the heap of a field without its name. */
    private static final int FIELD_BYTES = 256;

    /** A list or a map is one column of several fields. */
    private static final int FIELDS_PER_COLUMN = 4;

    private final ReadContext context;
    private final short version;
    private long fields;

    private ArrowSchema(ReadContext context, short version) {
        this.context = context;
        this.version = version;
    }

    static List<ArrowField> read(Schema schema, short version, TypedTable table) {
        if (schema.endianness() != Endianness.Little || version < MetadataVersion.V4) {
            throw DatasetException.unsupported("The file is Arrow in big-endian order, or from before version 0.8."
                    + " Write it again with a current library, on a little-endian machine.");
        }
        for (int index = 0; index < schema.customMetadataLength(); index++) {
            KeyValue entry = schema.customMetadata(index);
            if (textOf(entry.keyAsByteBuffer()).equals(TypedTable.PANDAS_KEY) && entry.valueAsByteBuffer() != null) {
                long heap = 4L * entry.valueAsByteBuffer().remaining();
                table.context().reserve(heap);
                table.notePandas(entry.value());
                table.context().free(heap);
                break;
            }
        }
        return new ArrowSchema(table.context(), version).fieldsOf(schema.fieldsLength(), schema::fields, 0);
    }

    private List<ArrowField> fieldsOf(int count, IntFunction<Field> source, int depth) {
        Damage.unless(depth <= TypedTable.DEEPEST, "the schema is nested too deep");
        var found = new ArrayList<ArrowField>();
        for (int index = 0; index < count; index++) {
            found.add(fieldOf(source.apply(index), depth));
        }
        return found;
    }

    private ArrowField fieldOf(Field field, int depth) {
        // Fields may share their children, so a small schema can spell a huge tree.
        context.limits().checkColumns(fields++ / FIELDS_PER_COLUMN);
        String name = textOf(field.nameAsByteBuffer());
        context.reserve(FIELD_BYTES + HeapSize.of(name));
        List<ArrowField> children = fieldsOf(field.childrenLength(), field::children, depth + 1);
        int listSize = field.typeType() == Type.FixedSizeList
                ? ((FixedSizeList) field.type(new FixedSizeList())).listSize()
                : 0;
        var plain = new ArrowField(name, layoutOf(field), buffersOf(field), typeOf(field), listSize, children, null);
        Damage.unless(listSize >= 0 && (!plain.isList() || children.size() == 1), "a list has no valid type");
        DictionaryEncoding encoding = field.dictionary();
        if (encoding == null) {
            return plain;
        }
        NumberType index = encoding.indexType() == null ? NumberType.I4 : integerOf(encoding.indexType());
        return new ArrowField(
                name, Layout.FIXED, 2, ValueType.of(index), 0, List.of(), new Encoded(encoding.id(), plain, index));
    }

    private static Layout layoutOf(Field field) {
        return switch (field.typeType()) {
            case Type.Null -> Layout.NULL;
            case Type.Bool -> Layout.BITS;
            case Type.Utf8, Type.Binary -> Layout.BYTES;
            case Type.LargeUtf8, Type.LargeBinary -> Layout.LARGE_BYTES;
            case Type.Utf8View, Type.BinaryView -> Layout.VIEWS;
            case Type.List -> Layout.LIST;
            case Type.LargeList -> Layout.LARGE_LIST;
            case Type.FixedSizeList -> Layout.FIXED_LIST;
            case Type.Struct_ -> Layout.STRUCT;
            case Type.Map, Type.Union, Type.RunEndEncoded, Type.ListView, Type.LargeListView, Type.Interval ->
                Layout.OTHER;
            case Type.Int, Type.FloatingPoint, Type.Decimal, Type.FixedSizeBinary -> Layout.FIXED;
            case Type.Date, Type.Time, Type.Timestamp, Type.Duration -> Layout.FIXED;
            default -> throw new Damage("a column has no known type");
        };
    }

    private int buffersOf(Field field) {
        return switch (field.typeType()) {
            case Type.Null, Type.RunEndEncoded -> 0;
            case Type.FixedSizeList, Type.Struct_ -> 1;
            case Type.Utf8, Type.Binary, Type.LargeUtf8, Type.LargeBinary, Type.ListView, Type.LargeListView -> 3;
            // Unions lost their bits of validity in the fifth version.
            case Type.Union ->
                (((Union) field.type(new Union())).mode() == UnionMode.Dense ? 2 : 1)
                        + (version < MetadataVersion.V5 ? 1 : 0);
            default -> 2;
        };
    }

    private static @Nullable ValueType typeOf(Field field) {
        return switch (field.typeType()) {
            case Type.Bool -> ValueType.BOOLEAN;
            case Type.Utf8, Type.LargeUtf8, Type.Utf8View -> ValueType.TEXT;
            case Type.Binary, Type.LargeBinary, Type.BinaryView -> ValueType.binary(ValueType.VARIABLE);
            case Type.FixedSizeBinary -> bytesOf(field, (FixedSizeBinary) field.type(new FixedSizeBinary()));
            case Type.Int -> ValueType.of(integerOf((Int) field.type(new Int())));
            case Type.FloatingPoint -> ValueType.of(floatOf((FloatingPoint) field.type(new FloatingPoint())));
            case Type.Decimal -> {
                var decimal = (Decimal) field.type(new Decimal());
                yield ValueType.decimal(bytesIn(decimal.bitWidth()), decimal.scale(), ByteOrder.LITTLE_ENDIAN);
            }
            case Type.Date ->
                ((Date) field.type(new Date())).unit() == DateUnit.DAY
                        ? TimeTypes.date(Integer.BYTES, 1)
                        : TimeTypes.date(Long.BYTES, TimeTypes.SECONDS_PER_DAY * TimeTypes.MILLIS);
            case Type.Time -> {
                var time = (Time) field.type(new Time());
                yield TimeTypes.timeOfDay(bytesIn(time.bitWidth()), ticksPerSecond(time.unit()));
            }
            case Type.Timestamp -> {
                var stamp = (Timestamp) field.type(new Timestamp());
                yield TimeTypes.timestamp(
                        ticksPerSecond(stamp.unit()),
                        !textOf(stamp.timezoneAsByteBuffer()).isEmpty());
            }
            case Type.Duration -> TimeTypes.duration(ticksPerSecond(((Duration) field.type(new Duration())).unit()));
            default -> null;
        };
    }

    private static ValueType bytesOf(Field field, FixedSizeBinary type) {
        Damage.unless(type.byteWidth() >= 0, "a column has no valid width");
        boolean isUuid = type.byteWidth() == ValueType.UUID_BYTES.width()
                && IntStream.range(0, Math.min(field.customMetadataLength(), LONGEST_NAME))
                        .anyMatch(index -> textOf(field.customMetadata(index).valueAsByteBuffer())
                                .equals("arrow.uuid"));
        return isUuid ? ValueType.UUID_BYTES : ValueType.binary(type.byteWidth());
    }

    private static NumberType integerOf(Int type) {
        return NumberType.valueOf((type.isSigned() ? "I" : "U") + bytesIn(type.bitWidth()));
    }

    private static NumberType floatOf(FloatingPoint type) {
        return switch (type.precision()) {
            case Precision.HALF -> NumberType.F2;
            case Precision.SINGLE -> NumberType.F4;
            case Precision.DOUBLE -> NumberType.F8;
            default -> throw new Damage("a column has no valid precision");
        };
    }

    private static int bytesIn(int bits) {
        Damage.unless(bits >= Byte.SIZE && Integer.bitCount(bits) == 1, "a column has no valid width");
        return bits / Byte.SIZE;
    }

    private static long ticksPerSecond(short unit) {
        return switch (unit) {
            case TimeUnit.SECOND -> 1;
            case TimeUnit.MILLISECOND -> TimeTypes.MILLIS;
            case TimeUnit.MICROSECOND -> TimeTypes.MICROS;
            case TimeUnit.NANOSECOND -> TimeTypes.NANOS;
            default -> throw new Damage("a column has no valid unit of time");
        };
    }

    /** The start of a string, which is empty where there is none. */
    private static String textOf(@Nullable ByteBuffer utf8) {
        return utf8 == null
                ? ""
                : ValueType.TEXT.text().apply(utf8.slice(utf8.position(), Math.min(utf8.remaining(), LONGEST_NAME)));
    }
}
