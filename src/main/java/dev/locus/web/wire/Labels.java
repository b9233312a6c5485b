package dev.locus.web.wire;

import dev.locus.datasets.RowMap;
import dev.locus.solver.Assignment;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;

/** The labels of a job's rows. */
@Schema(description = "The cluster of every input row.")
public record Labels(
        @Schema(
                description =
                        "For each row, the index in `centers` of its centre, or -1 if the row was dropped. It is the nearest centre, unless a limit on loads sent the row to another.",
                example = "[0, 0, 1, 1]")
        List<Integer> labels) {

    public static Labels of(Assignment assignment, RowMap rows) {
        return new Labels(Wire.byFileRow(rows, point -> assignment.labels()[point], -1));
    }
}
