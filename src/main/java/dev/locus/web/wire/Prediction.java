package dev.locus.web.wire;

import dev.locus.datasets.RowMap;
import dev.locus.solver.Assignment;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The labels of new rows. */
@Schema(description = "The nearest centre of every row.")
public record Prediction(
        @Schema(
                description =
                        "For each row, the index in `centers` of its nearest centre, or -1 if the row was dropped.",
                example = "[0, 1]")
        List<Integer> labels,

        @ArraySchema(
                arraySchema =
                        @Schema(
                                description =
                                        "For each row, the distance to that centre in the job's scaling and geometry, not squared. Null if the row was dropped.",
                                example = "[1.0, 0.5]"),
                schema = @Schema(type = "number", format = "double", nullable = true))
        List<@Nullable Double> distances,

        @Schema(
                description =
                        "What may make the labels other than you expect, such as a category's value that the model does not know. Absent if there is nothing to say.")
        @Nullable
        List<String> warnings) {

    /** A prediction without warnings. */
    public Prediction(List<Integer> labels, List<@Nullable Double> distances) {
        this(labels, distances, null);
    }

    public static Prediction of(Assignment assignment, RowMap rows) {
        return of(assignment, rows, List.of());
    }

    public static Prediction of(Assignment assignment, RowMap rows, List<String> warnings) {
        return new Prediction(
                Labels.of(assignment, rows).labels(),
                Wire.<@Nullable Double>view(rows.fileRows(), row -> distance(assignment, rows.pointOf(row))),
                warnings.isEmpty() ? null : warnings);
    }

    private static @Nullable Double distance(Assignment assignment, int point) {
        return point < 0 ? null : assignment.distances()[point];
    }
}
