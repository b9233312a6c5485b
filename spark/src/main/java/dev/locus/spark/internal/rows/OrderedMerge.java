package dev.locus.spark.internal.rows;

import java.io.Serializable;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/**
 * Merges the partitions' results in a tree, always in the order of the partitions. Spark's own treeAggregate takes them as
 * they arrive, so its sums would round differently from run to run, and after the loss of an executor.
 */
public final class OrderedMerge {
    /** The most results that one task, or the driver, receives. */
    private static final int FAN_IN = 16;

    private OrderedMerge() {}

    /** Joins a result with that of the partitions after it. */
    @FunctionalInterface
    public interface Merger<T> extends Serializable {
        T merge(T earlier, T later);
    }

    /** Each partition has one result or none. */
    @SuppressWarnings("serial") // Spark ships the lambdas, and the private methods that they call hold no secret.
    public static <T> Optional<T> of(JavaRDD<T> results, Merger<T> merger) {
        JavaRDD<T> level = results;
        while (level.getNumPartitions() > FAN_IN) {
            level = JavaPairRDD.fromJavaRDD(level.mapPartitionsWithIndex(OrderedMerge::numbered, false))
                    .repartitionAndSortWithinPartitions(new Neighbours(level.getNumPartitions()))
                    .values()
                    .mapPartitions(parts -> fold(parts, merger).stream().iterator());
        }
        return fold(level.collect().iterator(), merger);
    }

    private static <T> Iterator<Tuple2<Integer, T>> numbered(Integer partition, Iterator<T> result) {
        return result.hasNext()
                ? List.of(new Tuple2<>(partition, result.next())).iterator()
                : Collections.emptyIterator();
    }

    private static <T> Optional<T> fold(Iterator<T> parts, Merger<T> merger) {
        if (!parts.hasNext()) {
            return Optional.empty();
        }
        T merged = parts.next();
        while (parts.hasNext()) {
            merged = merger.merge(merged, parts.next());
        }
        return Optional.of(merged);
    }

    /** Sends the results of consecutive partitions to the same task. */
    private static final class Neighbours extends Partitioner {
        private static final long serialVersionUID = 1L;

        private final int sources;

        Neighbours(int sources) {
            this.sources = sources;
        }

        @Override
        public int numPartitions() {
            return (sources + FAN_IN - 1) / FAN_IN;
        }

        @Override
        public int getPartition(Object source) {
            return (Integer) source / FAN_IN;
        }
    }
}
