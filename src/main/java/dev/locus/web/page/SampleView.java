package dev.locus.web.page;

import dev.locus.datasets.Dataset;
import dev.locus.datasets.RowIds;
import dev.locus.datasets.RowMap;
import dev.locus.geometry.Points;
import dev.locus.solver.Assignment;
import dev.locus.web.wire.Wire;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A sample as clients see it. */
@Schema(name = "Sample", description = "Some of a job's rows, in the input's order, with their labels.")
record SampleView(
        @Schema(description = "The rows that were clustered, from which these were drawn.", example = "4")
        int totalRows,

        @Schema(description = "The name of each coordinate of a point.", example = "[\"x\", \"y\"]")
        List<String> columns,

        @Schema(description = "Each row's number in the input, from 1, as in `labels.csv`.", example = "[1, 4]")
        List<Integer> rows,

        @Schema(description = "Each row's values, in the input's units.", example = "[[0, 0], [10, 2]]")
        List<double[]> points,

        @Schema(description = "For each row, the index in `centers` of its centre.", example = "[0, 1]")
        List<Integer> labels,

        @Schema(description = "Each row's weight. Absent if the input has none.") @Nullable
        List<Double> weights,

        @Schema(description = "Each row's value in `idColumn`. Absent if the input has none.") @Nullable
        List<String> ids,

        @Schema(
                description =
                        "The candidates that were chosen, and a sample of at most `size` of all candidates. Absent if the job has none.")
        @Nullable
        List<SampledCandidate> candidates) {

    static SampleView of(
            Dataset data, Assignment assignment, int[] drawn, @Nullable List<SampledCandidate> candidates) {
        Points points = data.points();
        RowMap rows = data.rowMap();
        RowIds ids = data.ids();
        return new SampleView(
                points.size(),
                data.columns(),
                Wire.view(drawn.length, i -> rows.fileRowOf(drawn[i]) + 1),
                Wire.view(drawn.length, i -> points.row(drawn[i])),
                Wire.view(drawn.length, i -> assignment.labels()[drawn[i]]),
                points.weights() == null ? null : Wire.view(drawn.length, i -> points.weight(drawn[i])),
                ids == null ? null : Wire.view(drawn.length, i -> ids.get(rows.fileRowOf(drawn[i]))),
                candidates);
    }
}
