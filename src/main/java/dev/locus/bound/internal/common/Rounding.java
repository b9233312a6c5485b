package dev.locus.bound.internal.common;

/** Allowances for floating-point error, so that every comparison errs on the safe side. */
public final class Rounding {
    /** Twice the relative error of one operation, which also covers the products of errors. */
    private static final double PER_OPERATION = 0x1p-52;

    /** More operations than it takes to compute any one term of a sum in a proof. */
    private static final int OPERATIONS_PER_TERM = 16;

    private Rounding() {}

    /** The most that a computed sum of so many terms is off, as a share of the sum of their magnitudes. */
    public static double error(double terms) {
        return (terms + OPERATIONS_PER_TERM) * PER_OPERATION;
    }

    /** At most the true value of a computed sum of terms that are not negative, even if some of them underflowed. */
    public static double down(double sum, double terms) {
        return Math.max(0, sum * (1 - error(terms)) - Double.MIN_NORMAL);
    }

    /** At least the true value of such a sum. */
    public static double up(double sum, double terms) {
        return sum * (1 + error(terms)) + Double.MIN_NORMAL;
    }
}
