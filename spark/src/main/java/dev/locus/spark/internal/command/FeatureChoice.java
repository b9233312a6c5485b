package dev.locus.spark.internal.command;

import dev.locus.datasets.internal.Phrases;
import dev.locus.datasets.internal.assembly.IdentifierNames;
import dev.locus.spark.LocusKMeans;
import dev.locus.spark.internal.rows.Features;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;

/** Chooses the columns to cluster, where the command line names none. */
final class FeatureChoice {
    /** So many rows tell what a column holds. */
    private static final int TELLING_ROWS = 1000;

    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
    private static final Pattern WHOLE = Pattern.compile("-?\\d++(\\.0++)?");

    /** What Spark and pandas call a row index that has no name. */
    private static final Set<String> UNNAMED_INDICES = Set.of("_c0", "__index_level_0__");

    private FeatureChoice() {}

    /**
     * Sets the one column of vectors, or else all columns of numbers other than the weights and identifiers.
     *
     * @return the columns that this leaves out
     */
    static List<String> complete(LocusKMeans estimator, InputTable table) {
        if (estimator.isSet(estimator.featuresCol()) || estimator.isSet(estimator.featuresCols())) {
            return List.of();
        }
        String weights = estimator.isSet(estimator.weightCol()) ? estimator.getWeightCol() : "";
        List<StructField> fields = Arrays.stream(table.cells().schema().fields())
                .filter(field -> !field.name().equalsIgnoreCase(weights))
                .toList();
        List<String> names = fields.stream().map(StructField::name).toList();
        List<String> chosen = fields.stream()
                .filter(field -> Features.holdsVectors(field.dataType()))
                .map(StructField::name)
                .toList();
        if (chosen.size() > 1) {
            throw new IllegalArgumentException(
                    "Several columns hold vectors: " + Phrases.list(chosen) + ". Name one in --featuresCol.");
        }
        if (chosen.size() == 1) {
            estimator.setFeaturesCol(chosen.get(0));
        } else {
            chosen = measurements(fields, table);
            estimator.setFeaturesCols(chosen.toArray(String[]::new));
        }
        Set<String> used = Set.copyOf(chosen);
        return names.stream().filter(name -> !used.contains(name)).toList();
    }

    private static List<String> measurements(List<StructField> fields, InputTable table) {
        List<Row> head = table.cells().takeAsList(TELLING_ROWS);
        List<String> chosen = fields.stream()
                .filter(field -> table.isText() || field.dataType() instanceof NumericType)
                .map(StructField::name)
                .filter(name -> isMeasurement(name, cells(head, name), table.isText()))
                .toList();
        if (chosen.isEmpty()) {
            throw new IllegalArgumentException("Found no column to cluster among "
                    + Phrases.list(List.of(table.cells().columns()))
                    + ". Name numbers in --featuresCols, or vectors in --featuresCol. Decimals take a point.");
        }
        return chosen;
    }

    private static List<String> cells(List<Row> rows, String column) {
        return rows.stream()
                .map(row -> row.get(row.fieldIndex(column)))
                .filter(Objects::nonNull)
                .map(cell -> cell.toString().strip())
                .toList();
    }

    /** A few stray words do not disqualify a column: their rows are then reported as invalid. */
    private static boolean isMeasurement(String name, List<String> cells, boolean text) {
        boolean identifier = (UNNAMED_INDICES.contains(name) || IdentifierNames.includes(name))
                && cells.stream().filter(FeatureChoice::isNumber).allMatch(WHOLE.asMatchPredicate());
        return !identifier
                && (!text || 2 * cells.stream().filter(FeatureChoice::isNumber).count() > cells.size());
    }

    static boolean isNumber(String cell) {
        return NUMBER.matcher(cell.strip()).matches();
    }
}
