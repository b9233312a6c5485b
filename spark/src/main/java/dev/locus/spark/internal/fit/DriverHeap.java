package dev.locus.spark.internal.fit;

import dev.locus.geometry.Points;
import dev.locus.solver.Settings;
import dev.locus.solver.internal.input.CenterCount;
import dev.locus.solver.internal.squares.SquaresSolver;
import java.util.Locale;

/**
 * Whether a search fits the driver, and on how many threads. Each thread has scratch of its own, and their number changes no
 * result, so a small heap with many cores uses fewer of them.
 *
 * @param copiesRows whether the engine must copy the sample to map it into its space
 */
record DriverHeap(long heap, int cores, int dimensions, long bytesPerRow, boolean copiesRows) {
    /** What Spark keeps aside for itself in every JVM. */
    private static final long SPARK_BYTES = 300L << 20;

    /** A sample is drawn by chance, and may come out a little larger than planned. */
    private static final double MAX_VALUES = 0.9 * Points.MAX_VALUES;

    /** The threads of a search, and the heap that the driver then needs in all. */
    record Room(int threads, long bytes) {}

    /** Refuses a search that does not fit even on one thread. */
    Room roomFor(long size, Settings settings) {
        if (size * (double) dimensions > MAX_VALUES) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT,
                    "The search needs a sample of %,d rows, which is more than one array holds. Ask for %s.",
                    size,
                    less(settings)));
        }
        int threads = cores;
        while (threads > 1 && bytes(size, settings, threads) > heap) {
            threads--;
        }
        long bytes = bytes(size, settings, threads);
        require(bytes, size, settings);
        return new Room(threads, bytes);
    }

    private long bytes(long size, Settings settings, int threads) {
        long sample = size * (bytesPerRow + Double.BYTES);
        long scratch = SquaresSolver.workingBytes((int) size, dimensions, settings, threads);
        // That estimate always allows for the copy.
        return SPARK_BYTES + sample + scratch - (copiesRows ? 0 : size * dimensions * Double.BYTES);
    }

    void require(long bytes, long size, Settings settings) {
        if (bytes > heap) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT,
                    "The search on a sample of %,d rows needs a driver with %,d MB of heap, and this one has %,d MB."
                            + " Raise spark.driver.memory, or ask for %s.",
                    size,
                    bytes >> 20,
                    heap >> 20,
                    less(settings)));
        }
    }

    private static String less(Settings settings) {
        return (CenterCount.of(settings).isPriced() ? "a higher facilityCost" : "a lower k")
                + " or a smaller sampleSize";
    }
}
