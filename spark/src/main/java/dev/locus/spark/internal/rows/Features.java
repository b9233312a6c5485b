package dev.locus.spark.internal.rows;

import static dev.locus.datasets.internal.Phrases.quote;

import dev.locus.datasets.internal.ColumnNames;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.ml.attribute.Attribute;
import org.apache.spark.ml.attribute.AttributeGroup;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/**
 * Where a DataFrame holds the values to cluster.
 *
 * @param values gives each row's values in the layout
 * @param column the name of their column, or empty where each value has its own
 * @param names of the values, or none
 */
public record Features(Column values, Layout layout, String column, List<String> names) {
    /** How one row's values are held. */
    public enum Layout {
        VECTOR,
        FLOATS,
        DOUBLES
    }

    /** A column of vectors, or of arrays of numbers. */
    public static Features inColumn(StructType schema, String name) {
        SchemaColumn found = SchemaColumn.find(schema, name, "featuresCol");
        DataType type = found.field().dataType();
        if (!holdsVectors(type)) {
            throw new IllegalArgumentException("featuresCol must hold vectors or arrays of numbers, but " + quote(name)
                    + " holds " + type.simpleString() + ". Name columns of single numbers in featuresCols.");
        }
        if (!(type instanceof ArrayType array)) {
            return new Features(found.column(), Layout.VECTOR, name, attributeNames(found.field()));
        }
        return array.elementType().equals(DataTypes.FloatType)
                ? new Features(found.column(), Layout.FLOATS, name, List.of())
                : new Features(found.column().cast("array<double>"), Layout.DOUBLES, name, List.of());
    }

    /** A column of numbers for each value. */
    public static Features inColumns(StructType schema, List<String> names) {
        if (names.isEmpty()) {
            throw new IllegalArgumentException("featuresCols must name at least one column.");
        }
        var seen = new HashSet<String>();
        var columns = new Column[names.size()];
        for (int axis = 0; axis < columns.length; axis++) {
            SchemaColumn found = SchemaColumn.find(schema, names.get(axis), "featuresCols");
            columns[axis] = found.numbers("featuresCols");
            if (!seen.add(found.column().toString())) {
                throw new IllegalArgumentException("featuresCols names " + quote(names.get(axis)) + " twice.");
            }
        }
        return new Features(functions.array(columns), Layout.DOUBLES, "", List.copyOf(names));
    }

    public static boolean holdsVectors(DataType type) {
        return type.equals(SQLDataTypes.VectorType())
                || (type instanceof ArrayType array && array.elementType() instanceof NumericType);
    }

    /** The names that a VectorAssembler leaves in the column's metadata, if every value has a distinct one. */
    private static List<String> attributeNames(StructField field) {
        var attributes = AttributeGroup.fromStructField(field).attributes();
        if (attributes.isEmpty()) {
            return List.of();
        }
        List<String> names = Arrays.stream(attributes.get())
                .map(Attribute::name)
                .filter(name -> name.isDefined())
                .map(name -> name.get())
                .distinct()
                .toList();
        return names.size() == attributes.get().length ? names : List.of();
    }

    public RowCheck check(boolean needsDirection) {
        return new RowCheck(column, names, needsDirection);
    }

    /** The columns of a model document, named as the service would name them in a file of the same rows. */
    public List<String> modelColumns(int dimensions) {
        return names.size() == dimensions
                ? names
                : IntStream.range(0, dimensions)
                        .mapToObj(axis ->
                                layout == Layout.VECTOR ? ColumnNames.generated(axis) : column + "[" + axis + "]")
                        .toList();
    }
}
