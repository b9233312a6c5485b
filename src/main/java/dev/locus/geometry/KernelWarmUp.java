package dev.locus.geometry;

import java.lang.management.ManagementFactory;
import java.util.SplittableRandom;
import java.util.concurrent.locks.LockSupport;

/**
 * Gets the kernels compiled before real work reaches them. Until then every vector is an object on the heap, and a
 * kernel is a hundred times slower. Tiny calls cross the JIT's thresholds for the least of that work.
 */
final class KernelWarmUp {
    /** One for each kernel, with a remainder after its vector loops. */
    private static final int[] DIMENSIONS = {2, 3, 9, 27};

    private static final int ROWS = 70;
    private static final int SITES = 6;
    private static final int CALLS_PER_ROUND = 200;
    private static final int MAX_ROUNDS = 150;

    /** Compiled kernels allocate nothing, and the others far more than this in a round. */
    private static final long COMPILED_BYTES = 10_000;

    private static final long PAUSE_NANOS = 10_000_000;

    private KernelWarmUp() {}

    static void run() {
        var random = new SplittableRandom(0);
        for (int d : DIMENSIONS) {
            double[] values = random.doubles((long) ROWS * d).toArray();
            Points points = Points.of(values, d);
            var sums = new double[d];
            var frame = new Frame(new double[d], 1);
            var tile = new Tile(d);
            var sites = new Sites(d);
            int[] rows = Indices.range(0, ROWS);
            int[] labels = random.ints(ROWS, 0, 2).toArray();
            var changed = new int[ROWS];
            long allocated = Long.MAX_VALUE;
            for (int round = 0; round < MAX_ROUNDS && allocated > COMPILED_BYTES; round++) {
                long before = allocatedBytes();
                for (int call = 0; call < CALLS_PER_ROUND; call++) {
                    tile.load(frame, points, rows, 0, 1 + call % ROWS);
                    sites.load(frame, values, 1 + call % SITES);
                    tile.rank(sites);
                    tile.listChanged(labels, changed);
                    points.squaredDistance(1, values, 0);
                    points.addOffset(1, 1, values, sums, 0);
                }
                allocated = allocatedBytes() - before;
                LockSupport.parkNanos(PAUSE_NANOS);
            }
        }
    }

    private static long allocatedBytes() {
        return ManagementFactory.getThreadMXBean() instanceof com.sun.management.ThreadMXBean threads
                ? threads.getCurrentThreadAllocatedBytes()
                : 0;
    }
}
