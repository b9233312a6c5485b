package dev.locus.admission;

import org.jspecify.annotations.Nullable;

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
    private final transient @Nullable Demand demand;

    public Refusal(Reason reason, String message) {
        this(reason, message, null);
    }

    Refusal(Reason reason, String message, @Nullable Demand demand) {
        super(message, null, false, false);
        this.demand = demand;
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }

    /** The memory that was refused for now, if that is what this is about. */
    @Nullable
    Demand demand() {
        return demand;
    }
}
