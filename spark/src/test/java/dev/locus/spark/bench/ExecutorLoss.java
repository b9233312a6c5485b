package dev.locus.spark.bench;

import dev.locus.spark.LocusKMeans;
import dev.locus.spark.LocusKMeansSummary;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerExecutorRemoved;
import org.apache.spark.scheduler.SparkListenerJobStart;
import org.apache.spark.scheduler.SparkListenerTaskStart;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * Arguments: FOLDER K SAMPLE_SIZE, with a master of {@code local-cluster}. Fits twice, and kills one of its own executor
 * processes in the middle of the second fit. For each it prints the seconds, the cost and the executors that were lost.
 */
public final class ExecutorLoss extends SparkListener {
    private final AtomicInteger jobs = new AtomicInteger();
    private final AtomicInteger lost = new AtomicInteger();
    private volatile int fatalJob = Integer.MAX_VALUE;

    private ExecutorLoss() {}

    public static void main(String[] args) throws Exception {
        try (SparkSession spark = SparkSession.builder().getOrCreate()) {
            Dataset<Row> rows = spark.read().parquet(args[0]);
            var estimator = new LocusKMeans().setK(Integer.parseInt(args[1])).setSampleSize(Integer.parseInt(args[2]));
            var killer = new ExecutorLoss();
            spark.sparkContext().listenerBus().waitUntilEmpty();
            spark.sparkContext().addSparkListener(killer);
            killer.fit(estimator, rows);
            killer.fatalJob = killer.jobs.get() + killer.jobs.get() / 2 + 1;
            killer.fit(estimator, rows);
        }
    }

    private void fit(LocusKMeans estimator, Dataset<Row> rows) throws Exception {
        long start = System.nanoTime();
        LocusKMeansSummary summary = estimator.fit(rows).summary();
        double seconds = (System.nanoTime() - start) / 1e9;
        rows.sparkSession().sparkContext().listenerBus().waitUntilEmpty();
        System.out.printf(Locale.ROOT, "%.3f %s %d%n", seconds, summary.cost(), lost.get());
    }

    @Override
    public void onJobStart(SparkListenerJobStart start) {
        jobs.incrementAndGet();
    }

    @Override
    public void onTaskStart(SparkListenerTaskStart start) {
        if (jobs.get() >= fatalJob) {
            fatalJob = Integer.MAX_VALUE;
            // The workers of a local cluster run in this JVM, so the executors are its children.
            ProcessHandle.current()
                    .children()
                    .filter(child -> child.info().commandLine().orElse("").contains("ExecutorBackend"))
                    .findFirst()
                    .orElseThrow()
                    .destroyForcibly();
        }
    }

    @Override
    public void onExecutorRemoved(SparkListenerExecutorRemoved removed) {
        lost.incrementAndGet();
    }
}
