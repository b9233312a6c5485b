package dev.locus.solver;

import org.jspecify.annotations.Nullable;

/** A running job's link to whoever waits for it. Its methods must not block, and the first two are called often, from any thread. */
public interface Monitor {
    /** Never interrupts, and ignores progress. */
    Monitor NONE = new Monitor() {
        @Override
        public @Nullable StopReason interruption() {
            return null;
        }

        @Override
        public void report(Progress progress) {}
    };

    /** {@code CANCELLED} or {@code TIME_LIMIT} from the moment the job should stop, else null. */
    @Nullable
    StopReason interruption();

    void report(Progress progress);

    /**
     * Tells, on the job's thread, that a price calls for more centres than {@link Solver#workingBytes} presumed. It is
     * called before they are opened. To refuse, throw an unchecked exception: it reaches the solver's caller unchanged.
     *
     * @param centers about how many there will be, beside the fixed ones; 0 if the room is needed to find that out
     * @param extraBytes the heap that the job needs for them beyond that estimate, in place of what any earlier call said
     */
    default void makeRoom(int centers, long extraBytes) {}
}
