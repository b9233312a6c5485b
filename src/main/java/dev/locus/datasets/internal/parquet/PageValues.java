package dev.locus.datasets.internal.parquet;

import dev.locus.datasets.DatasetException;
import dev.locus.datasets.internal.ReadContext;
import dev.locus.datasets.internal.typed.Damage;
import dev.locus.datasets.internal.typed.Dictionary;
import dev.locus.datasets.internal.typed.ReusedBuffer;
import dev.locus.datasets.internal.typed.ValueSource;
import dev.locus.datasets.internal.typed.ValueType;
import java.nio.ByteBuffer;
import java.util.function.IntSupplier;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.Type;

/** Undoes the encodings of one chunk's values. None of them allocates by a count that a page states. */
@SuppressWarnings("ByteBufferBackingArray") // A ReusedBuffer starts at the start of its array.
final class PageValues implements AutoCloseable {
    private final Leaf leaf;
    private final int width;
    private final Dictionary dictionary;
    private final ReusedBuffer decoded;

    PageValues(ReadContext context, Leaf leaf) {
        this.leaf = leaf;
        width = leaf.type().width();
        dictionary = new Dictionary(context, leaf.type());
        decoded = new ReusedBuffer(context);
    }

    static DatasetException notRead(Encoding encoding) {
        return DatasetException.unsupported("The file uses the encoding " + encoding
                + " where it is not read. Write it again with default settings.");
    }

    void readDictionary(ByteBuffer page, int entries) {
        dictionary.clear();
        dictionary.take(plain(page), entries);
    }

    /** @param page from its position, which is after the levels */
    ValueSource of(ByteBuffer page, Encoding encoding) {
        if (!page.hasRemaining()) {
            // A page of nulls may lack even its encoding's header.
            return count -> PackedBits.take(page, 1);
        }
        boolean isInteger = leaf.physical() == Type.INT32 || leaf.physical() == Type.INT64;
        boolean isBytes = leaf.physical() == Type.BYTE_ARRAY || leaf.physical() == Type.FIXED_LEN_BYTE_ARRAY;
        ValueSource values = switch (encoding) {
            case PLAIN -> plain(page);
            case PLAIN_DICTIONARY, RLE_DICTIONARY -> dictionary.lookUp(new Runs(page.get(), page)::next);
            case RLE ->
                leaf.physical() == Type.BOOLEAN
                        ? booleans(new Runs(1, PackedBits.take(page, page.getInt()))::next)
                        : null;
            case DELTA_BINARY_PACKED -> isInteger ? deltas(new Deltas(page)) : null;
            case DELTA_LENGTH_BYTE_ARRAY -> width == ValueType.VARIABLE ? lengthsFirst(page) : null;
            case DELTA_BYTE_ARRAY -> isBytes ? new SharedPrefixes(page) : null;
            case BYTE_STREAM_SPLIT -> width == ValueType.VARIABLE ? null : split(page);
            default -> null;
        };
        if (values == null) {
            throw notRead(encoding);
        }
        return values;
    }

    @Override
    public void close() {
        dictionary.close();
        decoded.close();
    }

    private ValueSource plain(ByteBuffer page) {
        if (leaf.physical() == Type.BOOLEAN) {
            return booleans(new PackedBits(page, 1)::nextInt);
        }
        return count -> PackedBits.take(page, width == ValueType.VARIABLE ? page.getInt() : count * width);
    }

    private ValueSource booleans(IntSupplier bits) {
        return count -> {
            ByteBuffer bytes = decoded.sized(count);
            for (int index = 0; index < count; index++) {
                bytes.put(index, (byte) bits.getAsInt());
            }
            return bytes;
        };
    }

    private ValueSource deltas(Deltas integers) {
        return count -> {
            ByteBuffer bytes = decoded.sized((long) count * width);
            for (int index = 0; index < count; index++) {
                if (width == Long.BYTES) {
                    bytes.putLong(index * width, integers.next());
                } else {
                    bytes.putInt(index * width, (int) integers.next());
                }
            }
            return bytes;
        };
    }

    private static ValueSource lengthsFirst(ByteBuffer page) {
        Deltas lengths = Deltas.take(page);
        return count -> PackedBits.take(page, (int) lengths.next());
    }

    /** The first bytes of all values, then all their second bytes, and so on. */
    private ValueSource split(ByteBuffer page) {
        Damage.unless(page.remaining() % width == 0, "a page holds a part of a value");
        int values = page.remaining() / width;
        ByteBuffer firstBytes = page.slice(page.position(), values);
        return count -> {
            int start = PackedBits.take(firstBytes, count).arrayOffset();
            ByteBuffer bytes = decoded.sized((long) count * width);
            for (int place = 0; place < width; place++) {
                spread(page.array(), start + place * values, bytes.array(), place, count);
            }
            return bytes;
        };
    }

    private void spread(byte[] from, int start, byte[] to, int place, int count) {
        for (int index = 0; index < count; index++) {
            to[place + index * width] = from[start + index];
        }
    }

    /** Each value is the start of the one before it, and then bytes of its own. */
    private final class SharedPrefixes implements ValueSource {
        private final Deltas prefixLengths;
        private final ValueSource suffixes;
        private int lastStart;
        private int lastLength;

        SharedPrefixes(ByteBuffer page) {
            prefixLengths = Deltas.take(page);
            suffixes = lengthsFirst(page);
        }

        @Override
        public ByteBuffer next(int count) {
            int end = 0;
            for (int index = 0; index < count; index++) {
                int prefix = (int) prefixLengths.next();
                ByteBuffer suffix = suffixes.next(1);
                Damage.unless(prefix >= 0 && prefix <= lastLength, "a value shares more than the one before it has");
                lastLength = prefix + suffix.remaining();
                Damage.unless(width == ValueType.VARIABLE || lastLength == width, "a value has the wrong width");
                ByteBuffer bytes = decoded.sized((long) end + lastLength);
                System.arraycopy(bytes.array(), lastStart, bytes.array(), end, prefix);
                bytes.put(end + prefix, suffix, 0, suffix.remaining());
                lastStart = end;
                end += lastLength;
            }
            return decoded.sized(end);
        }
    }
}
