package dev.locus.datasets.internal.npy;

import dev.locus.datasets.DatasetException;
import dev.locus.datasets.internal.ColumnNames;
import dev.locus.datasets.internal.Phrases;
import dev.locus.datasets.internal.typed.NumberType;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The header of a NumPy {@code .npy} file, versions 1 to 3: a magic string, then a Python dictionary. */
record NpyHeader(NumberType type, ByteOrder order, boolean columnMajor, long rows, long columns) {
    private static final int MAGIC_LENGTH = 6;

    /** NumPy itself refuses longer headers. */
    private static final int LONGEST = 10_000;

    private static final Pattern DESCR =
            Pattern.compile("['\"]descr['\"]\\s*:\\s*(?:['\"]([<>|=]?)([^'\"]*)['\"]|\\[)");
    private static final Pattern ORDER = Pattern.compile("['\"]fortran_order['\"]\\s*:\\s*(True|False)");
    private static final Pattern SHAPE = Pattern.compile("['\"]shape['\"]\\s*:\\s*\\(([^)]*)\\)");
    private static final Pattern COMMA = Pattern.compile(",");

    /** The length of the data after the header. */
    long bytes() {
        return rows * columns * type.size();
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
        NumberType type = typeOf(descr.group(2) == null ? "structured" : descr.group(2));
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

    private static NumberType typeOf(String descr) {
        for (NumberType type : NumberType.values()) {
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
