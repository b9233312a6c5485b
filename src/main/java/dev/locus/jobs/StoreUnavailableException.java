package dev.locus.jobs;

/** The store cannot be reached for now. Any method of a repository or of the queue may throw it. */
public final class StoreUnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public StoreUnavailableException(Throwable cause) {
        super("The store is unavailable", cause);
    }
}
