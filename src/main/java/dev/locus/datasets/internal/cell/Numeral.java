package dev.locus.datasets.internal.cell;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A cell's text, taken for a number as people write them.
 *
 * @param value for the forms in doubt, the reading with a decimal mark
 * @param unit a currency sign or unit that stood beside the number; empty without one
 */
public record Numeral(Form form, double value, String unit) {

    /** What the text is, and what it tells of its column's decimal mark. */
    public enum Form {
        MISSING,
        WORD,
        /** {@code 12} or {@code 1 234}: the same number under either mark. */
        PLAIN,
        /** {@code 007}, which is more likely a code than a quantity. */
        ZERO_PADDED,
        /** {@code 1.5} or {@code 1,234,567}: the decimal mark is a point. */
        POINT,
        /** {@code 1,5} or {@code 1.234.567}: the decimal mark is a comma. */
        COMMA,
        /** {@code 1.234}: the point may separate thousands. */
        POINT_IN_DOUBT,
        /** {@code 1,234}: the comma may separate thousands. */
        COMMA_IN_DOUBT
    }

    private static final Numeral MISSING = new Numeral(Form.MISSING, Double.NaN, "");
    public static final Numeral WORD = new Numeral(Form.WORD, Double.NaN, "");

    /** The exact decimal expansion of a double of everyday size is shorter. */
    private static final int LONGEST = 400;

    /** At most a bracket, a sign and a currency come before a number's first digit. */
    static final int LONGEST_PREFIX = 7;

    /** Of the missing values that start with a letter. */
    static final int LONGEST_MISSING = 4;

    private static final Set<String> MISSING_WORDS = Set.of(
            "",
            "na",
            "n/a",
            "n.a.",
            "#n/a",
            "#na",
            "#nv",
            "<na>",
            "nan",
            "-nan",
            "null",
            "none",
            "\\n",
            "?",
            "n.a",
            "n.d.",
            "n/d",
            "#n/d",
            "#null!",
            "#n/a n/a",
            "<null>",
            "(null)",
            "[null]");

    /** Dashes or dots, however many. */
    private static final Pattern MISSING_MARK = Pattern.compile("'?[-–—−]++|\\.{1,4}|…");

    private static final String CURRENCY = "[A-Z]{0,2}\\p{Sc}|CHF|EUR|USD|GBP";
    private static final Pattern SHAPE = Pattern.compile(
            "(?<open>\\()?(?<sign>[-+])?(?:(?<currency>" + CURRENCY
                    + ") ?(?<innerSign>[-+(])?)?(?<digits>[0-9.,](?:[0-9.,' ]*[0-9.])?)(?<exponent>[eED][-+]?[0-9]+)?"
                    + "(?<close>[-)])?(?: ?(?<unit>[%‰°\\p{Sc}\\p{L}][%°\\p{Sc}\\p{L}/]{0,7}(?:(?<=m)[23])?))?(?<outerClose>\\))?");

    /** A hemisphere changes the sign, so it cannot be dropped like a unit. */
    private static final Pattern HEMISPHERE = Pattern.compile("°?[NSEW]");

    private static final Pattern WITH_POINT = digits(',', '.');
    private static final Pattern WITH_COMMA = digits('.', ',');

    /** Digits in groups of three, or in India's groups of two before the last three, then a fraction. */
    private static Pattern digits(char group, char mark) {
        return Pattern.compile("(?:[0-9]*|[1-9][0-9]{0,2}([" + group + "' ])[0-9]{3}(?:\\1[0-9]{3})*"
                + (group == ',' ? "|[1-9][0-9]?(?:,[0-9]{2})+,[0-9]{3}" : "") + ")(?:[" + mark + "][0-9]*)?");
    }

    public static Numeral of(String cell) {
        String text = Padding.strip(cell);
        if (isMissing(text)) {
            return MISSING;
        }
        if (text.length() > LONGEST || !hasEarlyDigit(text)) {
            return WORD;
        }
        Matcher shape = SHAPE.matcher(toAscii(text));
        return shape.matches() ? ofShape(shape) : WORD;
    }

    private static boolean isMissing(String text) {
        char first = text.isEmpty() ? ' ' : text.charAt(0);
        if (first == ':') {
            return StatusFlags.isNoValue(text);
        }
        return (text.length() <= 2 * LONGEST_MISSING && MISSING_WORDS.contains(text.toLowerCase(Locale.ROOT)))
                || (!Character.isLetterOrDigit(first)
                        && MISSING_MARK.matcher(text).matches());
    }

    public boolean isNumber() {
        return form != Form.MISSING && form != Form.WORD;
    }

    /** Spares most words the regular expression. */
    private static boolean hasEarlyDigit(String text) {
        for (int at = 0; at < Math.min(text.length(), LONGEST_PREFIX + 1); at++) {
            if (Character.isDigit(text.charAt(at))) {
                return true;
            }
        }
        return false;
    }

    private static String toAscii(String text) {
        // Compatibility forms cover full-width digits and no-break spaces, but would turn 10² into 102.
        var folded = new StringBuilder(text.length());
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c < 0x80) {
                folded.append(c);
            } else if (c == '−' || c == '–' || c == '‐' || c == '‑') {
                folded.append('-');
            } else if (c == '’') {
                folded.append('\'');
            } else if (Character.isDigit(c)) {
                folded.append(Character.digit(c, 10));
            } else if (Character.getType(c) == Character.OTHER_NUMBER && at > 0 && text.charAt(at - 1) != 'm') {
                folded.append(c);
            } else {
                folded.append(Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKC));
            }
        }
        return folded.toString();
    }

    private static Numeral ofShape(Matcher shape) {
        String signs = join(shape, "open", "sign", "innerSign", "close", "outerClose");
        String unit = join(shape, "currency", "unit");
        String digits = shape.group("digits");
        boolean negative = signs.equals("-") || signs.equals("()");
        if (!(negative || signs.isEmpty() || signs.equals("+"))
                || HEMISPHERE.matcher(unit).matches()
                || !hasEarlyDigit(digits)) {
            return WORD;
        }
        String exponent = shape.group("exponent");
        Form form = formOf(digits, exponent != null);
        if (form == Form.WORD) {
            return WORD;
        }
        char mark = form == Form.COMMA || form == Form.COMMA_IN_DOUBT ? ',' : '.';
        double value = JavaDoubleParser.parseDouble(canonical(digits, mark, exponent));
        return Double.isFinite(value) ? new Numeral(form, negative ? -value : value, unit) : WORD;
    }

    private static Form formOf(String digits, boolean hasExponent) {
        boolean point = WITH_POINT.matcher(digits).matches();
        boolean comma = WITH_COMMA.matcher(digits).matches();
        if (!point || !comma) {
            return point ? Form.POINT : comma ? Form.COMMA : Form.WORD;
        }
        if (digits.indexOf('.') >= 0) {
            return hasExponent ? Form.POINT : Form.POINT_IN_DOUBT;
        }
        if (digits.indexOf(',') >= 0) {
            return hasExponent ? Form.COMMA : Form.COMMA_IN_DOUBT;
        }
        return digits.length() > 1 && digits.charAt(0) == '0' ? Form.ZERO_PADDED : Form.PLAIN;
    }

    private static CharSequence canonical(String digits, char mark, @Nullable String exponent) {
        var number = new StringBuilder();
        for (int at = 0; at < digits.length(); at++) {
            char c = digits.charAt(at);
            if (c == mark) {
                number.append('.');
            } else if (c >= '0' && c <= '9') {
                number.append(c);
            }
        }
        return exponent == null ? number : number.append('e').append(exponent, 1, exponent.length());
    }

    private static String join(Matcher shape, String... groups) {
        var joined = new StringBuilder();
        for (String group : groups) {
            String text = shape.group(group);
            joined.append(text == null ? "" : text);
        }
        return joined.toString();
    }
}
