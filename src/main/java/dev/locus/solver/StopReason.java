package dev.locus.solver;

/** Why a job ended. */
public enum StopReason {
    /** The search had stopped finding improvements. */
    CONVERGED,
    /** The effort's budget of work was spent. */
    BUDGET,
    /** The ratio asked for was proven. */
    PROVEN,
    TIME_LIMIT,
    CANCELLED
}
