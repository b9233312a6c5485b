package dev.locus.datasets;

/** The caller's account of heap. A reader asks before it allocates, on the thread that called it. */
public interface MemoryReservation {
    /** Grants everything. */
    MemoryReservation UNLIMITED = new MemoryReservation() {
        @Override
        public void reserve(long bytes) {}

        @Override
        public void release(long bytes) {}
    };

    /** Adds to what is held. To refuse, throw an unchecked exception: it reaches the reader's caller unchanged. */
    void reserve(long bytes);

    /** Gives back part of what is held. */
    void release(long bytes);

    /** Tells that the values will be held only once. Most tables are collected in pieces, and then copied. */
    default void expectNoCopy() {}
}
