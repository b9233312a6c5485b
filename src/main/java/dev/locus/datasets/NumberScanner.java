package dev.locus.datasets;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import dev.locus.datasets.Numeral.Form;
import java.util.stream.LongStream;

/**
 * The fast path of {@link Numeral}, with which it agrees: a sign, digits with at most one mark, and an exponent, read
 * from bytes without allocating.
 */
final class NumberScanner {
    /** This many digits fit a double exactly, so that one division by an exact power of ten rounds correctly. */
    private static final int EXACT_DIGITS = 15;

    private static final int LONGEST = 64;
    private static final long[] POWERS_OF_TEN =
            LongStream.iterate(1, power -> 10 * power).limit(EXACT_DIGITS + 1).toArray();

    private final byte[] scratch = new byte[LONGEST];
    private Form form = Form.PLAIN;
    private long mantissa;
    private double value;

    Form form() {
        return form;
    }

    double value() {
        return value;
    }

    /** Returns whether the bytes are such a number. The array must reach {@link Lanes#COUNT} bytes past them. */
    boolean scan(byte[] bytes, int from, int to) {
        if (from == to || to - from > LONGEST) {
            return false;
        }
        // Signs come at random, so they are handled without a branch.
        int negative = ((bytes[from] & 0xFF ^ '-') - 1) >>> 31;
        int first = from + negative;
        mantissa = 0;
        int end = scanDigits(bytes, first, to);
        int mark = -1;
        if (end < to && (bytes[end] == '.' || bytes[end] == ',')) {
            mark = end;
            end = scanDigits(bytes, mark + 1, to);
        }
        int digits = end - first - (mark < 0 ? 0 : 1);
        if (digits == 0 || mark == end - 1 || (end < to && !isExponent(bytes, end, to))) {
            return false;
        }
        int decimals = mark < 0 ? 0 : end - mark - 1;
        if (mark < 0) {
            form = bytes[first] == '0' && digits > 1 ? Form.ZERO_PADDED : Form.PLAIN;
        } else if (decimals == 3 && digits > 3 && digits <= 6 && bytes[first] != '0' && end == to) {
            form = bytes[mark] == '.' ? Form.POINT_IN_DOUBT : Form.COMMA_IN_DOUBT;
        } else {
            form = bytes[mark] == '.' ? Form.POINT : Form.COMMA;
        }
        double size = digits <= EXACT_DIGITS && end == to
                ? (double) mantissa / (double) POWERS_OF_TEN[decimals]
                : parseLongForm(bytes, first, to, mark);
        value = size * (1 - 2 * negative);
        return size < Double.POSITIVE_INFINITY;
    }

    /** Whether the bytes are surely no number and no missing value, as most names and dates show at a glance. */
    static boolean isPlainWord(byte[] bytes, int from, int to) {
        int first = bytes[from] | 0x20;
        if (first >= 'a' && first <= 'z') {
            // Every missing value that starts with a letter starts with an N.
            boolean mayBeMissing = first == 'n' && (to - from <= Numeral.LONGEST_MISSING || bytes[to - 1] <= ' ');
            for (int at = from + 1; at < Math.min(to, from + Numeral.LONGEST_PREFIX + 1); at++) {
                if (bytes[at] < 0 || isDigit(bytes[at])) {
                    return false;
                }
            }
            return !mayBeMissing;
        }
        int after = from + Lanes.leadingDigits(Lanes.load(bytes, from));
        return after > from
                && after + 1 < to
                && (bytes[after] == '-' || bytes[after] == '/' || bytes[after] == ':')
                && isDigit(bytes[after + 1]);
    }

    /** Appends a run of digits to the mantissa, which may overflow, and returns the run's end. */
    private int scanDigits(byte[] bytes, int from, int to) {
        int at = from;
        int count;
        do {
            long lanes = Lanes.load(bytes, at);
            count = Math.min(Lanes.leadingDigits(lanes), to - at);
            mantissa = mantissa * POWERS_OF_TEN[count] + Lanes.parseDigits(lanes, count);
            at += count;
        } while (count == Lanes.COUNT);
        return at;
    }

    private static boolean isDigit(byte b) {
        return b >= '0' && b <= '9';
    }

    private double parseLongForm(byte[] bytes, int from, int to, int mark) {
        if (form != Form.COMMA) {
            return JavaDoubleParser.parseDouble(bytes, from, to - from);
        }
        System.arraycopy(bytes, from, scratch, 0, to - from);
        scratch[mark - from] = '.';
        return JavaDoubleParser.parseDouble(scratch, 0, to - from);
    }

    private static boolean isExponent(byte[] bytes, int from, int to) {
        if (to - from < 2 || (bytes[from] != 'e' && bytes[from] != 'E')) {
            return false;
        }
        int first = bytes[from + 1] == '-' || bytes[from + 1] == '+' ? from + 2 : from + 1;
        for (int at = first; at < to; at++) {
            if (!isDigit(bytes[at])) {
                return false;
            }
        }
        return first < to;
    }
}
