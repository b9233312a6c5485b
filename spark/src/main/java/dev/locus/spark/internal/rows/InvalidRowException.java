package dev.locus.spark.internal.rows;

/** A row is invalid, and {@code handleInvalid} does not allow for that. */
public final class InvalidRowException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public InvalidRowException(String message) {
        super(message + " To go on without such rows, set handleInvalid to skip or keep.");
    }
}
