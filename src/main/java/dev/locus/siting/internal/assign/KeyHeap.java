package dev.locus.siting.internal.assign;

import java.util.Arrays;

/**
 * A binary heap of numbers with float keys, the lowest key first. Each entry is one long, which compares as its key. Most
 * heaps are only ever asked for their top, so the rest is not put in order before the first pop.
 */
final class KeyHeap {
    private long[] entries = new long[8];
    private int size;
    private boolean sifted;

    boolean isEmpty() {
        return size == 0;
    }

    void clear() {
        size = 0;
        sifted = false;
    }

    void push(float key, int item) {
        if (size == entries.length) {
            entries = Arrays.copyOf(entries, size + size / 2);
        }
        int bits = Float.floatToRawIntBits(key);
        long entry = (long) ordered(bits) << Integer.SIZE | item;
        int at = size++;
        if (!sifted && at > 0 && entries[0] > entry) {
            entries[at] = entries[0];
            at = 0;
        }
        for (; sifted && at > 0 && entries[(at - 1) / 2] > entry; at = (at - 1) / 2) {
            entries[at] = entries[(at - 1) / 2];
        }
        entries[at] = entry;
    }

    float topKey() {
        return Float.intBitsToFloat(ordered((int) (entries[0] >> Integer.SIZE)));
    }

    int topItem() {
        return (int) entries[0];
    }

    void pop() {
        for (int parent = sifted ? 0 : size / 2 - 1; parent > 0; parent--) {
            sink(entries[parent], parent);
        }
        sifted = true;
        sink(entries[--size], 0);
    }

    private void sink(long entry, int from) {
        int at = from;
        for (int child = 2 * at + 1; child < size; child = 2 * at + 1) {
            child += child + 1 < size && entries[child + 1] < entries[child] ? 1 : 0;
            if (entries[child] >= entry) {
                break;
            }
            entries[at] = entries[child];
            at = child;
        }
        entries[at] = entry;
    }

    /** Maps a float's bits to an int of the same order, and back. */
    private static int ordered(int bits) {
        return bits < 0 ? bits ^ Integer.MAX_VALUE : bits;
    }
}
