package dev.locus.geometry;

import java.util.Arrays;

/** Arrays of row or centre numbers, ordered without boxing. */
public final class Indices {
    private Indices() {}

    public static int[] range(int from, int to) {
        var range = new int[to - from];
        for (int i = 0; i < range.length; i++) {
            range[i] = from + i;
        }
        return range;
    }

    /**
     * Reorders {@code indices[from..to]} together with their keys, so that no key before {@code rank} is greater than
     * the one there, and none after it is less (Hoare's selection).
     */
    public static void select(int[] indices, double[] keys, int from, int to, int rank) {
        int low = from;
        int high = to - 1;
        while (low < high) {
            double pivot = keys[(low + high) >>> 1];
            int left = low;
            int right = high;
            while (left <= right) {
                while (keys[left] < pivot) {
                    left++;
                }
                while (keys[right] > pivot) {
                    right--;
                }
                if (left <= right) {
                    swap(indices, keys, left++, right--);
                }
            }
            if (rank <= right) {
                high = right;
            } else if (rank >= left) {
                low = left;
            } else {
                return;
            }
        }
    }

    /** The positions of the keys from the least up. Keys that differ only in their last bits count as equal. */
    public static int[] ascending(double[] keys) {
        long indexMask = (Long.highestOneBit(keys.length) << 1) - 1;
        var packed = new long[keys.length];
        for (int i = 0; i < keys.length; i++) {
            long bits = Double.doubleToLongBits(keys[i]);
            packed[i] = ((bits < 0 ? bits ^ Long.MAX_VALUE : bits) & ~indexMask) | i;
        }
        Arrays.sort(packed);
        var order = new int[keys.length];
        for (int i = 0; i < order.length; i++) {
            order[i] = (int) (packed[i] & indexMask);
        }
        return order;
    }

    private static void swap(int[] indices, double[] keys, int a, int b) {
        int index = indices[a];
        indices[a] = indices[b];
        indices[b] = index;
        double key = keys[a];
        keys[a] = keys[b];
        keys[b] = key;
    }
}
