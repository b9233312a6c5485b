package dev.locus.datasets.internal.npy;

import dev.locus.datasets.DatasetException;
import dev.locus.datasets.internal.ColumnNames;
import dev.locus.datasets.internal.Phrases;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The header of a NumPy {@code .npy} file, versions 1 to 3: a magic string, then a Python dictionary. */
record NpyHeader(Type type, ByteOrder order, boolean columnMajor, long rows, long columns) {
    private static final int MAGIC_LENGTH = 6;

    /** NumPy itself refuses longer headers. */
    private static final int LONGEST = 10_000;

    private static final Pattern DESCR =
            Pattern.compile("['\"]descr['\"]\\s*:\\s*(?:['\"]([<>|=]?)([^'\"]*)['\"]|\\[)");
    private static final Pattern ORDER = Pattern.compile("['\"]fortran_order['\"]\\s*:\\s*(True|False)");
    private static final Pattern SHAPE = Pattern.compile("['\"]shape['\"]\\s*:\\s*\\(([^)]*)\\)");
    private static final Pattern COMMA = Pattern.compile(",");

    /** The element types, named as in {@code descr}: the kind, then the size in bytes. */
    enum Type {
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

        int size() {
            return size;
        }

        double read(ByteBuffer bytes, int at) {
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
            double size = switch (exponent) {
                case 0 -> Math.scalb((double) fraction, -24);
                case 0x1F -> fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
                default -> Math.scalb((double) (0x400 + fraction), exponent - 25);
            };
            return bits < 0 ? -size : size;
        }
    }

    static NpyHeader read(InputStream in) throws IOException {
        int version = take(in, MAGIC_LENGTH + 2).get(MAGIC_LENGTH);
        if (version < 1 || version > 3) {
            throw DatasetException.unsupported("Version " + version + " of the .npy format is not read. Use 1 to 3.");
        }
        int length = version == 1
                ? Short.toUnsignedInt(take(in, 2).getShort())
                : take(in, 4).getInt();
        if (length < 0 || length > LONGEST) {
            throw damaged("is too long");
        }
        String text = new String(take(in, length).array(), StandardCharsets.ISO_8859_1);
        Matcher descr = find(DESCR, text, "descr");
        Type type = typeOf(descr.group(2) == null ? "structured" : descr.group(2));
        List<Long> shape = COMMA.splitAsStream(
                        find(SHAPE, text, "shape").group(1).strip())
                .filter(size -> !size.isEmpty())
                .map(NpyHeader::sizeOf)
                .toList();
        if (shape.isEmpty() || shape.size() > 2) {
            throw DatasetException.unusable("The array has " + shape.size() + " axes, and must have one row per point."
                    + " Save array.reshape(len(array), -1).");
        }
        return new NpyHeader(
                type,
                ">".equals(descr.group(1)) ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
                find(ORDER, text, "fortran_order").group(1).equals("True"),
                shape.get(0),
                shape.size() == 1 ? 1 : shape.get(1));
    }

    private static Type typeOf(String descr) {
        for (Type type : Type.values()) {
            // The case counts: U4 is text.
            if (ColumnNames.key(type.name()).equals(descr)) {
                return type;
            }
        }
        throw DatasetException.unsupported("The array's type, " + Phrases.quote(descr)
                + ", is not read. Save a plain array of floats or integers, such as array.astype(float).");
    }

    private static long sizeOf(String size) {
        if (!size.strip().matches("[0-9]{1,18}L?")) {
            throw damaged("has no valid shape");
        }
        return Long.parseLong(size.strip().replace("L", ""));
    }

    private static Matcher find(Pattern entry, String text, String key) {
        Matcher matcher = entry.matcher(text);
        if (!matcher.find()) {
            throw damaged("has no valid " + key);
        }
        return matcher;
    }

    private static ByteBuffer take(InputStream in, int length) throws IOException {
        byte[] bytes = in.readNBytes(length);
        if (bytes.length < length) {
            throw damaged("is cut short");
        }
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static DatasetException damaged(String how) {
        return DatasetException.malformed("The .npy header " + how + ". Save the array again with numpy.save.");
    }
}
