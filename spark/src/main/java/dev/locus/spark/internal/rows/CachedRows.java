package dev.locus.spark.internal.rows;

import dev.locus.datasets.internal.Phrases;
import dev.locus.spark.internal.rows.Features.Layout;
import java.util.Locale;
import java.util.Optional;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;
import scala.jdk.javaapi.CollectionConverters;

/** A DataFrame's valid rows, read once and kept on the executors until this is closed. It lives on the driver. */
public final class CachedRows implements AutoCloseable {
    private static final String NAME = "Locus rows";

    private final Census.Length valid;
    private final long invalidCount;
    private final Optional<String> firstFault;
    private JavaRDD<Piece> pieces;

    /**
     * How to read the rows.
     *
     * @param weightColumn null where every row weighs 1
     */
    public record Source(
            Features features,
            RowCheck check,
            @Nullable String weightColumn,
            boolean skipsInvalid,
            StorageLevel level) {}

    private CachedRows(JavaRDD<Piece> pieces, Source source) {
        this.pieces = pieces;
        Census census = OrderedMerge.of(
                        pieces.filter(piece -> piece instanceof Census).map(piece -> (Census) piece),
                        Census::followedBy)
                .orElseGet(Census::new);
        Optional<Census.Length> usual = census.usualLength();
        invalidCount = census.rows() - usual.map(length -> length.rows).orElse(0L);
        firstFault = census.firstFault(source.check()).map(fault -> describe(fault, invalidCount, census.rows()));
        if (firstFault.isPresent() && !source.skipsInvalid()) {
            throw new InvalidRowException(firstFault.get());
        }
        valid = usual.orElseThrow(() -> new IllegalArgumentException("There are no rows to cluster."
                + firstFault.map(fault -> " " + fault).orElse("")));
        if (valid.weightedRows == 0 || Double.isInfinite(valid.weight)) {
            throw new IllegalArgumentException("The weights in " + Phrases.quote(String.valueOf(source.weightColumn()))
                    + (valid.weight == 0 ? " are all 0." : " are so large that their sum overflows."));
        }
    }

    /**
     * Makes the first pass.
     *
     * @throws IllegalArgumentException if the rows cannot be clustered
     */
    public static CachedRows read(Dataset<?> dataset, Source source) {
        Column values = source.features().values();
        Layout layout = source.features().layout();
        RowCheck check = source.check();
        String weights = source.weightColumn();
        Dataset<?> chosen = weights == null
                ? dataset.select(values)
                : dataset.select(
                        values,
                        SchemaColumn.find(dataset.schema(), weights, "weightCol")
                                .weights());
        JavaRDD<Piece> pieces = chosen.queryExecution()
                .toRdd()
                .toJavaRDD()
                .<Piece>mapPartitions(rows -> {
                    KernelStart.begin();
                    return new PartitionReader(rows, new RowDecoder(layout, check, weights));
                })
                .setName(NAME)
                .persist(source.level());
        try {
            return new CachedRows(pieces, source);
        } catch (Throwable failure) {
            // Spark throws checked exceptions without declaring them.
            pieces.unpersist(false);
            throw failure;
        }
    }

    private static String describe(Census.Fault first, long invalid, long all) {
        return String.format(
                Locale.ROOT,
                "%,d of %s %s invalid. In row %,d, counted from 0, %s.",
                invalid,
                Phrases.count(all, "row"),
                invalid == 1 ? "is" : "are",
                first.row(),
                first.cause());
    }

    public JavaRDD<Block> blocks() {
        int dimensions = valid.dimensions;
        return pieces.filter(piece -> piece instanceof Block block && block.dimensions() == dimensions)
                .map(piece -> (Block) piece);
    }

    /** In local mode the cache is on the driver's heap. It moves to disk if it leaves less than so many bytes of that. */
    public void leaveRoomOnDriver(long bytes) {
        SparkContext context = pieces.context();
        if (!context.isLocal() || !pieces.getStorageLevel().useMemory()) {
            return;
        }
        long cached = 0;
        for (Tuple2<Object, Object> totalAndFree :
                CollectionConverters.asJava(context.getExecutorMemoryStatus()).values()) {
            cached += (Long) totalAndFree._1() - (Long) totalAndFree._2();
        }
        if (cached + bytes > Runtime.getRuntime().maxMemory()) {
            JavaRDD<Piece> inMemory = pieces;
            pieces = inMemory.map(piece -> piece).setName(NAME).persist(StorageLevel.DISK_ONLY());
            try {
                pieces.count();
            } finally {
                inMemory.unpersist(true);
            }
        }
    }

    public int dimensions() {
        return valid.dimensions;
    }

    /** The number of rows of positive weight. */
    public long weightedCount() {
        return valid.weightedRows;
    }

    public double totalWeight() {
        return valid.weight;
    }

    /** Whether every value is a float, whatever the type of its column. */
    public boolean isFloats() {
        return valid.floats;
    }

    public long bytesPerRow() {
        return (long) valid.dimensions * (valid.floats ? Float.BYTES : Double.BYTES);
    }

    public long invalidCount() {
        return invalidCount;
    }

    /** How many rows were left out, and why the first one was. */
    public Optional<String> warning() {
        return firstFault.map(fault -> fault + " The fit has left such rows out.");
    }

    @Override
    public void close() {
        pieces.unpersist(false);
    }
}
