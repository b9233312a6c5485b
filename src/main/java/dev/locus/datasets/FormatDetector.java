package dev.locus.datasets;

import dev.locus.datasets.internal.Format;
import dev.locus.datasets.internal.lines.ArffReader;
import dev.locus.datasets.internal.lines.TsplibReader;
import dev.locus.datasets.internal.lines.WordVectorReader;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells a file's format by its first bytes, and refuses those that are not read. */
final class FormatDetector {
    /** How many bytes detection looks at, each as one character. */
    static final int SIGNATURE_LENGTH = 1024;

    private static final String CONVERT = "Convert it to CSV, xlsx, JSON, Parquet or .npy.";
    private static final String RECOMPRESS = "Send the table itself, plain or compressed with gzip.";

    private record Foreign(Pattern signature, String what, String advice) {
        Foreign(String signature, String what, String advice) {
            this(Pattern.compile(signature, Pattern.DOTALL), what, advice);
        }
    }

    private static final List<Foreign> FOREIGN = List.of(
            new Foreign("PARE.{0,3}[\\x00-\\x08\\x15]", "encrypted Parquet", "Write it without encryption."),
            new Foreign(
                    "\\xD0\\xCF\\x11\\xE0",
                    "an old Excel workbook (xls), or one with a password",
                    "Save it as xlsx without a password, or as CSV."),
            new Foreign(
                    "FEA1\\x00",
                    "Feather of version 1",
                    "Write it as version 2, which pandas and pyarrow do by default."),
            new Foreign("\\x89HDF", "HDF5", CONVERT),
            new Foreign("SQLite format 3\\x00", "an SQLite database", CONVERT),
            new Foreign("\\x80[\\x02-\\x05]", "a Python pickle", CONVERT),
            new Foreign("%PDF-", "a PDF document", CONVERT),
            new Foreign("\\x89PNG|\\xFF\\xD8\\xFF|GIF8[79]a", "an image", CONVERT),
            new Foreign(
                    "BZh[1-9]1AY|\\xFD7zXZ|\\x28\\xB5\\x2F\\xFD|7z\\xBC\\xAF|Rar!\\x1A|.{257}ustar[\\x00 ]",
                    "an archive of another kind than gzip",
                    RECOMPRESS));

    /** A page or the footer follows the magic, and starts with a control character, as no header of a table would. */
    private static final Pattern PARQUET = Pattern.compile("PAR1[\\x00-\\x08\\x0E-\\x1F]");

    /** A file, or the marker before the first message of a stream. */
    private static final Pattern ARROW = Pattern.compile("ARROW1\\x00|\\xFF{4}");

    private static final Pattern MARKUP = Pattern.compile("(?i)\\s*<(\\?xml|!doctype|!--|html|table|meta|div)");

    /** Comments and a code fence may come first. A header such as {@code [m],[s]} is no JSON. */
    private static final Pattern JSON_START = Pattern.compile("(?:\\s++|//[^\r\n]*+|(?s:/\\*.*?\\*/)|```\\w*+)*+"
            + "(?:\\[\\s*+(?:[\\[\\]{\"'/\\d-]|null|true|false|NaN|$)|\\{\\s*+(?:[\"'}/]|\\w+\\s*:|$))");

    private FormatDetector() {}

    /** The binary format that a file is in, or null for what may be text. */
    static @Nullable Format ofBinary(String start) {
        if (start.startsWith("\u0093NUMPY")) {
            return Format.NPY;
        }
        if (start.startsWith("PK\3\4") || start.startsWith("PK\5\6")) {
            return Format.XLSX;
        }
        if (PARQUET.matcher(start).lookingAt()) {
            return Format.PARQUET;
        }
        if (ARROW.matcher(start).lookingAt()) {
            return Format.ARROW;
        }
        for (Foreign foreign : FOREIGN) {
            if (foreign.signature().matcher(start).lookingAt()) {
                throw DatasetException.unsupported(
                        "The file is " + foreign.what() + ", which is not read. " + foreign.advice());
            }
        }
        return null;
    }

    /** The format of a file that has been brought to UTF-8. */
    static Format ofText(String start) {
        // Text has the odd escape or NUL; one byte in ten of random data is a control character.
        long controls = start.chars()
                .filter(c -> c < ' ' && "\t\n\r\f\0\033\032".indexOf(c) < 0)
                .count();
        long zeros = start.chars().filter(c -> c == 0).count();
        if (20 * controls > start.length() || 2 * zeros > start.length()) {
            throw DatasetException.unsupported("The file is binary, in no format that is read. " + CONVERT);
        }
        if (MARKUP.matcher(start).lookingAt()) {
            throw DatasetException.unsupported("The file is HTML or XML, which is not read. " + CONVERT);
        }
        return JSON_START.matcher(start).lookingAt() ? Format.JSON : Format.DELIMITED;
    }

    /**
     * The format of text that is no JSON. An option that only a text table has makes it one, whatever it looks like.
     *
     * @param sample its first lines, whole
     */
    static Format ofLines(String sample, ReadOptions options) {
        if (options.delimiter() != null
                || options.skipLines() > 0
                || options.header() != null
                || options.decimal() != null) {
            return Format.DELIMITED;
        }
        if (ArffReader.recognises(sample)) {
            return Format.ARFF;
        }
        return TsplibReader.recognises(sample)
                ? Format.TSPLIB
                : WordVectorReader.recognises(sample) ? Format.WORD_VECTORS : Format.DELIMITED;
    }
}
