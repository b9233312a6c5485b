package dev.locus.spark.internal.command;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.locus.spark.LocusKMeans;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The files to cluster. */
sealed interface InputTable permits InputTable.Parquet, CsvTable {
    /** The columns as the files have them. */
    Dataset<Row> cells();

    /** Whether every cell is text, so that only its look tells a number. */
    boolean isText();

    /** The rows, with numbers in the columns that the estimator reads. */
    Dataset<Row> rowsFor(LocusKMeans estimator);

    /** More about an invalid row, to follow the estimator's own message. It may be empty. */
    String explainInvalid(LocusKMeans estimator);

    /** The first file's first bytes tell the format. */
    static InputTable open(SparkSession spark, String location, Map<String, String> options) throws IOException {
        var pattern = new Path(location);
        FileSystem files = pattern.getFileSystem(spark.sessionState().newHadoopConf());
        FileStatus[] matches = files.globStatus(pattern);
        Path first = firstFile(files, matches == null ? new FileStatus[0] : matches)
                .orElseThrow(() -> new IllegalArgumentException("--input finds no data at " + location + "."));
        try (InputStream in = files.open(first)) {
            return Arrays.equals(in.readNBytes(4), "PAR1".getBytes(US_ASCII))
                    ? new Parquet(spark.read().options(options).parquet(location))
                    : CsvTable.open(spark, location, options);
        }
    }

    private static Optional<Path> firstFile(FileSystem files, FileStatus[] entries) throws IOException {
        for (FileStatus entry : entries) {
            // Spark reads no file or folder that is named so, such as _SUCCESS.
            if (entry.getPath().getName().matches("\\..+|_[^=]*")) {
                continue;
            }
            Optional<Path> found = entry.isDirectory()
                    ? firstFile(files, files.listStatus(entry.getPath()))
                    : Optional.of(entry.getPath()).filter(file -> entry.getLen() > 0);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** Its columns have their types already. */
    record Parquet(Dataset<Row> cells) implements InputTable {
        @Override
        public boolean isText() {
            return false;
        }

        @Override
        public Dataset<Row> rowsFor(LocusKMeans estimator) {
            return cells;
        }

        @Override
        public String explainInvalid(LocusKMeans estimator) {
            return "";
        }
    }
}
