package dev.locus.admission;

/** A request that there is no room for. The message is for users. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Whose room ran out, which tells a client whether to try again. */
    public enum Reason {
        /** It would not fit on an idle server either. */
        TOO_LARGE,
        SHARE_USED_UP,
        QUEUE_FULL,
        STORE_FULL,
        TOO_MANY_TRANSFERS,
        SHUTTING_DOWN
    }

    private final Reason reason;

    public Refusal(Reason reason, String message) {
        super(message, null, false, false);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }
}
