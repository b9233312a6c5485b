package dev.locus.spark.internal.rows;

import static dev.locus.datasets.internal.Phrases.quote;

import dev.locus.spark.internal.rows.Features.Layout;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.types.UserDefinedType;
import org.jspecify.annotations.Nullable;

/**
 * Takes the values and the weight out of Spark's internal rows, which its public ones would box value by value. One task
 * owns it.
 */
final class RowDecoder {
    private static final int VALUES = 0;
    private static final int WEIGHT = 1;
    private static final UserDefinedType<?> VECTOR_TYPE = (UserDefinedType<?>) SQLDataTypes.VectorType();
    private static final int VECTOR_FIELDS = ((StructType) VECTOR_TYPE.sqlType()).size();

    private final Layout layout;
    private final RowCheck check;
    private final @Nullable String weightColumn;
    private double[] values = new double[0];
    private double weight = 1;

    RowDecoder(Layout layout, RowCheck check, @Nullable String weightColumn) {
        this.layout = layout;
        this.check = check;
        this.weightColumn = weightColumn;
    }

    /** Returns why the row is invalid, or null once {@link #values} and {@link #weight} are those of the row. */
    @Nullable
    String decode(InternalRow row) {
        if (row.isNullAt(VALUES)) {
            return check.missingRow();
        }
        String fault = layout == Layout.VECTOR ? decodeVector(row) : decodeArray(row.getArray(VALUES));
        if (fault == null) {
            fault = check.faultOf(values);
        }
        return fault == null && weightColumn != null ? decodeWeight(row, weightColumn) : fault;
    }

    private @Nullable String decodeVector(InternalRow row) {
        var vector = (Vector) VECTOR_TYPE.deserialize(row.getStruct(VALUES, VECTOR_FIELDS));
        String fault = check.faultOfLength(vector.size());
        if (fault == null) {
            values = vector.toArray();
        }
        return fault;
    }

    private @Nullable String decodeArray(ArrayData array) {
        int length = array.numElements();
        String fault = check.faultOfLength(length);
        if (fault != null) {
            return fault;
        }
        if (values.length != length) {
            values = new double[length];
        }
        for (int axis = 0; axis < length; axis++) {
            if (array.isNullAt(axis)) {
                return check.missingValue(axis);
            }
            values[axis] = layout == Layout.FLOATS ? array.getFloat(axis) : array.getDouble(axis);
        }
        return null;
    }

    private @Nullable String decodeWeight(InternalRow row, String column) {
        if (row.isNullAt(WEIGHT)) {
            return "the weight in " + quote(column) + " is null";
        }
        weight = row.getDouble(WEIGHT);
        return weight >= 0 && Double.isFinite(weight)
                ? null
                : "the weight in " + quote(column) + " is " + weight + ", and not a finite number of 0 or more";
    }

    /** Valid until the next row is decoded. */
    double[] values() {
        return values;
    }

    double weight() {
        return weight;
    }
}
