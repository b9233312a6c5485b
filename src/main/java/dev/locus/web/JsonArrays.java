package dev.locus.web;

import dev.locus.datasets.MemoryReservation;
import dev.locus.datasets.ReadLimits;
import dev.locus.datasets.internal.Phrases;
import dev.locus.geometry.Points;
import dev.locus.web.problem.Fault;
import dev.locus.web.problem.ProblemException;
import dev.locus.web.problem.ProblemType;
import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/**
 * Streams the value of one field into a flat array. The parser stands on the value's first token. An empty array reads
 * as absent, because that is what generated clients send for a list that was never set.
 */
final class JsonArrays {
    private static final ReadLimits LIMITS = ReadLimits.DEFAULT;
    private static final int NONE = -1;

    private final JsonParser json;
    private final String field;
    private final DoubleCollector values;
    private @Nullable TextCells texts;

    /** @param field its path from the body, such as {@code points} or {@code model/centers} */
    JsonArrays(JsonParser json, String field, MemoryReservation memory) {
        this.json = json;
        this.field = field;
        this.values = new DoubleCollector(memory);
    }

    @Nullable
    Points rows() {
        return rows((row, length) -> false);
    }

    /**
     * A model's centres, of which the first may be the damaged one.
     *
     * @param columns how many the model has; 0 if they come later
     */
    @Nullable
    Points centers(int columns) {
        return rows((row, length) -> columns > 0
                ? length == columns
                : row == 1 && json.nextToken() == JsonToken.START_ARRAY && readRow(row + 1) == length);
    }

    /** Asks of a row whose length differs from that of the rows before it whether it has the right one. */
    private @Nullable Points rows(BiPredicate<Integer, Integer> isRight) {
        requireArray(NONE, "an array of rows, such as [[1, 2], [3, 4]]");
        int dimensions = 0;
        for (int row = 0; json.nextToken() != JsonToken.END_ARRAY; row++) {
            requireWithin(field, row, LIMITS.maxRows(), "rows");
            requireWithin(field, values.size(), Points.MAX_VALUES - LIMITS.maxColumns(), "values");
            int length = readRow(row);
            if (length == 0) {
                throw invalid(row, NONE, "is empty. A row needs at least one number.");
            }
            if (row > 0 && length != dimensions) {
                if (isRight.test(row, length)) {
                    throw invalid(0, NONE, "has length " + dimensions + ", but should have length " + length + ".");
                }
                throw invalid(
                        row, NONE, "has length " + length + ", but the rows before it have length " + dimensions + ".");
            }
            dimensions = length;
        }
        return dimensions == 0 ? null : Points.of(values.toArray(), dimensions);
    }

    /** Rows that may also hold text, true and false. Each such cell is handed on, and is NaN in the rows. */
    @Nullable
    Points rows(TextCells textCells) {
        texts = textCells;
        return rows();
    }

    /** One number for each column. */
    double[] perColumn() {
        requireArray(NONE, "an array of numbers");
        for (int column = 0; json.nextToken() != JsonToken.END_ARRAY; column++) {
            requireWithin(field, column, LIMITS.maxColumns(), "columns");
            values.add(number(column, NONE));
        }
        return values.toArray();
    }

    /** Numbers of 0 or more, such as weights or loads. */
    double @Nullable [] amounts() {
        requireArray(NONE, "an array of numbers");
        for (int row = 0; json.nextToken() != JsonToken.END_ARRAY; row++) {
            requireWithin(field, row, LIMITS.maxRows(), "rows");
            double amount = number(row, NONE);
            if (amount < 0) {
                throw invalid(row, NONE, "must be 0 or more, not " + json.getString() + ".");
            }
            values.add(amount);
        }
        return values.size() == 0 ? null : values.toArray();
    }

    private int readRow(int row) {
        requireArray(row, "a row of numbers, such as [1, 2] or, in one dimension, [1]");
        int column = 0;
        for (; json.nextToken() != JsonToken.END_ARRAY; column++) {
            requireWithin(field, column, LIMITS.maxColumns(), "columns");
            JsonToken token = json.currentToken();
            if (texts != null && (token == JsonToken.VALUE_STRING || token.isBoolean())) {
                if (texts.isEmpty()) {
                    texts.refuseWith(noNumber(row, column));
                }
                texts.add(json.getString());
                values.add(Double.NaN);
            } else if (texts != null && !token.isNumeric()) {
                throw invalid(
                        row,
                        column,
                        "must be a finite number or, for a category, a text in quotes, not " + describeToken(json)
                                + ". An empty text stands for none of a category's values.");
            } else {
                values.add(number(row, column));
            }
        }
        return column;
    }

    private double number(int row, int column) {
        double value = numberOrNaN(json);
        if (!Double.isFinite(value)) {
            throw noNumber(row, column);
        }
        return value;
    }

    private ProblemException noNumber(int row, int column) {
        return invalid(row, column, "must be a finite number, not " + describeToken(json) + ".");
    }

    private void requireArray(int row, String expected) {
        if (json.currentToken() != JsonToken.START_ARRAY) {
            throw invalid(row, NONE, "must be " + expected + ", not " + describeToken(json) + ".");
        }
    }

    static void requireWithin(String field, int index, int limit, String things) {
        if (index >= limit) {
            String detail =
                    String.format(Locale.ROOT, "%s has more than %,d %s. Send fewer.", placeOf(field), limit, things);
            throw new ProblemException(ProblemType.TOO_LARGE, List.of(Fault.atPointer("/" + field, detail)));
        }
    }

    private ProblemException invalid(int row, int column, String complaint) {
        return invalid(field + (row == NONE ? "" : "/" + row) + (column == NONE ? "" : "/" + column), complaint);
    }

    /** @param complaint completes a sentence that begins with the place */
    static ProblemException invalid(String path, String complaint) {
        return ProblemException.invalid(Fault.atPointer("/" + path, placeOf(path) + " " + complaint));
    }

    /** Turns {@code model/centers/3} into {@code model.centers[3]}. */
    private static String placeOf(String path) {
        return path.replaceAll("/([0-9]+)", "[$1]").replace('/', '.');
    }

    static double numberOrNaN(JsonParser json) {
        return json.currentToken().isNumeric() ? json.getDoubleValue() : Double.NaN;
    }

    static String describeToken(JsonParser json) {
        return switch (json.currentToken()) {
            case START_ARRAY -> "an array";
            case START_OBJECT -> "an object";
            case VALUE_STRING -> "the text " + Phrases.quote(json.getString());
            default -> json.getString();
        };
    }
}
