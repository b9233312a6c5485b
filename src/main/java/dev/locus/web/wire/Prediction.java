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
        List<@Nullable Double> distances) {

    public static Prediction of(Assignment assignment, RowMap rows) {
        return new Prediction(
                Labels.of(assignment, rows).labels(),
                Wire.<@Nullable Double>view(rows.fileRows(), row -> distance(assignment, rows.pointOf(row))));
    }

    private static @Nullable Double distance(Assignment assignment, int point) {
        return point < 0 ? null : assignment.distances()[point];
    }
}
