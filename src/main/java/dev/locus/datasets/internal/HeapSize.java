package dev.locus.datasets.internal;

/** Estimates of the heap that objects take, for the account of memory. */
public final class HeapSize {
    /** The heap of a string and of the reference to it, without its characters. */
    private static final int STRING_OVERHEAD = 64;

    private HeapSize() {}

    public static long of(String text) {
        return STRING_OVERHEAD + 2L * text.length();
    }
}
