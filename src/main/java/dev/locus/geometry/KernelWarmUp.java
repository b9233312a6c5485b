package dev.locus.geometry;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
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
    private static final int FLOATS_EVERY = 8;
    private static final int MAX_ROUNDS = 300;

    /** Compiled kernels allocate nothing, and the others far more than this in a round. */
    private static final long COMPILED_BYTES = 10_000;

    private static final long PAUSE_NANOS = 20_000_000;

    private final double[] values;
    private final Points points;
    private final Points floatPoints;
    private final double[] sums;
    private final Frame frame;
    private final Tile tile;
    private final Sites sites;
    private final int[] rows = Indices.range(0, ROWS);
    private final int[] labels;
    private final int[] changed = new int[ROWS];

    private KernelWarmUp(int d) {
        var random = new SplittableRandom(d);
        values = random.doubles((long) ROWS * d).toArray();
        points = Points.of(values, d);
        var floats = new float[values.length];
        for (int i = 0; i < floats.length; i++) {
            floats[i] = (float) values[i];
        }
        floatPoints = Points.ofFloats(floats, d, null);
        sums = new double[d];
        frame = new Frame(new double[d], 1);
        tile = new Tile(d);
        sites = new Sites(d);
        labels = random.ints(ROWS, 0, 2).toArray();
    }

    /** The shapes take turns, as code that is compiled before it has met them all is thrown away and compiled again. */
    static void run() {
        var unfinished = new ArrayList<KernelWarmUp>();
        for (int d : DIMENSIONS) {
            unfinished.add(new KernelWarmUp(d));
        }
        for (int round = 0; round < MAX_ROUNDS && !unfinished.isEmpty(); round++) {
            unfinished.removeIf(shape -> shape.bytesOfRound() <= COMPILED_BYTES);
            LockSupport.parkNanos(PAUSE_NANOS);
        }
    }

    private long bytesOfRound() {
        long before = allocatedBytes();
        for (int call = 0; call < CALLS_PER_ROUND; call++) {
            call(call % FLOATS_EVERY == 0 ? floatPoints : points, call);
        }
        return allocatedBytes() - before;
    }

    private void call(Points source, int call) {
        tile.load(frame, source, rows, 0, 1 + call % ROWS);
        sites.load(frame, values, 1 + call % SITES);
        tile.rank(sites);
        tile.listChanged(labels, changed);
        source.squaredDistance(1, values, 0);
        source.addOffset(1, 1, values, sums, 0);
    }

    private static long allocatedBytes() {
        return ManagementFactory.getThreadMXBean() instanceof com.sun.management.ThreadMXBean threads
                ? threads.getCurrentThreadAllocatedBytes()
                : 0;
    }
}
