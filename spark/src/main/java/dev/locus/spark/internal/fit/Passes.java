package dev.locus.spark.internal.fit;

import dev.locus.geometry.Points;
import dev.locus.spark.internal.model.Centers;
import dev.locus.spark.internal.rows.Block;
import dev.locus.spark.internal.rows.CachedRows;
import dev.locus.spark.internal.rows.OrderedMerge;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** All that a fit asks of the executors. Each method is one pass over the cached rows. */
final class Passes {
    private static final Logger LOG = LoggerFactory.getLogger(Passes.class);

    private final CachedRows rows;
    private final SplittableRandom seeds;

    /** Reading was the first. */
    private int count = 1;

    Passes(CachedRows rows, long seed) {
        this.rows = rows;
        this.seeds = new SplittableRandom(seed);
    }

    int count() {
        return count;
    }

    ColumnMoments measureColumns() {
        count++;
        int dimensions = rows.dimensions();
        return OrderedMerge.of(
                        rows.blocks()
                                .mapPartitions(part -> List.of(ColumnMoments.of(part, dimensions))
                                        .iterator()),
                        ColumnMoments::add)
                .orElseThrow();
    }

    /** Labels and prices every row. */
    Evaluation evaluate(Centers centers) {
        count++;
        Tally tally = sharing(
                centers,
                shared -> OrderedMerge.of(
                                rows.blocks()
                                        .mapPartitions(part -> List.of(Tally.of(part, shared.value()))
                                                .iterator()),
                                Tally::add)
                        .orElseThrow());
        if (!Double.isFinite(tally.sse())) {
            throw new IllegalArgumentException(
                    "The weighted squared distances overflow. Rescale the values or the weights.");
        }
        LOG.info("Pass {}: {} centres leave an sse of {}", count, centers.size(), tally.sse());
        return new Evaluation(centers, tally);
    }

    /** Every row of positive weight, in order. */
    Points drawAll() {
        return draw(new Chances.Certain(), rows.weightedCount());
    }

    Points drawByWeight(long size) {
        return draw(new Chances.ByWeight(size / rows.totalWeight()), size);
    }

    Points drawByCost(Evaluation known, long size) {
        return sharing(known.centers(), shared -> draw(Chances.ByCost.of(shared, known.tally(), size), size));
    }

    private Points draw(Chances chances, long size) {
        count++;
        long seed = seeds.nextLong();
        int dimensions = rows.dimensions();
        JavaRDD<Block> drawn = rows.blocks()
                .mapPartitionsWithIndex(
                        (partition, part) -> new Draw(part, dimensions, chances, seed + partition), false);
        Points sample = SampleFetch.of(drawn, rows, size);
        LOG.info("Pass {}: drew {} of {} rows", count, sample.size(), rows.weightedCount());
        return sample;
    }

    private <T> T sharing(Centers centers, Function<Broadcast<Centers>, T> pass) {
        Broadcast<Centers> shared =
                JavaSparkContext.fromSparkContext(rows.blocks().context()).broadcast(centers);
        try {
            return pass.apply(shared);
        } finally {
            shared.destroy(false);
        }
    }
}
