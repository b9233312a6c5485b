package dev.locus.spark.internal.command;

import static dev.locus.datasets.internal.Phrases.count;

import dev.locus.datasets.internal.Phrases;
import dev.locus.spark.LocusKMeans;
import dev.locus.spark.LocusKMeansModel;
import dev.locus.spark.LocusKMeansSummary;
import dev.locus.spark.internal.model.ModelFile;
import dev.locus.spark.internal.rows.InvalidRowException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Reads, fits, labels and writes. It overwrites nothing, and says so before any work is done. */
public final class FileJob {
    private FileJob() {}

    /** Returns the lines of the report. */
    public static List<String> run(SparkSession spark, Arguments arguments) throws IOException {
        requireNew(spark, "--output", arguments.output());
        if (arguments.model().isPresent()) {
            requireNew(spark, "--model", arguments.model().get());
        }
        LocusKMeans estimator = arguments.estimator();
        InputTable table = InputTable.open(spark, arguments.input(), arguments.readerOptions());
        List<String> leftOut = FeatureChoice.complete(estimator, table);
        Dataset<Row> rows = table.rowsFor(estimator);
        LocusKMeansModel model;
        try {
            model = estimator.fit(rows);
        } catch (InvalidRowException invalid) {
            throw new InvalidRowException(invalid.fault() + table.explainInvalid(estimator));
        }
        model.transform(rows).write().parquet(arguments.output());
        if (arguments.model().isPresent()) {
            new ModelFile(spark, new Path(arguments.model().get())).write(model.document());
        }
        return report(model, leftOut);
    }

    private static void requireNew(SparkSession spark, String option, String location) throws IOException {
        var path = new Path(location);
        if (path.getFileSystem(spark.sessionState().newHadoopConf()).exists(path)) {
            throw new IllegalArgumentException(option + " names " + location + ", which exists already.");
        }
    }

    private static List<String> report(LocusKMeansModel model, List<String> leftOut) {
        LocusKMeansSummary summary = model.summary();
        long rows = 0;
        for (long size : summary.clusterSizes()) {
            rows += size;
        }
        var lines = new ArrayList<String>();
        lines.add("Clustered " + count(rows, "row") + " on "
                + Phrases.list(model.document().columns()) + ".");
        if (!leftOut.isEmpty()) {
            lines.add("Not clustered: " + Phrases.list(leftOut) + ". --featuresCols chooses the columns.");
        }
        summary.warnings().forEach(warning -> lines.add("Warning: " + warning));
        lines.add("centers=" + summary.k() + " cost=" + summary.cost() + " sse=" + summary.sse() + " passes="
                + summary.numPasses());
        return lines;
    }
}
