package dev.locus.datasets;

import org.jspecify.annotations.Nullable;

/** A refusal of a file or of a reading option. The message is for the user: it names the cause, place and remedy. */
public final class DatasetException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Why the file was refused. */
    public enum Kind {
        /** The file breaks its format's rules, or an option is invalid. */
        MALFORMED,
        /** The file is past a limit. */
        TOO_LARGE,
        /** The file is in a format that is not read. */
        UNSUPPORTED,
        /** The file is well formed, but gives no points or could give different ones. */
        UNUSABLE
    }

    private final Kind kind;
    private final int line;
    private final int column;
    private final @Nullable String parameter;

    private DatasetException(Kind kind, String message, int line, int column, @Nullable String parameter) {
        super(message);
        this.kind = kind;
        this.line = line;
        this.column = column;
        this.parameter = parameter;
    }

    public static DatasetException malformed(String message) {
        return new DatasetException(Kind.MALFORMED, message, 0, 0, null);
    }

    public static DatasetException tooLarge(String message) {
        return new DatasetException(Kind.TOO_LARGE, message, 0, 0, null);
    }

    public static DatasetException unsupported(String message) {
        return new DatasetException(Kind.UNSUPPORTED, message, 0, 0, null);
    }

    public static DatasetException unusable(String message) {
        return new DatasetException(Kind.UNUSABLE, message, 0, 0, null);
    }

    public static DatasetException badOption(String parameter, String message) {
        return malformed(message).settledBy(parameter);
    }

    public DatasetException at(int atLine, int atColumn) {
        return new DatasetException(kind, getMessage(), atLine, atColumn, parameter);
    }

    public DatasetException settledBy(String option) {
        return new DatasetException(kind, getMessage(), line, column, option);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }

    public Kind kind() {
        return kind;
    }

    /** The line of a text file, or the row of a sheet, JSON table or array, from 1. It is 0 where there is none. */
    public int line() {
        return line;
    }

    /** The column's position in the file, from 1. It is 0 where there is none. */
    public int column() {
        return column;
    }

    /** The reading option that is at fault, or that would settle the matter. */
    public @Nullable String parameter() {
        return parameter;
    }
}
