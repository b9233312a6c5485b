package dev.locus.datasets.internal.cell;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import dev.locus.datasets.internal.cell.Numeral.Form;
import java.util.stream.LongStream;

/**
 * The fast path of {@link Numeral}, with which it agrees: a sign, digits with at most one mark, and an exponent, read
 * from bytes without allocating.
 */
public final class NumberScanner {
    public static final int NO_NUMBER = -1;

    /** This many digits fit a double exactly, so that one division by an exact power of ten rounds correctly. */
    private static final int EXACT_DIGITS = 15;

    private static final int LONGEST = 64;
    private static final long[] POWERS_OF_TEN =
            LongStream.iterate(1, power -> 10 * power).limit(EXACT_DIGITS + 1).toArray();

    private final byte[] scratch = new byte[LONGEST];

    private final byte[] ascii = new byte[LONGEST + EightBytes.COUNT + 1];

    // Primitives only: storing a reference, even to an enum constant, costs a collector's barrier per cell.
    private long mantissa;
    private double value;
    private byte markByte;
    private boolean doubtful;

    public Form form() {
        if (markByte == '.') {
            return doubtful ? Form.POINT_IN_DOUBT : Form.POINT;
        }
        if (markByte == ',') {
            return doubtful ? Form.COMMA_IN_DOUBT : Form.COMMA;
        }
        return doubtful ? Form.ZERO_PADDED : Form.PLAIN;
    }

    public double value() {
        return value;
    }

    /** Returns whether the bytes are such a number. The array must reach {@link EightBytes#COUNT} bytes past them. */
    public boolean scan(byte[] bytes, int from, int to) {
        return scanStart(bytes, from, to, true) == to;
    }

    /** Returns whether the text is such a number. */
    public boolean scan(String text) {
        if (text.isEmpty() || text.length() > LONGEST) {
            return false;
        }
        for (int at = 0; at < text.length(); at++) {
            ascii[at] = (byte) Math.min(text.charAt(at), Byte.MAX_VALUE);
        }
        ascii[text.length()] = 0;
        return scan(ascii, 0, text.length());
    }

    /** Reads the number that the bytes start with, and returns its end or {@link #NO_NUMBER}. */
    public int scanStart(byte[] bytes, int from, int to, boolean commaIsMark) {
        // Signs come at random, so they are handled without a branch.
        int negative = (((bytes[from] & 0xFF) ^ '-') - 1) >>> 31;
        int first = from + negative;
        if (first >= to) {
            return NO_NUMBER;
        }
        mantissa = 0;
        int mark = scanDigits(bytes, first, to);
        int whole = mark - first;
        boolean marked = mark < to && (bytes[mark] == '.' || (commaIsMark && bytes[mark] == ','));
        int end = marked ? scanDigits(bytes, mark + 1, to) : mark;
        int decimals = marked ? end - mark - 1 : 0;
        if ((marked ? decimals : whole) == 0) {
            return NO_NUMBER;
        }
        markByte = marked ? bytes[mark] : 0;
        doubtful = marked
                ? decimals == 3 && whole > 0 && whole <= 3 && bytes[first] != '0'
                : bytes[first] == '0' && whole > 1;
        if (whole + decimals > EXACT_DIGITS || (bytes[end] | 0x20) == 'e') {
            return finishLongForm(bytes, from, mark, end, to);
        }
        double size = marked ? (double) mantissa / (double) POWERS_OF_TEN[decimals] : (double) mantissa;
        value = size * (1 - 2 * negative);
        return end;
    }

    /** Whether the bytes are surely no number and no missing value, as most names and dates show at a glance. */
    public static boolean isPlainWord(byte[] bytes, int from, int to) {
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
        int after = from + EightBytes.leadingDigits(EightBytes.load(bytes, from));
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
            long lanes = EightBytes.load(bytes, at);
            count = Math.min(EightBytes.leadingDigits(lanes), to - at);
            mantissa = mantissa * POWERS_OF_TEN[count] + EightBytes.parseDigits(lanes, count);
            at += count;
        } while (count == EightBytes.COUNT);
        return at;
    }

    private static boolean isDigit(byte b) {
        return b >= '0' && b <= '9';
    }

    /** Leaves a number with many digits or an exponent to the library. */
    private int finishLongForm(byte[] bytes, int from, int mark, int digitsEnd, int to) {
        int end = digitsEnd;
        if (end + 1 < to && (bytes[end] | 0x20) == 'e') {
            int exponent = bytes[end + 1] == '-' || bytes[end + 1] == '+' ? end + 2 : end + 1;
            end = scanDigits(bytes, exponent, to);
            if (end == exponent) {
                return NO_NUMBER;
            }
            doubtful &= markByte == 0;
        }
        if (end - from > LONGEST) {
            return NO_NUMBER;
        }
        if (markByte == ',') {
            System.arraycopy(bytes, from, scratch, 0, end - from);
            scratch[mark - from] = '.';
            value = JavaDoubleParser.parseDouble(scratch, 0, end - from);
        } else {
            value = JavaDoubleParser.parseDouble(bytes, from, end - from);
        }
        return Double.isFinite(value) ? end : NO_NUMBER;
    }
}
