package dev.locus.solver;

/** A budget of work, not of seconds, so that a result does not depend on the machine's load. */
public enum Effort {
    FAST(1),
    BALANCED(2),
    THOROUGH(3),

    /** Less than {@link #FAST}. It comes last so that the others keep their ordinals. */
    DRAFT(1);

    private final int defaultSwapSize;

    Effort(int defaultSwapSize) {
        this.defaultSwapSize = defaultSwapSize;
    }

    public int defaultSwapSize() {
        return defaultSwapSize;
    }
}
