package dev.locus.spark.internal.rows;

/** A row is invalid, and {@code handleInvalid} does not allow for that. */
public final class InvalidRowException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final String fault;

    public InvalidRowException(String fault) {
        super(fault + " To go on without such rows, set handleInvalid to skip or keep.");
        this.fault = fault;
    }

    /** The message without its advice. */
    public String fault() {
        return fault;
    }
}
