package dev.locus.web.page;

import java.util.BitSet;
import java.util.SplittableRandom;

/** Uniform sampling without replacement, by Floyd's algorithm. */
final class Sampling {
    private Sampling() {}

    /** {@code size} distinct indices below {@code n}, ascending. */
    static int[] draw(int n, int size, long seed) {
        var random = new SplittableRandom(seed);
        var drawn = new BitSet(n);
        for (int last = n - size; last < n; last++) {
            int index = random.nextInt(last + 1);
            drawn.set(drawn.get(index) ? last : index);
        }
        return drawn.stream().toArray();
    }

    /** The heap that a draw takes. */
    static long bytes(int n, int size) {
        return n / Byte.SIZE + (long) Integer.BYTES * size;
    }
}
