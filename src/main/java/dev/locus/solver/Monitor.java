package dev.locus.solver;

import org.jspecify.annotations.Nullable;

/** A running job's link to whoever waits for it. Both methods are called often, from any thread, and must not block. */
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
}
