package dev.locus.geometry.internal;

import java.util.Arrays;

/** The few items of the lowest keys among those offered, lowest first, each with a value. One thread reuses it. */
public final class Shortlist {
    private final int[] items;
    private final double[] keys;
    private final double[] values;
    private int size;

    public Shortlist(int capacity) {
        items = new int[capacity];
        keys = new double[capacity];
        values = new double[capacity];
    }

    public void clear() {
        size = 0;
    }

    /** Whether an offer with this key would be listed. */
    public boolean admits(double key) {
        return size < items.length || key < keys[size - 1];
    }

    /** Of equal keys, the one offered first comes first. */
    public void offer(int item, double key, double value) {
        if (!admits(key)) {
            return;
        }
        int at = size < items.length ? size++ : size - 1;
        for (; at > 0 && keys[at - 1] > key; at--) {
            items[at] = items[at - 1];
            keys[at] = keys[at - 1];
            values[at] = values[at - 1];
        }
        items[at] = item;
        keys[at] = key;
        values[at] = value;
    }

    public void offer(int item, double key) {
        offer(item, key, key);
    }

    public boolean contains(int item) {
        for (int rank = 0; rank < size; rank++) {
            if (items[rank] == item) {
                return true;
            }
        }
        return false;
    }

    public int size() {
        return size;
    }

    public int item(int rank) {
        return items[rank];
    }

    public double value(int rank) {
        return values[rank];
    }

    public int[] items() {
        return Arrays.copyOf(items, size);
    }
}
