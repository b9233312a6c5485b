package dev.locus.web;

import dev.locus.datasets.MemoryReservation;
import java.util.ArrayList;
import java.util.List;

/** Collects an unknown number of doubles, asking for the heap before it takes any. */
final class DoubleCollector {
    private static final int FIRST_CHUNK = 256;
    /** Small enough for the collector to treat as an ordinary object. */
    private static final int LARGEST_CHUNK = 1 << 15;

    private final MemoryReservation memory;
    private final List<double[]> chunks = new ArrayList<>();
    private double[] last = new double[0];
    private int usedOfLast;
    private int size;

    DoubleCollector(MemoryReservation memory) {
        this.memory = memory;
    }

    void add(double value) {
        if (usedOfLast == last.length) {
            int length = Math.min(LARGEST_CHUNK, Math.max(FIRST_CHUNK, size));
            memory.reserve((long) Double.BYTES * length);
            last = new double[length];
            chunks.add(last);
            usedOfLast = 0;
        }
        last[usedOfLast++] = value;
        size++;
    }

    int size() {
        return size;
    }

    /** Call once: afterwards only the array returned is still reserved. */
    double[] toArray() {
        memory.reserve((long) Double.BYTES * size);
        var values = new double[size];
        int at = 0;
        for (double[] chunk : chunks) {
            int count = Math.min(chunk.length, size - at);
            System.arraycopy(chunk, 0, values, at, count);
            at += count;
            memory.release((long) Double.BYTES * chunk.length);
        }
        chunks.clear();
        return values;
    }
}
