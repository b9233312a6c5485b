package dev.locus.spark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/** One session for all tests, and DataFrames in it. It uses Kryo, which refuses more than Java's serializer does. */
public final class Frames {
    public static final SparkSession SPARK = SparkSession.builder()
            .master("local[2,2]")
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.ui.enabled", false)
            .config("spark.sql.shuffle.partitions", 2)
            .config("spark.sql.warehouse.dir", "target/warehouse")
            .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
            .getOrCreate();

    /** So small that a few thousand rows are not searched whole. */
    public static final int SMALL_SAMPLE = 600;

    private static final StructType WEIGHTED =
            new StructType().add("features", SQLDataTypes.VectorType()).add("weight", DataTypes.DoubleType);

    private Frames() {}

    public static JavaSparkContext context() {
        return JavaSparkContext.fromSparkContext(SPARK.sparkContext());
    }

    public static Dataset<Row> of(double[][] rows) {
        return of(rows, ones(rows.length), 2);
    }

    /** The columns are features and weight. */
    public static Dataset<Row> of(double[][] rows, double[] weights, int partitions) {
        var list = new ArrayList<Row>();
        for (int row = 0; row < rows.length; row++) {
            list.add(RowFactory.create(Vectors.dense(rows[row]), weights[row]));
        }
        return SPARK.createDataFrame(context().parallelize(list, partitions), WEIGHTED);
    }

    public static double[] ones(int count) {
        var ones = new double[count];
        Arrays.fill(ones, 1);
        return ones;
    }

    public static double[][] line(double... values) {
        return Arrays.stream(values).mapToObj(value -> new double[] {value}).toArray(double[][]::new);
    }

    /** Gaussian clouds of deviation 1, whose means have the given deviation. */
    public static double[][] clouds(int rows, int d, int clouds, double spread, long seed) {
        var random = new SplittableRandom(seed);
        var means = new double[clouds][d];
        for (double[] mean : means) {
            Arrays.setAll(mean, axis -> spread * random.nextGaussian());
        }
        return IntStream.range(0, rows)
                .mapToObj(row -> Arrays.stream(means[random.nextInt(clouds)])
                        .map(mean -> mean + random.nextGaussian())
                        .toArray())
                .toArray(double[][]::new);
    }

    public static double[][] centers(LocusKMeansModel model) {
        return Arrays.stream(model.clusterCenters())
                .map(center -> center.toArray())
                .toArray(double[][]::new);
    }

    public static List<Integer> labels(Dataset<Row> labelled) {
        return labelled.select("prediction").collectAsList().stream()
                .map(row -> row.<Integer>getAs(0))
                .toList();
    }
}
