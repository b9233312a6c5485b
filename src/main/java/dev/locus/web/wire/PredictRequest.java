package dev.locus.web.wire;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Describes the body of a prediction, which is streamed like that of a job. */
@Schema(description = "The rows to label: either `points` or `datasetId`.")
public record PredictRequest(
        @Schema(description = "Rows in the units and the column order of the job's centres.") @Nullable
        List<double[]> points,

        @Schema(description = "A stored dataset. Its columns are matched to the job's by name.") @Nullable
        String datasetId) {}
