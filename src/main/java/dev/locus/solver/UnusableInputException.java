package dev.locus.solver;

import java.util.OptionalInt;

/** Well-formed input that cannot be clustered as asked. The message is for users, and leaves the place to the caller. */
public final class UnusableInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int NOWHERE = -1;

    private final String field;
    private final int row;
    private final int column;

    public UnusableInputException(String field, String message) {
        this(field, NOWHERE, NOWHERE, message);
    }

    public UnusableInputException(String field, int row, String message) {
        this(field, row, NOWHERE, message);
    }

    public UnusableInputException(String field, int row, int column, String message) {
        super(message);
        this.field = field;
        this.row = row;
        this.column = column;
    }

    /** The request field at fault, such as {@code points}, {@code weights} or {@code fixedCenters}. */
    public String field() {
        return field;
    }

    /** The row of that field, from 0. */
    public OptionalInt row() {
        return row == NOWHERE ? OptionalInt.empty() : OptionalInt.of(row);
    }

    /** The position in that row, from 0. */
    public OptionalInt column() {
        return column == NOWHERE ? OptionalInt.empty() : OptionalInt.of(column);
    }
}
