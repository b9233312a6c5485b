package dev.locus.spark.internal.model;

import dev.locus.spark.internal.rows.InvalidRowException;
import dev.locus.spark.internal.rows.RowCheck;
import java.io.Serializable;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.api.java.UDF2;
import org.apache.spark.sql.expressions.UserDefinedFunction;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;
import scala.collection.Seq;

/**
 * Labels a DataFrame with functions of one row. Spark can then prune columns and push filters around them, and run them
 * on a stream.
 *
 * @param lenient whether an invalid row gets null, and is no error
 */
public record RowLabeller(Centers centers, RowCheck check, boolean lenient) implements Serializable {
    public Column isValid(Column features) {
        UDF1<Object, Boolean> valid = row -> fault(row, new double[centers.dimensions()]) == null;
        return functions.udf(valid, DataTypes.BooleanType).apply(features);
    }

    public Column label(Column features) {
        UDF1<Object, @Nullable Integer> label = row -> {
            double[] values = valuesOf(row);
            return values == null ? null : centers.nearest(values);
        };
        return declared(functions.udf(label, DataTypes.IntegerType)).apply(features);
    }

    public Column distance(Column features, Column labels) {
        UDF2<Object, Integer, @Nullable Double> distance = (row, label) -> {
            double[] values = valuesOf(row);
            return values == null ? null : centers.distance(values, label);
        };
        return declared(functions.udf(distance, DataTypes.DoubleType)).apply(features, labels);
    }

    /** The label of a row that must be valid. */
    public int label(Vector row) {
        var values = new double[centers.dimensions()];
        String fault = fault(row, values);
        if (fault != null) {
            throw new IllegalArgumentException("The vector cannot be labelled: " + fault + ".");
        }
        return centers.nearest(values);
    }

    private UserDefinedFunction declared(UserDefinedFunction function) {
        return lenient ? function : function.asNonNullable();
    }

    private double @Nullable [] valuesOf(@Nullable Object row) {
        var values = new double[centers.dimensions()];
        String fault = fault(row, values);
        if (fault != null && !lenient) {
            throw new InvalidRowException("A row cannot be labelled: " + fault + ".");
        }
        return fault == null ? values : null;
    }

    /** Copies a vector or a sequence of numbers into the values, or says why it is invalid. */
    private @Nullable String fault(@Nullable Object row, double[] values) {
        if (row == null) {
            return check.missingRow();
        }
        int length = row instanceof Vector vector ? vector.size() : ((Seq<?>) row).length();
        if (length != values.length) {
            return check.wrongLength(length, values.length, "the centres");
        }
        if (row instanceof Vector vector) {
            System.arraycopy(vector.toArray(), 0, values, 0, length);
        } else {
            var elements = ((Seq<?>) row).iterator();
            for (int axis = 0; axis < length; axis++) {
                if (!(elements.next() instanceof Number number)) {
                    return check.missingValue(axis);
                }
                values[axis] = number.doubleValue();
            }
        }
        return check.faultOf(values);
    }
}
