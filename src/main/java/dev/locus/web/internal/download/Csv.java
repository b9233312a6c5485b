package dev.locus.web.internal.download;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.locus.datasets.internal.cell.Numeral;
import dev.locus.datasets.internal.cell.Padding;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.regex.Pattern;
import tools.jackson.core.io.NumberOutput;

/** The dialect of all tables that are downloaded: programs read it exactly, and a spreadsheet finds no formula in it. */
public final class Csv {
    public static final String TYPE = "text/csv";
    public static final String TYPE_IN_UTF_8 = TYPE + ";charset=UTF-8";
    public static final String LINE_END = "\r\n";

    private static final String FORMULA_STARTS = "-=+@＝＋－＠";

    /** A vector without brackets. Each sign starts a number, so that {@code -2+3} is none. */
    private static final Pattern NUMBERS = Pattern.compile(" *+(?:[-+]?+[\\d.]++(?:[eE][-+]?+\\d++)?+(?:[,; ]++|$))++");

    private Csv() {}

    /** Excel reads UTF-8 only after a byte-order mark. Simple parsers trip over one, so ASCII goes without. */
    public static Writer open(OutputStream to, boolean ascii) throws IOException {
        var csv = new BufferedWriter(new OutputStreamWriter(to, UTF_8));
        if (!ascii) {
            csv.write('\uFEFF');
        }
        return csv;
    }

    public static boolean isAscii(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) >= 0x80) {
                return false;
            }
        }
        return true;
    }

    public static String number(double value) {
        return NumberOutput.toString(value, true);
    }

    /** A leading apostrophe makes text of what a spreadsheet would otherwise evaluate. Signed numbers need none. */
    public static String text(String value) {
        return quoted(startsLikeFormula(value) && !isSignedNumber(value) ? "'" + value : value);
    }

    /** As {@link #text}, for a cell of a numeric column, in which {@code -5 kg} and {@code -1 2 3} are numbers too. */
    static String numeral(String value) {
        boolean safe = !startsLikeFormula(value)
                || isPlainNumber(value)
                || NUMBERS.matcher(value).matches()
                || Numeral.of(value).isNumber();
        return quoted(safe ? value : "'" + value);
    }

    private static boolean startsLikeFormula(String value) {
        if (value.startsWith("\t") || value.startsWith("\r") || value.startsWith("\n")) {
            return true;
        }
        String visible = Padding.strip(value);
        return !visible.isEmpty() && FORMULA_STARTS.indexOf(visible.charAt(0)) >= 0;
    }

    private static boolean isSignedNumber(String value) {
        if (isPlainNumber(value)) {
            return true;
        }
        Numeral numeral = Numeral.of(value);
        return value.charAt(0) >= ' '
                && numeral.isNumber()
                && numeral.unit().chars().noneMatch(Character::isLetter);
    }

    /** Spares most negative numbers a regular expression. */
    private static boolean isPlainNumber(String value) {
        for (int at = 1; at < value.length(); at++) {
            char next = value.charAt(at);
            if ((next < '0' || next > '9') && next != '.') {
                return false;
            }
        }
        return value.length() > 1 && value.charAt(0) == '-' && value.charAt(1) != '.';
    }

    /** Some locales split at semicolons or tabs, and a formula must not start after one. */
    private static String quoted(String value) {
        for (int at = 0; at < value.length(); at++) {
            char next = value.charAt(at);
            if (next == '"' || next == ',' || next == ';' || next == '\t' || next == '\r' || next == '\n') {
                return '"' + value.replace("\"", "\"\"") + '"';
            }
        }
        return value;
    }
}
