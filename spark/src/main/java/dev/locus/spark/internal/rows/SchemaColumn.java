package dev.locus.spark.internal.rows;

import static dev.locus.datasets.internal.Phrases.quote;

import dev.locus.datasets.internal.Phrases;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** A column that a parameter names, found in a schema. A dot leads into a struct only if no column has the whole name. */
public record SchemaColumn(Column column, StructField field) {
    public static SchemaColumn find(StructType schema, String name, String parameter) {
        return topLevel(schema, name)
                .or(() -> topLevel(schema, name.replaceFirst("^`(.*)`$", "$1")))
                .or(() -> nested(schema, name))
                .orElseThrow(() -> new IllegalArgumentException(parameter + " names " + quote(name)
                        + ", but the columns are " + Phrases.list(List.of(schema.fieldNames())) + "."));
    }

    public static Optional<SchemaColumn> topLevel(StructType schema, String name) {
        return field(schema, name).map(field -> new SchemaColumn(named(field.name()), field));
    }

    /** The column of exactly this name, whatever dots or backticks it has. */
    public static Column named(String name) {
        return functions.col("`" + name.replace("`", "``") + "`");
    }

    private static Optional<SchemaColumn> nested(StructType schema, String path) {
        int dot = path.lastIndexOf('.');
        if (dot < 0) {
            return topLevel(schema, path);
        }
        return nested(schema, path.substring(0, dot))
                .flatMap(outer -> outer.field.dataType() instanceof StructType struct
                        ? field(struct, path.substring(dot + 1))
                                .map(inner -> new SchemaColumn(outer.column.getField(inner.name()), inner))
                        : Optional.empty());
    }

    /** The exact name wins, and then any letter case, as in Spark. */
    private static Optional<StructField> field(StructType struct, String name) {
        return Arrays.stream(struct.fields())
                .filter(field -> field.name().equals(name))
                .findFirst()
                .or(() -> Arrays.stream(struct.fields())
                        .filter(field -> field.name().equalsIgnoreCase(name))
                        .findFirst());
    }

    /** The column as doubles. As in MLlib, a weight may also be a boolean or a number in text. */
    public Column weights() {
        return field.dataType().equals(DataTypes.BooleanType) || field.dataType() instanceof StringType
                ? column.try_cast(DataTypes.DoubleType)
                : numbers("weightCol");
    }

    Column numbers(String parameter) {
        if (!(field.dataType() instanceof NumericType)) {
            throw new IllegalArgumentException(parameter + " must hold numbers, but " + quote(field.name()) + " holds "
                    + field.dataType().simpleString() + ".");
        }
        return column.cast(DataTypes.DoubleType);
    }
}
