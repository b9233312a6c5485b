package dev.locus.spark.internal.command;

import static dev.locus.datasets.internal.Phrases.quote;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.locus.datasets.internal.ColumnNames;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;

/** The line that names the columns of CSV files. */
final class CsvHeader {
    /** Of a first column that has no name, as pandas writes its index. */
    static final String UNNAMED_INDEX = "_c0";

    private CsvHeader() {}

    /** Whether the first of these lines is a header. A wrong guess would lose a row, so in doubt it asks. */
    static boolean isPresent(List<List<String>> lines) {
        List<String> first = lines.get(0);
        if (first.stream().anyMatch(cell -> CellLooks.isFraction(cell) || CellLooks.isVector(cell))) {
            return false;
        }
        if (first.stream().noneMatch(CellLooks::isNumber)) {
            return true;
        }
        if (countsFromZero(first)) {
            if (lines.stream().flatMap(List::stream).anyMatch(CellLooks::isFraction)) {
                return true;
            }
        } else if (first.stream().allMatch(cell -> cell.isEmpty() || CellLooks.isNumber(cell))) {
            return false;
        }
        throw new IllegalArgumentException("The first line, " + quote(String.join(",", first))
                + ", may be a header or a row. Add --option header=true or --option header=false.");
    }

    /** As pandas names the columns of an array, with or without its index before them. */
    private static boolean countsFromZero(List<String> cells) {
        List<String> names = cells.subList(cells.get(0).isEmpty() ? 1 : 0, cells.size());
        return IntStream.range(0, names.size()).allMatch(at -> names.get(at).equals(String.valueOf(at)));
    }

    /** Distinct names, made as the service makes them, so that a model fits its file there too. */
    static List<String> names(List<String> cells) {
        var names = new ArrayList<String>();
        var taken = new HashSet<String>();
        for (int column = 0; column < cells.size(); column++) {
            String name = ColumnNames.tidy(cells.get(column));
            if (name.isEmpty()) {
                name = column == 0 ? UNNAMED_INDEX : ColumnNames.generated(column);
            }
            while (!taken.add(ColumnNames.key(name))) {
                name += "_" + (column + 1);
            }
            names.add(name);
        }
        return names;
    }

    /** Spark reads every file by the positions of one header, whatever its own says. */
    @SuppressWarnings("serial") // Spark ships the lambdas, and the private methods that they call hold no secret.
    static void requireSameInAll(SparkSession spark, List<String> paths, String comment) {
        if (paths.size() == 1) {
            return;
        }
        var context = JavaSparkContext.fromSparkContext(spark.sparkContext());
        var hadoop = new SerializableConfiguration(spark.sessionState().newHadoopConf());
        List<String> headers = context.parallelize(paths)
                .map(path -> firstLine(new Path(path), hadoop.value(), comment))
                .collect();
        int reference = -1;
        for (int file = 0; file < paths.size(); file++) {
            if (headers.get(file).isEmpty()) {
                continue;
            }
            reference = reference < 0 ? file : reference;
            if (!comparable(headers.get(file)).equals(comparable(headers.get(reference)))) {
                throw new IllegalArgumentException("The files must have the same header, but " + paths.get(reference)
                        + " begins with " + quote(headers.get(reference)) + " and " + paths.get(file) + " with "
                        + quote(headers.get(file)) + ".");
            }
        }
    }

    private static String comparable(String header) {
        return ColumnNames.key(header.replace("\"", ""));
    }

    private static String firstLine(Path path, Configuration hadoop, String comment) throws IOException {
        CompressionCodec codec = new CompressionCodecFactory(hadoop).getCodec(path);
        try (InputStream stored = path.getFileSystem(hadoop).open(path);
                var lines = new BufferedReader(
                        new InputStreamReader(codec == null ? stored : codec.createInputStream(stored), UTF_8))) {
            return CsvDialect.firstLine(lines.lines(), comment);
        }
    }
}
