package dev.locus.spark.internal.command;

import dev.locus.datasets.internal.Phrases;
import dev.locus.datasets.internal.assembly.IdentifierNames;
import dev.locus.spark.LocusKMeans;
import dev.locus.spark.internal.rows.Features;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;

/** Chooses the columns to cluster, where the command line names none. */
final class FeatureChoice {
    private static final Set<String> UNNAMED_INDICES = Set.of(CsvHeader.UNNAMED_INDEX, "__index_level_0__");

    private final boolean text;
    private final InputTable table;

    /** Fetched only if the columns' types do not settle the choice. */
    private @Nullable List<Row> head;

    private FeatureChoice(InputTable table) {
        text = table.isText();
        this.table = table;
    }

    /**
     * Sets the one column of vectors, or else all columns of numbers other than weights, identifiers and partitions.
     *
     * @return the columns that this leaves out
     */
    static List<String> complete(LocusKMeans estimator, InputTable table, Set<String> partitionColumns) {
        if (estimator.isSet(estimator.featuresCol()) || estimator.isSet(estimator.featuresCols())) {
            return List.of();
        }
        String weights = estimator.isSet(estimator.weightCol()) ? estimator.getWeightCol() : "";
        List<StructField> fields = Arrays.stream(table.cells().schema().fields())
                .filter(field -> !field.name().equalsIgnoreCase(weights))
                .toList();
        var choice = new FeatureChoice(table);
        List<String> vectors = names(fields, choice::holdsVectors);
        if (vectors.size() > 1) {
            throw new IllegalArgumentException(
                    "Several columns hold vectors: " + Phrases.list(vectors) + ". Name one in --featuresCol.");
        }
        if (vectors.size() == 1) {
            estimator.setFeaturesCol(vectors.get(0));
            return names(fields, field -> !vectors.contains(field.name()));
        }
        List<String> numbers =
                names(fields, field -> !partitionColumns.contains(field.name()) && choice.holdsMeasurements(field));
        if (numbers.isEmpty()) {
            throw new IllegalArgumentException("Found no column to cluster among "
                    + Phrases.list(List.of(table.cells().columns()))
                    + ". Name numbers in --featuresCols, or vectors in --featuresCol.");
        }
        estimator.setFeaturesCols(numbers.toArray(String[]::new));
        return names(fields, field -> !numbers.contains(field.name()));
    }

    private static List<String> names(List<StructField> fields, Predicate<StructField> wanted) {
        return fields.stream().filter(wanted).map(StructField::name).toList();
    }

    private boolean holdsVectors(StructField field) {
        return text ? mostly(cells(field), CellLooks::isVector) : Features.holdsVectors(field.dataType());
    }

    private boolean holdsMeasurements(StructField field) {
        if (!text && !(field.dataType() instanceof NumericType)) {
            return false;
        }
        List<String> cells = cells(field);
        if ((UNNAMED_INDICES.contains(field.name()) || IdentifierNames.includes(field.name()))
                && cells.stream().noneMatch(CellLooks::isFraction)) {
            return false;
        }
        if (text && !mostly(cells, cell -> CellLooks.isNumber(cell) || CellLooks.isNumberWithComma(cell))) {
            return false;
        }
        for (String cell : cells) {
            if (CellLooks.isNumberWithComma(cell)) {
                throw new IllegalArgumentException(Phrases.quote(field.name()) + " holds numbers with a comma, such as "
                        + Phrases.quote(cell) + ". Write them as 1234.5, or name the other columns in --featuresCols.");
            }
        }
        return true;
    }

    /** A few stray words do not disqualify a column: their rows are then reported as invalid. */
    private static boolean mostly(List<String> cells, Predicate<String> look) {
        return 2 * cells.stream().filter(look).count() > cells.size();
    }

    private List<String> cells(StructField field) {
        if (head == null) {
            head = table.cells().takeAsList(CellLooks.TELLING_ROWS);
        }
        return head.stream()
                .map(row -> row.get(row.fieldIndex(field.name())))
                .filter(Objects::nonNull)
                .map(cell -> cell.toString().strip())
                .toList();
    }
}
