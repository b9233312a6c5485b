package dev.locus.spark.internal.command;

import dev.locus.spark.LocusKMeans;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The rows to cluster. */
sealed interface InputTable permits InputTable.Parquet, CsvTable {
    /** The columns as the files have them. */
    Dataset<Row> cells();

    /** Whether every cell is text, so that only its look tells a number. */
    boolean isText();

    /** The rows, with numbers in the columns that the estimator reads. */
    Dataset<Row> rowsFor(LocusKMeans estimator);

    /** More about an invalid row, to follow the estimator's own message. It may be empty. */
    String explainInvalid(LocusKMeans estimator);

    static InputTable open(SparkSession spark, InputFiles files) {
        // Without merging, a column that only some of the files have may be lost.
        return files.isParquet()
                ? new Parquet(spark.read()
                        .option("mergeSchema", true)
                        .options(files.options())
                        .parquet(files.location()))
                : CsvTable.open(spark, files);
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
