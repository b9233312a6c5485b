package dev.locus.search.internal.squares;

/** How a {@link Descent} goes over its points. */
interface Passes {
    /** A descent with a tolerance this wide does without a last look at every point. */
    double ROUGH_TOLERANCE = 1e-4;

    /** Makes a pass over the points in doubt, whose gain is judged against a share of the error. */
    Outcome pass(double tolerance);

    /** A pass has stalled if another is not worth its time. */
    record Outcome(int transfers, boolean stalled) {}
}
