package dev.locus.spark.internal.command;

import dev.locus.datasets.internal.ColumnNames;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** How to read some CSV. What the user's options leave open is told from its first lines. */
record CsvDialect(Map<String, String> options, List<String> columns) {
    /** So many lines tell whether the first is a header. */
    private static final int LINES_FOR_HEADER = 20;

    static CsvDialect detect(SparkSession spark, InputFiles files) {
        var options = new TreeMap<String, String>(String.CASE_INSENSITIVE_ORDER);
        // As RFC 4180 and spreadsheets have it. Spark's own default is a backslash.
        options.put("escape", "\"");
        options.putAll(files.options());
        String comment = options.getOrDefault("comment", "");
        List<String> head = withoutPartitions(spark, files.options())
                .option("encoding", "UTF-8")
                .textFile(files.location())
                .takeAsList(CellLooks.TELLING_ROWS);
        String encoding = options.getOrDefault("encoding", options.getOrDefault("charset", ""));
        if (encoding.isEmpty()) {
            requireUtf8(head, files.location());
        } else if (encoding.matches("(?i)UTF-(16|32).*")) {
            // Spark finds the ends of lines in these only if it reads a file whole.
            options.putIfAbsent("multiLine", "true");
        }
        if (!options.containsKey("sep") && !options.containsKey("delimiter")) {
            options.put("sep", separator(firstLine(head.stream(), comment)));
        }
        List<List<String>> lines = firstCells(spark, files.location(), options);
        if (!Boolean.parseBoolean(
                options.computeIfAbsent("header", key -> String.valueOf(CsvHeader.isPresent(lines))))) {
            return new CsvDialect(
                    options,
                    IntStream.range(0, lines.get(0).size())
                            .mapToObj(ColumnNames::generated)
                            .toList());
        }
        CsvHeader.requireSameInAll(spark, files.paths(), comment);
        return new CsvDialect(options, CsvHeader.names(lines.get(0)));
    }

    /** Reads the files' own columns, and none for their folders. */
    private static DataFrameReader withoutPartitions(SparkSession spark, Map<String, String> options) {
        return spark.read().options(options).option("recursiveFileLookup", true);
    }

    /** Spark would silently put U+FFFD in place of every byte that it cannot decode. */
    private static void requireUtf8(List<String> lines, String location) {
        if (lines.stream().anyMatch(line -> line.indexOf('\0') >= 0)) {
            throw new IllegalArgumentException(location
                    + " is neither Parquet nor text in UTF-8. If it is in UTF-16, add --option encoding=UTF-16.");
        }
        for (int line = 0; line < lines.size(); line++) {
            if (lines.get(line).indexOf('\uFFFD') >= 0) {
                throw new IllegalArgumentException("Line " + (line + 1) + " of " + location
                        + " does not look like UTF-8. Name its encoding, as in --option encoding=ISO-8859-1.");
            }
        }
    }

    /** The first that is neither blank nor a comment, or an empty one. */
    static String firstLine(Stream<String> lines, String comment) {
        return lines.filter(line -> !line.isBlank() && (comment.isEmpty() || !line.startsWith(comment)))
                .findFirst()
                .orElse("");
    }

    private static String separator(String line) {
        String unquoted = line.replaceAll("\"[^\"]*+\"", "");
        return Stream.of(",", ";", "\t", "|")
                .max(Comparator.comparingInt(
                        mark -> unquoted.length() - unquoted.replace(mark, "").length()))
                .orElseThrow();
    }

    private static List<List<String>> firstCells(SparkSession spark, String location, Map<String, String> options) {
        List<Row> rows = withoutPartitions(spark, options)
                .option("header", false)
                .option("inferSchema", false)
                .option("mode", "PERMISSIVE")
                .csv(location)
                .takeAsList(LINES_FOR_HEADER);
        if (rows.isEmpty()) {
            throw new IllegalArgumentException("--input finds no data at " + location + ".");
        }
        return rows.stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(cell ->
                                row.isNullAt(cell) ? "" : row.getString(cell).strip())
                        .toList())
                .toList();
    }
}
