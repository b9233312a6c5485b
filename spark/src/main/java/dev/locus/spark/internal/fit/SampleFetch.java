package dev.locus.spark.internal.fit;

import dev.locus.geometry.Points;
import dev.locus.spark.internal.rows.Block;
import dev.locus.spark.internal.rows.BlockBuilder;
import dev.locus.spark.internal.rows.CachedRows;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.storage.StorageLevel;

/** Brings a sample into one array on the driver, in the order of its rows. */
final class SampleFetch {
    /** Spark holds several copies of a job's results on their way, so a large sample comes in slices of this size. */
    private static final long SLICE_BYTES = 24 << 20;

    private final BlockBuilder sample;
    private final double[] values;

    private SampleFetch(CachedRows rows, long size) {
        sample = new BlockBuilder(rows.dimensions(), Math.toIntExact(size), rows.isFloats());
        values = new double[rows.dimensions()];
    }

    static Points of(JavaRDD<Block> drawn, CachedRows rows, long expectedSize) {
        long sliceRows = SLICE_BYTES / (rows.bytesPerRow() + Double.BYTES);
        if (expectedSize <= sliceRows) {
            List<Block> blocks = drawn.collect();
            var fetch = new SampleFetch(rows, count(blocks.iterator()));
            blocks.forEach(fetch::append);
            return fetch.sample.build().points();
        }
        drawn.setName("Locus sample").persist(StorageLevel.DISK_ONLY());
        try {
            return inSlices(drawn, rows, sliceRows);
        } finally {
            drawn.unpersist(false);
        }
    }

    @SuppressWarnings("serial") // Spark ships the lambdas, and the private methods that they call hold no secret.
    private static Points inSlices(JavaRDD<Block> drawn, CachedRows rows, long sliceRows) {
        List<Long> sizes =
                drawn.mapPartitions(part -> List.of(count(part)).iterator()).collect();
        var starts = new long[sizes.size() + 1];
        for (int partition = 0; partition < sizes.size(); partition++) {
            starts[partition + 1] = starts[partition] + sizes.get(partition);
        }
        var fetch = new SampleFetch(rows, starts[sizes.size()]);
        for (long start = 0; start < starts[sizes.size()]; start += sliceRows) {
            long from = start;
            long to = start + sliceRows;
            int[] partitions = IntStream.range(0, sizes.size())
                    .filter(partition -> starts[partition] < to && starts[partition + 1] > from)
                    .toArray();
            JavaRDD<Block> slice = drawn.mapPartitionsWithIndex(
                    (partition, part) -> startingBetween(part, from - starts[partition], to - starts[partition]),
                    false);
            for (List<Block> blocks : slice.collectPartitions(partitions)) {
                blocks.forEach(fetch::append);
            }
        }
        return fetch.sample.build().points();
    }

    private static long count(Iterator<Block> blocks) {
        long count = 0;
        while (blocks.hasNext()) {
            count += blocks.next().size();
        }
        return count;
    }

    /** The blocks whose first row is among the partition's rows {@code from..to}. */
    private static Iterator<Block> startingBetween(Iterator<Block> blocks, long from, long to) {
        var chosen = new ArrayList<Block>();
        long position = 0;
        while (position < to && blocks.hasNext()) {
            Block block = blocks.next();
            if (position >= from) {
                chosen.add(block);
            }
            position += block.size();
        }
        return chosen.iterator();
    }

    private void append(Block block) {
        Points rows = block.points();
        for (int row = 0; row < rows.size(); row++) {
            rows.copyRow(row, values, 0);
            sample.add(values, rows.weight(row));
        }
    }
}
