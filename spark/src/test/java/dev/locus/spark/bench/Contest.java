package dev.locus.spark.bench;

import dev.locus.spark.LocusKMeans;
import dev.locus.spark.LocusKMeansModel;
import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import org.apache.spark.ml.clustering.KMeans;
import org.apache.spark.ml.clustering.KMeansModel;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.mllib.linalg.Vectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * Arguments: any number of CONTESTANT:FOLDER:K:SEED, where the contestant is {@code mllib} or {@code locus}. For each it prints
 * the seconds of {@code fit} on that Parquet with default settings, the cost of all rows, and the passes or iterations.
 */
public final class Contest {
    private Contest() {}

    public static void main(String[] args) throws IOException {
        try (SparkSession spark = SparkSession.builder().getOrCreate()) {
            for (String run : args) {
                String[] parts = run.split(":", -1);
                Dataset<Row> rows = spark.read().parquet(parts[1]);
                System.gc();
                fit(parts[0], rows, Integer.parseInt(parts[2]), Long.parseLong(parts[3]));
            }
        }
    }

    private static void fit(String contestant, Dataset<Row> rows, int k, long seed) {
        long start = System.nanoTime();
        if (contestant.equals("mllib")) {
            KMeansModel model = new KMeans().setK(k).setSeed(seed).fit(rows);
            double seconds = (System.nanoTime() - start) / 1e9;
            print(seconds, cost(rows, model.clusterCenters()), model.summary().numIter());
            return;
        }
        LocusKMeansModel model = new LocusKMeans().setK(k).setSeed(seed).fit(rows);
        double seconds = (System.nanoTime() - start) / 1e9;
        double cost = cost(rows, model.clusterCenters());
        if (Math.abs(model.summary().cost() - cost) > 1e-6 * cost) {
            throw new AssertionError("Locus reports " + model.summary().cost() + ", but its centres cost " + cost);
        }
        print(seconds, cost, model.summary().numPasses());
    }

    /** MLlib's own code prices the centres of both. */
    private static double cost(Dataset<Row> rows, Vector[] centers) {
        var judge = new org.apache.spark.mllib.clustering.KMeansModel(
                Arrays.stream(centers).map(Vectors::fromML).toList());
        return judge.computeCost(
                rows.javaRDD().map(row -> Vectors.fromML(row.<Vector>getAs(0))).rdd());
    }

    private static void print(double seconds, double cost, int passes) {
        System.out.printf(Locale.ROOT, "%.3f %s %d%n", seconds, cost, passes);
    }
}
