package dev.locus.solver;

import java.util.OptionalInt;

/** No solution that keeps the constraints exists, or none was found. The message is for users, and says what would help. */
public final class InfeasibleException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String field;
    private final int row;
    private final boolean proven;

    /**
     * The row is that of the points, from 0, or -1 if no single row shows it.
     */
    public InfeasibleException(String field, int row, boolean proven, String message) {
        super(message);
        this.field = field;
        this.row = row;
        this.proven = proven;
    }

    /** The request field that is most likely to mend it, such as {@code capacity} or {@code maxDistance}. */
    public String field() {
        return field;
    }

    /** The row of the points that shows it, from 0. The message calls it "this row". */
    public OptionalInt row() {
        return row < 0 ? OptionalInt.empty() : OptionalInt.of(row);
    }

    /** Whether it is certain that there is no solution. Otherwise the search only found none. */
    public boolean isProven() {
        return proven;
    }
}
