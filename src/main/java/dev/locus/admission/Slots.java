package dev.locus.admission;

import java.util.HashMap;
import java.util.Map;

/** A fixed number of places, of which each caller may take a share. Thread-safe. */
public final class Slots {
    /** What came of asking for a place. */
    public enum Answer {
        TAKEN,
        SHARE_USED_UP,
        FULL
    }

    private final int capacity;
    private final Shares shares;
    private final Map<Caller, Integer> takenBy = new HashMap<>();
    private int taken;

    public Slots(int capacity, Shares shares) {
        this.capacity = capacity;
        this.shares = shares;
    }

    /** A place that was {@link Answer#TAKEN} must be released exactly once. */
    public synchronized Answer take(Caller caller) {
        if (taken >= capacity) {
            return Answer.FULL;
        }
        if (takenBy.getOrDefault(caller, 0) >= shares.of(caller, capacity)) {
            return Answer.SHARE_USED_UP;
        }
        taken++;
        takenBy.merge(caller, 1, Integer::sum);
        return Answer.TAKEN;
    }

    public synchronized void release(Caller caller) {
        taken--;
        takenBy.computeIfPresent(caller, (same, count) -> count == 1 ? null : count - 1);
    }
}
