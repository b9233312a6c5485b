package dev.locus.spark.internal.command;

import dev.locus.datasets.internal.ColumnNames;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/**
 * How to read some CSV. What the user's options leave open is told from its first line.
 *
 * @param columns all of text
 */
record CsvDialect(Map<String, String> options, StructType columns) {
    static CsvDialect detect(SparkSession spark, String location, Map<String, String> given) {
        var options = new TreeMap<String, String>(String.CASE_INSENSITIVE_ORDER);
        // As RFC 4180 and spreadsheets have it. Spark's own default is a backslash.
        options.put("escape", "\"");
        options.putAll(given);
        if (!options.containsKey("sep") && !options.containsKey("delimiter")) {
            options.put("sep", separator(spark.read().textFile(location).takeAsList(1)));
        }
        List<String> first = firstLine(spark, location, options);
        options.putIfAbsent("header", String.valueOf(isHeader(first)));
        if (!Boolean.parseBoolean(options.get("header"))) {
            return new CsvDialect(
                    options, ofText(IntStream.range(0, first.size()).mapToObj(ColumnNames::generated)));
        }
        // Spark makes empty and repeated names distinct.
        List<String> names = List.of(spark.read()
                .options(options)
                .option("inferSchema", false)
                .csv(location)
                .columns());
        // Otherwise a file with its columns in another order would be read by position.
        options.putIfAbsent("enforceSchema", String.valueOf(!names.equals(first)));
        return new CsvDialect(options, ofText(names.stream()));
    }

    private static String separator(List<String> firstLine) {
        String unquoted = String.join("", firstLine).replaceAll("\"[^\"]*+\"", "");
        return Stream.of(",", ";", "\t", "|")
                .max(Comparator.comparingInt(
                        mark -> unquoted.length() - unquoted.replace(mark, "").length()))
                .orElseThrow();
    }

    private static List<String> firstLine(SparkSession spark, String location, Map<String, String> options) {
        List<Row> rows = spark.read()
                .options(options)
                .option("header", false)
                .option("inferSchema", false)
                .csv(location)
                .takeAsList(1);
        if (rows.isEmpty()) {
            throw new IllegalArgumentException("--input finds no data at " + location + ".");
        }
        Row first = rows.get(0);
        return IntStream.range(0, first.size())
                .mapToObj(cell -> first.isNullAt(cell) ? "" : first.getString(cell))
                .toList();
    }

    /** A line of numbers is data, unless it counts from 0 as pandas names columns. */
    private static boolean isHeader(List<String> cells) {
        boolean counts = cells.size() > 1
                && IntStream.range(0, cells.size())
                        .allMatch(cell -> cells.get(cell).equals(String.valueOf(cell)));
        return counts || !cells.stream().allMatch(FeatureChoice::isNumber);
    }

    private static StructType ofText(Stream<String> names) {
        return DataTypes.createStructType(
                names.map(name -> DataTypes.createStructField(name, DataTypes.StringType, true))
                        .toList());
    }
}
