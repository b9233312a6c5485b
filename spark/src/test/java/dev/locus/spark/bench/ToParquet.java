package dev.locus.spark.bench;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** Arguments: FILE COLUMNS FOLDER. Turns raw float32 rows into Parquet with a column of vectors, which suit MLlib best. */
public final class ToParquet {
    private static final long PART_BYTES = 32 << 20;
    private static final int MIN_PARTS = 2;

    private ToParquet() {}

    public static void main(String[] args) throws IOException {
        String file = args[0];
        int d = Integer.parseInt(args[1]);
        long bytes = Files.size(Path.of(file));
        long rows = bytes / Float.BYTES / d;
        int parts = MIN_PARTS * (int) (1 + bytes / PART_BYTES / MIN_PARTS);
        try (SparkSession spark = SparkSession.builder().getOrCreate()) {
            var vectors = JavaSparkContext.fromSparkContext(spark.sparkContext())
                    .parallelize(IntStream.range(0, parts).boxed().toList(), parts)
                    .flatMap(part -> read(file, d, rows * part / parts, rows * (part + 1) / parts));
            spark.createDataFrame(vectors, new StructType().add("features", SQLDataTypes.VectorType()))
                    .write()
                    .parquet(args[2]);
        }
    }

    private static Iterator<Row> read(String file, int d, long from, long to) throws IOException {
        try (var channel = FileChannel.open(Path.of(file))) {
            FloatBuffer floats = channel.map(
                            FileChannel.MapMode.READ_ONLY, from * d * Float.BYTES, (to - from) * d * Float.BYTES)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asFloatBuffer();
            return Stream.generate(() -> next(floats, d)).limit(to - from).iterator();
        }
    }

    private static Row next(FloatBuffer floats, int d) {
        var values = new double[d];
        for (int axis = 0; axis < d; axis++) {
            values[axis] = floats.get();
        }
        return RowFactory.create(Vectors.dense(values));
    }
}
