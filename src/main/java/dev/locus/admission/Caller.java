package dev.locus.admission;

/**
 * Whom a job, a dataset or an idempotency key belongs to.
 *
 * @param id the same on every replica and after a restart; no secret, and at most 80 ASCII characters
 */
public record Caller(String id) {
    /** Everybody, on a server without authentication. */
    public static final Caller ANONYMOUS = new Caller("anonymous");
    /** The server itself, while it warms up. Its jobs stay out of the log and the metrics. */
    public static final Caller WARM_UP = new Caller("warm-up");
}
