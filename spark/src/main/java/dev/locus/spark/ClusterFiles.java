package dev.locus.spark;

import dev.locus.spark.internal.command.Arguments;
import dev.locus.spark.internal.command.Failures;
import dev.locus.spark.internal.command.FileJob;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.apache.spark.sql.SparkSession;

/** The jar's main class: it takes Parquet or CSV to labelled Parquet. It ends with 2 if its arguments or files cannot be used. */
public final class ClusterFiles {
    private static final int UNUSABLE = 2;

    private ClusterFiles() {}

    public static void main(String[] args) throws IOException {
        if (List.of(args).contains("--help")) {
            System.out.print(Arguments.usage());
            return;
        }
        try {
            Arguments arguments = Arguments.parse(List.of(args));
            List<String> report;
            try (SparkSession spark = SparkSession.builder().getOrCreate()) {
                report = FileJob.run(spark, arguments);
            }
            // Printed last, so that Spark's log does not bury it.
            report.forEach(System.out::println);
        } catch (Exception failure) {
            // Spark throws checked exceptions without declaring them.
            Optional<String> message = Failures.describe(failure);
            if (message.isEmpty()) {
                throw failure;
            }
            System.err.println("Locus: " + message.get());
            System.exit(UNUSABLE);
        }
    }
}
