package dev.locus.web;

import dev.locus.web.internal.download.Attachments;
import dev.locus.web.internal.download.Csv;
import dev.locus.web.internal.download.RowsCsv;
import dev.locus.web.internal.download.WarningsHeader;
import dev.locus.web.openapi.Refuses;
import dev.locus.web.openapi.Tags;
import dev.locus.web.wire.ModelPredictRequest;
import dev.locus.web.wire.Prediction;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.ExampleObject;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Predictions that need no job. */
@RestController
@Tag(name = Tags.RESULTS)
class PredictionController {
    private static final String EXAMPLE = """
            {"model": {"format": 1, "columns": ["x", "y"], "geometry": "euclidean", "distance": "straight-line",
                       "scaling": {"offsets": [0, 0], "divisors": [1, 1]}, "categories": [], "centers": [[0, 1], [10, 1]]},
             "points": [[1, 1], [9, 0]]}""";

    private final Predictor predictor;

    PredictionController(Predictor predictor) {
        this.predictor = predictor;
    }

    @PostMapping(path = Api.PREDICTIONS, produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(
            summary = "Label new rows with a saved model",
            description = "Answers as the `predict` of the model's job does. The job need not exist any more.")
    @RequestBody(
            required = true,
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON_VALUE,
                            schema = @Schema(implementation = ModelPredictRequest.class),
                            examples = @ExampleObject(name = "points", value = EXAMPLE)))
    @ApiResponse(responseCode = "200", description = "The labels and the distances.")
    @Refuses({404, 408, 413, 422, 429})
    Prediction predictWithModel(Call call) throws IOException {
        return predictor.predict(call).prediction();
    }

    @PostMapping(Api.PREDICTIONS + "/rows.csv")
    @Operation(
            summary = "Download new rows with their clusters",
            description =
                    "Takes what `POST /predictions` takes, and answers as a job's `rows.csv` does. Upload the dataset with `keepColumns` to get its other columns back. Any warnings are in the header `Locus-Warnings`, percent-encoded.")
    @RequestBody(
            required = true,
            content =
                    @Content(
                            schema = @Schema(implementation = ModelPredictRequest.class),
                            mediaType = MediaType.APPLICATION_JSON_VALUE))
    @ApiResponse(
            responseCode = "200",
            description = "A table with a line for each row.",
            content =
                    @Content(
                            mediaType = Csv.TYPE,
                            schema = @Schema(type = "string", example = "x,y,cluster,distance\n1,1,0,1\n")))
    @Refuses({404, 408, 413, 422, 429})
    void predictRowsCsv(Call call, HttpServletResponse response) throws IOException {
        Predictor.Labelled answer = predictor.predict(call);
        WarningsHeader.set(response, answer.warnings());
        RowsCsv.write(answer.rows(), answer.assignment(), Attachments.open(response, Csv.TYPE_IN_UTF_8, "rows.csv"));
    }
}
