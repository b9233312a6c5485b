package dev.locus.web.wire;

import dev.locus.datasets.RowMap;
import dev.locus.solver.Assignment;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;

/** The labels of a job's rows. */
@Schema(description = "The cluster of every input row.")
public record Labels(
        @Schema(description = DESCRIPTION, example = "[0, 0, 1, 1]")
        List<Integer> labels) {

    static final String DESCRIPTION =
            "For each row, the index in `centers` of its nearest centre, or -1 if the row was dropped.";

    public static Labels of(Assignment assignment, RowMap rows) {
        return new Labels(Wire.byFileRow(rows, point -> assignment.labels()[point], -1));
    }
}
