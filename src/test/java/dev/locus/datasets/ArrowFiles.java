package dev.locus.datasets;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.arrow.compression.CommonsCompressionFactory;
import org.apache.arrow.memory.RootAllocator;
import org.apache.arrow.vector.BaseIntVector;
import org.apache.arrow.vector.BitVector;
import org.apache.arrow.vector.DateDayVector;
import org.apache.arrow.vector.DecimalVector;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.Float2Vector;
import org.apache.arrow.vector.FloatingPointVector;
import org.apache.arrow.vector.TimeStampVector;
import org.apache.arrow.vector.VariableWidthFieldVector;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.complex.FixedSizeListVector;
import org.apache.arrow.vector.complex.LargeListVector;
import org.apache.arrow.vector.complex.ListVector;
import org.apache.arrow.vector.complex.StructVector;
import org.apache.arrow.vector.compression.CompressionUtil;
import org.apache.arrow.vector.compression.NoCompressionCodec;
import org.apache.arrow.vector.dictionary.Dictionary;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.ipc.ArrowFileWriter;
import org.apache.arrow.vector.ipc.ArrowStreamWriter;
import org.apache.arrow.vector.ipc.ArrowWriter;
import org.apache.arrow.vector.ipc.message.IpcOption;
import org.apache.arrow.vector.types.FloatingPointPrecision;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.DictionaryEncoding;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.FieldType;
import org.apache.arrow.vector.types.pojo.Schema;
import org.jspecify.annotations.Nullable;

/** Makes files with Apache Arrow's own writer. A value is a number, text or boolean, a list of values, or null. */
final class ArrowFiles {
    static final ArrowType FLOAT = new ArrowType.FloatingPoint(FloatingPointPrecision.SINGLE);
    static final ArrowType DOUBLE = new ArrowType.FloatingPoint(FloatingPointPrecision.DOUBLE);

    private static final DictionaryEncoding ENCODING = new DictionaryEncoding(7, false, new ArrowType.Int(8, true));

    private final List<Field> fields = new ArrayList<>();
    private final List<List<?>> columns = new ArrayList<>();
    private final Map<String, String> metadata = new HashMap<>();
    private Field entryField = field("entries", DOUBLE);
    private List<?> entries = List.of();
    private CompressionUtil.CodecType codec = CompressionUtil.CodecType.NO_COMPRESSION;
    private int batchRows = Integer.MAX_VALUE;

    static Field field(String name, ArrowType type, Field... children) {
        return new Field(name, FieldType.nullable(type), List.of(children));
    }

    ArrowFiles column(Field field, List<?> values) {
        fields.add(field);
        columns.add(values);
        return this;
    }

    ArrowFiles column(String name, ArrowType type, Object... values) {
        return column(field(name, type), Arrays.asList(values));
    }

    /** The file's one column with a dictionary. */
    ArrowFiles encoded(String name, ArrowType type, List<?> dictionary, Integer... indices) {
        entryField = field("entries", type);
        entries = dictionary;
        return column(
                new Field(name, new FieldType(true, ENCODING.getIndexType(), ENCODING), List.of()),
                Arrays.asList(indices));
    }

    ArrowFiles metadata(String key, String value) {
        metadata.put(key, value);
        return this;
    }

    ArrowFiles codec(CompressionUtil.CodecType type) {
        codec = type;
        return this;
    }

    ArrowFiles batchesOf(int rows) {
        batchRows = rows;
        return this;
    }

    byte[] file() {
        return write(false);
    }

    byte[] write(boolean stream) {
        var out = new ByteArrayOutputStream();
        try (var memory = new RootAllocator();
                var root = VectorSchemaRoot.create(new Schema(fields, metadata), memory);
                FieldVector dictionary = entryField.createVector(memory)) {
            fill(dictionary, entries);
            var provider = new DictionaryProvider.MapDictionaryProvider(new Dictionary(dictionary, ENCODING));
            var codecs = codec == CompressionUtil.CodecType.NO_COMPRESSION
                    ? NoCompressionCodec.Factory.INSTANCE
                    : CommonsCompressionFactory.INSTANCE;
            try (ArrowWriter writer = stream
                    ? new ArrowStreamWriter(root, provider, Channels.newChannel(out), IpcOption.DEFAULT, codecs, codec)
                    : new ArrowFileWriter(
                            root, provider, Channels.newChannel(out), Map.of(), IpcOption.DEFAULT, codecs, codec)) {
                int rows = columns.get(0).size();
                for (int from = 0; from < rows; from += batchRows) {
                    int count = Math.min(rows - from, batchRows);
                    for (int column = 0; column < columns.size(); column++) {
                        fill(root.getVector(column), columns.get(column).subList(from, from + count));
                    }
                    root.setRowCount(count);
                    writer.writeBatch();
                }
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return out.toByteArray();
    }

    private static void fill(FieldVector vector, List<?> values) {
        vector.clear();
        vector.allocateNew();
        for (int index = 0; index < values.size(); index++) {
            set(vector, index, values.get(index));
        }
        vector.setValueCount(values.size());
    }

    private static void set(FieldVector vector, int index, @Nullable Object value) {
        if (value instanceof List<?> list) {
            setList(vector, index, list);
        } else if (value instanceof String text) {
            ((VariableWidthFieldVector) vector).setSafe(index, text.getBytes(StandardCharsets.UTF_8));
        } else if (value instanceof Boolean bit) {
            ((BitVector) vector).setSafe(index, bit ? 1 : 0);
        } else if (value instanceof BigDecimal decimal) {
            ((DecimalVector) vector).setSafe(index, decimal);
        } else if (value instanceof Number number) {
            setNumber(vector, index, number);
        }
    }

    private static void setNumber(FieldVector vector, int index, Number number) {
        if (vector instanceof Float2Vector halves) {
            halves.setSafeWithPossibleTruncate(index, number.floatValue());
        } else if (vector instanceof FloatingPointVector floats) {
            floats.setSafeWithPossibleTruncate(index, number.doubleValue());
        } else if (vector instanceof DateDayVector days) {
            days.setSafe(index, number.intValue());
        } else if (vector instanceof TimeStampVector stamps) {
            stamps.setSafe(index, number.longValue());
        } else {
            ((BaseIntVector) vector).setWithPossibleTruncate(index, number.longValue());
        }
    }

    /** For a struct, the list holds its fields. */
    private static void setList(FieldVector vector, int index, List<?> values) {
        List<FieldVector> children = vector.getChildrenFromFields();
        if (vector instanceof StructVector struct) {
            struct.setIndexDefined(index);
            IntStream.range(0, values.size()).forEach(field -> set(children.get(field), index, values.get(field)));
            return;
        }
        int start;
        if (vector instanceof ListVector list) {
            start = list.startNewValue(index);
            list.endValue(index, values.size());
        } else if (vector instanceof LargeListVector list) {
            start = (int) list.startNewValue(index);
            list.endValue(index, values.size());
        } else {
            start = ((FixedSizeListVector) vector).startNewValue(index);
        }
        for (int element = 0; element < values.size(); element++) {
            set(children.get(0), start + element, values.get(element));
        }
    }
}
