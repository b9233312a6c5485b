package dev.locus.spark.internal.command;

import static dev.locus.datasets.internal.Phrases.quote;

import dev.locus.datasets.DatasetException;
import dev.locus.datasets.internal.ColumnNames;
import dev.locus.spark.LocusKMeans;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.spark.ml.param.DoubleParam;
import org.apache.spark.ml.param.IntParam;
import org.apache.spark.ml.param.LongParam;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.StringArrayParam;

/**
 * The command line. Every parameter of the estimator is an option of the same name, so the two cannot drift apart.
 *
 * @param readerOptions for Spark's reader, whose keys have no letter case
 */
public record Arguments(
        String input, String output, Optional<String> model, Map<String, String> readerOptions, LocusKMeans estimator) {
    private static final List<String> PATHS = List.of("input", "output", "model");
    private static final String READER_OPTION = "option";

    /** Takes {@code --name value} and {@code --name=value}. */
    public static Arguments parse(List<String> words) {
        var estimator = new LocusKMeans();
        var given = new HashMap<String, String>();
        var readerOptions = new TreeMap<String, String>(String.CASE_INSENSITIVE_ORDER);
        var rest = new ArrayDeque<>(words);
        while (!rest.isEmpty()) {
            String word = rest.remove();
            String[] parts = word.replaceFirst("^--", "").split("=", 2);
            String name = parts[0];
            if (!word.startsWith("--")
                    || !(PATHS.contains(name) || name.equals(READER_OPTION) || estimator.hasParam(name))) {
                throw new IllegalArgumentException(quote(word) + " is no option. --help lists them.");
            }
            if (parts.length == 1 && (rest.isEmpty() || rest.element().startsWith("--"))) {
                throw new IllegalArgumentException("--" + name + " needs a value.");
            }
            String value = parts.length == 2 ? parts[1] : rest.remove();
            if (name.equals(READER_OPTION)) {
                addReaderOption(value, readerOptions);
            } else if (given.put(name, value) != null) {
                throw new IllegalArgumentException("--" + name + " is given twice.");
            } else if (!PATHS.contains(name)) {
                set(estimator, estimator.getParam(name), value);
            }
        }
        if (!given.containsKey("k") && !estimator.getAlgorithm().equals("sos-fl")) {
            throw new IllegalArgumentException(
                    "Give --k, or --algorithm sos-fl with --facilityCost. --help says more.");
        }
        return new Arguments(
                required(given, "input"),
                required(given, "output"),
                Optional.ofNullable(given.get("model")),
                readerOptions,
                estimator);
    }

    private static String required(Map<String, String> given, String name) {
        String path = given.get(name);
        if (path == null || path.isEmpty()) {
            throw new IllegalArgumentException("--" + name + " is required. --help says more.");
        }
        return path;
    }

    private static void addReaderOption(String pair, Map<String, String> options) {
        String[] parts = pair.split("=", 2);
        if (parts.length < 2) {
            throw new IllegalArgumentException("--option takes KEY=VALUE, not " + quote(pair) + ".");
        }
        options.put(parts[0], parts[1]);
    }

    private static void set(LocusKMeans estimator, Param<?> param, String text) {
        try {
            estimator.set(param.name(), value(param, text));
        } catch (IllegalArgumentException | DatasetException invalid) {
            throw new IllegalArgumentException(
                    "--" + param.name() + " cannot be " + quote(text) + ". It means: " + param.doc() + ".", invalid);
        }
    }

    private static Object value(Param<?> param, String text) {
        if (param instanceof IntParam) {
            return Integer.valueOf(text);
        }
        if (param instanceof LongParam) {
            return Long.valueOf(text);
        }
        if (param instanceof DoubleParam) {
            return Double.valueOf(text);
        }
        return param instanceof StringArrayParam
                ? ColumnNames.split(text, param.name()).toArray(String[]::new)
                : text;
    }

    public static String usage() {
        var estimator = new LocusKMeans();
        return """
                spark-submit [Spark's options] locus-spark.jar --input PATH --output PATH --k K [options]

                  --input     Parquet or CSV: a file, a folder or a pattern
                  --output    a new folder for the same rows with their labels, as Parquet
                  --model     a new file for the model document, which the service's /predictions takes
                  --option    KEY=VALUE for Spark's reader, such as sep=; or header=false. It may be repeated.

                """
                + Arrays.stream(estimator.params())
                        .map(param -> "  --" + estimator.explainParam(param).replace(" (undefined)", "") + "\n")
                        .collect(Collectors.joining());
    }
}
