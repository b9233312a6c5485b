package dev.locus.web.wire;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Describes the body of a prediction, which is streamed like that of a job. */
@Schema(description = "The rows to label: either `points` or `datasetId`.")
public record PredictRequest(
        @Schema(description = ModelPredictRequest.POINTS_MEANING) @Nullable
        List<double[]> points,

        @Schema(description = "A stored dataset. Its columns are matched to the job's by name.") @Nullable
        String datasetId) {}
