package dev.locus.web;

import dev.locus.datasets.Dataset;
import dev.locus.datasets.internal.LabellingWarnings;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.Points;
import dev.locus.model.ModelDocument;
import dev.locus.solver.Assignment;
import dev.locus.solver.Solver;
import dev.locus.solver.UnusableInputException;
import dev.locus.web.wire.ModelPredictRequest;
import dev.locus.web.wire.PredictRequest;
import dev.locus.web.wire.Prediction;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.springframework.stereotype.Component;

/** Labels the rows of a request. A job's model and a model that was sent take the same way, and so agree. */
@Component
final class Predictor {
    private static final List<String> FIELDS = RequestFields.namesOf(PredictRequest.class);
    private static final List<String> FIELDS_WITH_MODEL = RequestFields.namesOf(ModelPredictRequest.class);

    /** The most that a thread labels at a time. It may hold them twice: as they are, and in the model's space. */
    private static final int ROWS_PER_TASK = 4096;

    /** The rows of a request, and their nearest centres. Both count against the memory until the answer is written. */
    record Labelled(Dataset rows, Assignment assignment, List<String> warnings) {
        Prediction prediction() {
            return Prediction.of(assignment, rows.rowMap(), warnings);
        }
    }

    private final InputResolver inputs;
    private final Solver solver;

    Predictor(InputResolver inputs, Solver solver) {
        this.inputs = inputs;
        this.solver = solver;
    }

    /** With a job's model, which counts against the memory already. */
    Labelled predict(Call call, ModelDocument document) throws IOException {
        Upload upload = inputs.open(call);
        PredictionBody body = PredictionBody.read(upload, FIELDS);
        body.fields().requireValid();
        return label(call, upload, body, document);
    }

    /** With the model in the body. */
    Labelled predict(Call call) throws IOException {
        Upload upload = inputs.open(call);
        PredictionBody body = PredictionBody.read(upload, FIELDS_WITH_MODEL);
        if (body.model() == null) {
            body.fields().reject(JsonModel.FIELD, "model is required. GET /jobs/{id}/model gives one.");
        }
        body.fields().requireValid();
        ModelDocument document = Objects.requireNonNull(body.model());
        // The upload's account is about to become that of the rows alone.
        upload.release(document.bytes());
        call.lease(document.bytes());
        return label(call, upload, body, document);
    }

    private Labelled label(Call call, Upload upload, PredictionBody body, ModelDocument document) {
        Dataset points = body.points(document);
        var warnings = new ArrayList<>(body.warnings());
        Dataset data = inputs.resolve(call, upload, points, body.fields(), stored -> {
                    Dataset aligned = document.model().space().geometry() == Geometry.GEOGRAPHIC
                            ? stored.geographic(upload)
                            : stored.alignedTo(document.columns(), document.categories(), upload);
                    warnings.addAll(LabellingWarnings.of(stored, aligned));
                    return aligned;
                })
                .value();
        call.lease(workingBytes(data.points(), document.model().centers()));
        try {
            return new Labelled(data, solver.predict(document.model(), data.points()), warnings);
        } catch (UnusableInputException why) {
            throw SolverRefusals.unusable(
                    body.hasText() ? inWholeRow(why) : why, body.fields(), points == null ? data : null);
        }
    }

    private static UnusableInputException inWholeRow(UnusableInputException why) {
        return new UnusableInputException(why.field(), why.row().orElse(0), String.valueOf(why.getMessage()));
    }

    /** The centres and each thread's rows in the model's space, which can have one more dimension, and the answer. */
    private long workingBytes(Points rows, Points centers) {
        long atOnce = Math.min(rows.size(), 2L * ROWS_PER_TASK * solver.threads());
        return 3L * Double.BYTES * (centers.size() + 2) * (centers.dimensions() + 6)
                + atOnce * Double.BYTES * (rows.dimensions() + 1)
                + (long) rows.size() * (Double.BYTES + Integer.BYTES);
    }
}
