package dev.locus.datasets.internal.cell;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A vector in one cell, as JSON, Python, NumPy, PyTorch, R and PostgreSQL print it. */
public final class VectorText {
    private static final Pattern OPENING = Pattern.compile("(?:(?:(?:np\\.)?array|tensor|c)\\(\\s*+)?+[\\[({]{0,2}+");
    private static final Pattern CLOSING =
            Pattern.compile("[\\])}]{1,2}+(?:,\\s*+(?:dtype|device|shape)=[^\\[\\]]*+|\\))?");
    private static final Pattern TYPED_NUMBER = Pattern.compile("np\\.(?:float|u?int)\\d++\\(([^()]*+)\\)");
    private static final Pattern ABRIDGED = Pattern.compile("\\d\\.?,?\\s++\\.\\.\\.,?\\s++-?\\d");

    private static final Pattern FIRST_NUMBERS = Pattern.compile(" *+-?\\d[-+\\d.,; \\t\\[\\]eEnaif]*+(?:[\\r\\n]|$)");

    /** Enough for {@code np.array([[} and the start of a number. */
    public static final int LONGEST_OPENING = 24;

    private VectorText() {}

    /** Whether the text starts with a bracket, or a call such as {@code array(}. */
    public static boolean isOpened(String text) {
        return openingOf(text) > 0;
    }

    /** Whether numbers follow such a start, and no words, up to the end of the line. */
    public static boolean startsWithNumber(String text) {
        return isOpened(text)
                && FIRST_NUMBERS
                        .matcher(text)
                        .region(openingOf(text), text.length())
                        .lookingAt();
    }

    /** Whether NumPy printed it with three dots in place of most of its numbers. */
    public static boolean isAbridged(String text) {
        return isOpened(text) && ABRIDGED.matcher(text).find();
    }

    /** The numbers, with NaN for a missing one; null if the text is no vector. Brackets may be left out. */
    public static double @Nullable [] parse(String cell) {
        String text = cell.contains("np.") ? TYPED_NUMBER.matcher(cell).replaceAll("$1") : cell;
        int from = openingOf(text);
        int to = text.length();
        if (from > 0) {
            to = from;
            while (to < text.length() && text.charAt(to) != ']' && text.charAt(to) != ')' && text.charAt(to) != '}') {
                to++;
            }
            // An interval such as (0, 5] is no vector.
            int opener = "[({".indexOf(text.charAt(from - 1));
            if (!CLOSING.matcher(text).region(to, text.length()).matches()
                    || (opener >= 0 && text.charAt(to) != "])}".charAt(opener))) {
                return null;
            }
        }
        String inner = text.substring(from, to);
        // Between semicolons, a comma is a decimal mark.
        return numbersIn(
                inner.indexOf(';') < 0 ? inner : inner.replace(',', '.').replace(';', ','));
    }

    private static int openingOf(String text) {
        Matcher opening = OPENING.matcher(text);
        return opening.lookingAt() ? opening.end() : 0;
    }

    private static double @Nullable [] numbersIn(String list) {
        boolean commas = list.indexOf(',') >= 0;
        var numbers = new double[8];
        int count = 0;
        for (int at = skipBlanks(list, 0); at < list.length(); ) {
            int end = at;
            while (end < list.length() && list.charAt(end) > ' ' && list.charAt(end) != ',') {
                end++;
            }
            double number = numberIn(list, at, end);
            at = skipBlanks(list, end);
            if (Double.isInfinite(number) || (commas && at < list.length() && list.charAt(at) != ',')) {
                return null;
            }
            at = commas ? skipBlanks(list, at + 1) : at;
            numbers = count < numbers.length ? numbers : Arrays.copyOf(numbers, 2 * count);
            numbers[count++] = number;
        }
        return Arrays.copyOf(numbers, count);
    }

    /** Infinite for anything but a finite number or a missing value. */
    private static double numberIn(String list, int from, int to) {
        char last = from < to ? list.charAt(to - 1) : ' ';
        if (last != '.' && (last < '0' || last > '9')) {
            boolean missing = from < to && Numeral.of(list.substring(from, to)).form() == Numeral.Form.MISSING;
            return missing ? Double.NaN : Double.POSITIVE_INFINITY;
        }
        try {
            return JavaDoubleParser.parseDouble(list, from, to - from);
        } catch (NumberFormatException notANumber) {
            return Double.POSITIVE_INFINITY;
        }
    }

    private static int skipBlanks(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) <= ' ') {
            at++;
        }
        return at;
    }
}
