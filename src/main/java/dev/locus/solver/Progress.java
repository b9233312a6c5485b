package dev.locus.solver;

import org.jspecify.annotations.Nullable;

/**
 * How far a job has come.
 *
 * @param fraction of the whole job, from 0 to 1; it never falls
 * @param cost of the best solution so far, or null before there is one
 */
public record Progress(
        Phase phase,
        double fraction,
        @Nullable Double cost,
        @Nullable Integer centerCount) {

    /** What the job is doing. */
    public enum Phase {
        START,
        SEARCH,
        POLISH,
        CERTIFY
    }
}
