package dev.locus.datasets;

/** Counts what is held, and refuses past a capacity. */
final class Account implements MemoryReservation {
    private final long capacity;
    private long held;
    private long peak;

    Account(long capacity) {
        this.capacity = capacity;
    }

    long held() {
        return held;
    }

    long peak() {
        return peak;
    }

    @Override
    public void reserve(long bytes) {
        if (held + bytes > capacity) {
            throw new IllegalStateException("full");
        }
        held += bytes;
        peak = Math.max(peak, held);
    }

    @Override
    public void release(long bytes) {
        held -= bytes;
    }
}
