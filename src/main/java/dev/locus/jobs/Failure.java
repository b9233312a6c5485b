package dev.locus.jobs;

/**
 * Why a job failed.
 *
 * @param detail for users
 */
public record Failure(Kind kind, String detail) {
    /** Whose fault it was. */
    public enum Kind {
        UNUSABLE_INPUT,
        WORKER_LOST,
        INTERNAL
    }
}
