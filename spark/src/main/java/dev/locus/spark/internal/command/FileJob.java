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
import java.util.Arrays;
import java.util.List;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Reads, fits, labels and writes. It overwrites nothing, and says so before any work is done. */
public final class FileJob {
    private FileJob() {}

    /** Returns the lines of the report. */
    public static List<String> run(SparkSession spark, Arguments arguments) throws IOException {
        Path output = newPath(spark, "--output", arguments.output());
        if (arguments.model().isPresent()
                && newPath(spark, "--model", arguments.model().get()).equals(output)) {
            throw new IllegalArgumentException("--model and --output name the same place.");
        }
        LocusKMeans estimator = arguments.estimator();
        InputFiles files = InputFiles.find(spark, arguments.input(), arguments.readerOptions());
        InputTable table = InputTable.open(spark, files);
        List<String> leftOut = FeatureChoice.complete(estimator, table, files.partitionColumns());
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

    private static Path newPath(SparkSession spark, String option, String location) throws IOException {
        FileSystem files = new Path(location).getFileSystem(spark.sessionState().newHadoopConf());
        Path path = files.makeQualified(new Path(location));
        if (files.exists(path)) {
            throw new IllegalArgumentException(option + " names " + location + ", which exists already.");
        }
        for (Path folder = path.getParent(); folder != null; folder = folder.getParent()) {
            if (files.exists(folder)) {
                if (files.getFileStatus(folder).isFile()) {
                    throw new IllegalArgumentException(option + " leads through " + folder + ", which is a file.");
                }
                break;
            }
        }
        return path;
    }

    private static List<String> report(LocusKMeansModel model, List<String> leftOut) {
        LocusKMeansSummary summary = model.summary();
        long rows = Arrays.stream(summary.clusterSizes()).sum();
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
