package dev.locus.siting.internal;

import dev.locus.search.Watch;
import java.util.function.Supplier;

/** A watch that also learns how the steps of a search share its time. */
public interface Stages extends Watch {
    /** What a step is doing. */
    enum Stage {
        START,
        SEARCH,
        POLISH
    }

    /** Runs a step that is expected to take the given share of what is left of the enclosing one. */
    <T> T run(Stage stage, double share, Supplier<T> step);

    /** Progress in a step whose solution is not one to the whole problem, or not yet feasible. */
    void progressed(double fraction);
}
