package dev.locus.solver.internal.siting;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;

/** Numbers as a message shows them. */
final class Amounts {
    /** Enough to tell a load from the limit that it breaks, and too few to show the rounding of a sum. */
    private static final MathContext EXACT = new MathContext(13);

    private static final MathContext ROUGH = new MathContext(6, RoundingMode.UP);

    private Amounts() {}

    static String exact(double value) {
        return format(value, EXACT);
    }

    /** Rounded up, so that a limit raised to it is enough. */
    static String atLeast(double value) {
        return format(BigDecimal.valueOf(value).round(EXACT).doubleValue(), ROUGH);
    }

    static String centers(long count) {
        return count == 1 ? "1 centre" : exact((double) count) + " centres";
    }

    private static String format(double value, MathContext digits) {
        BigDecimal rounded = BigDecimal.valueOf(value).round(digits).stripTrailingZeros();
        boolean ordinary = value == 0 || (value >= 1e-6 && value < 1e18);
        return ordinary
                ? new DecimalFormat("#,##0.####################", DecimalFormatSymbols.getInstance(Locale.ROOT))
                        .format(rounded)
                : Double.toString(rounded.doubleValue());
    }
}
