package dev.locus.datasets;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import dev.locus.datasets.Numeral.Form;

/**
 * The fast path of {@link Numeral}, with which it agrees: a sign, digits with at most one mark, and an exponent, read
 * from bytes without allocating.
 */
final class NumberScanner {
    /** This many digits fit a double exactly, so that one division by an exact power of ten rounds correctly. */
    private static final int EXACT_DIGITS = 15;

    private static final int LONGEST = 64;
    private static final double[] POWERS_OF_TEN = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    private final byte[] scratch = new byte[LONGEST];
    private Form form = Form.PLAIN;
    private double value;

    Form form() {
        return form;
    }

    double value() {
        return value;
    }

    /** Returns whether the bytes are such a number. */
    boolean scan(byte[] bytes, int from, int to) {
        if (from == to || to - from > LONGEST) {
            return false;
        }
        boolean negative = bytes[from] == '-';
        int first = negative ? from + 1 : from;
        int mark = -1;
        long mantissa = 0;
        int end = first;
        for (; end < to; end++) {
            int digit = bytes[end] - '0';
            if (digit >= 0 && digit <= 9) {
                mantissa = 10 * mantissa + digit;
            } else if (mark < 0 && (bytes[end] == '.' || bytes[end] == ',')) {
                mark = end;
            } else {
                break;
            }
        }
        int digits = end - first - (mark < 0 ? 0 : 1);
        if (digits == 0 || mark == end - 1 || (end < to && !isExponent(bytes, end, to))) {
            return false;
        }
        int decimals = mark < 0 ? 0 : end - mark - 1;
        if (mark < 0) {
            form = digits > 1 && bytes[first] == '0' ? Form.ZERO_PADDED : Form.PLAIN;
        } else if (decimals == 3 && digits > 3 && digits <= 6 && bytes[first] != '0' && end == to) {
            form = bytes[mark] == '.' ? Form.POINT_IN_DOUBT : Form.COMMA_IN_DOUBT;
        } else {
            form = bytes[mark] == '.' ? Form.POINT : Form.COMMA;
        }
        double size = digits <= EXACT_DIGITS && end == to
                ? (double) mantissa / POWERS_OF_TEN[decimals]
                : parseLongForm(bytes, first, to, mark);
        value = negative ? -size : size;
        return size < Double.POSITIVE_INFINITY;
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
            if (bytes[at] < '0' || bytes[at] > '9') {
                return false;
            }
        }
        return first < to;
    }
}
