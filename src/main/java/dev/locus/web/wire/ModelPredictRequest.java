package dev.locus.web.wire;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Describes the body of a prediction with a saved model. The body itself is streamed, and never takes this form. */
@Schema(description = "A model, and the rows to label: either `points` or `datasetId`.")
public record ModelPredictRequest(
        SavedModel model,
        @Schema(description = POINTS_MEANING) @Nullable List<double[]> points,

        @Schema(description = "A stored dataset. Its columns are matched to the model's by name.") @Nullable
        String datasetId) {

    /** The schema says numbers alone, because generators make clumsy types of a choice between number and text. */
    static final String POINTS_MEANING = "Rows in the units and the column order of the centres, with a 0 or 1 for each"
            + " value of a category. The server also takes each category as one text, as in `[41, 52000, \"annual\"]`.";
}
