package dev.locus.jobs;

import org.jspecify.annotations.Nullable;

/** The store cannot be reached, or is too busy, for now. Any method of a repository or of the queue may throw it. */
public final class StoreUnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean busy;

    public StoreUnavailableException(Throwable cause) {
        this(cause, false);
    }

    private StoreUnavailableException(@Nullable Throwable cause, boolean busy) {
        super(busy ? "The store is busy" : "The store is unavailable", cause);
        this.busy = busy;
    }

    public static StoreUnavailableException unreachable() {
        return new StoreUnavailableException(null, false);
    }

    public static StoreUnavailableException busy(@Nullable Throwable cause) {
        return new StoreUnavailableException(cause, true);
    }

    /** Whether the store works, but other work was in the way. */
    public boolean isBusy() {
        return busy;
    }
}
