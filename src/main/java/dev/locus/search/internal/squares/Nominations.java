package dev.locus.search.internal.squares;

import java.util.Arrays;

/** Points that may gain by a transfer, each with its target. One task fills it. */
final class Nominations {
    private int[] pairs = new int[16];
    private int size;

    void add(int row, int target) {
        if (2 * size == pairs.length) {
            pairs = Arrays.copyOf(pairs, 4 * size);
        }
        pairs[2 * size] = row;
        pairs[2 * size++ + 1] = target;
    }

    int size() {
        return size;
    }

    int row(int index) {
        return pairs[2 * index];
    }

    int target(int index) {
        return pairs[2 * index + 1];
    }
}
