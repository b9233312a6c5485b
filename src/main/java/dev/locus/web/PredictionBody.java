package dev.locus.web;

import dev.locus.datasets.Dataset;
import dev.locus.datasets.ReadLimits;
import dev.locus.datasets.RowMap;
import dev.locus.datasets.SitingValues;
import dev.locus.geometry.Points;
import dev.locus.model.ModelDocument;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;

/** The JSON request of a prediction, with its arrays kept flat. */
final class PredictionBody {
    /** The name of a category's column joins two cells of a file, and a header may be stacked from several. */
    private static final JsonInput JSON = new JsonInput(4 * ReadLimits.DEFAULT.maxCellLength());

    private final Map<String, RequestFields.Value> scalars = new HashMap<>();
    private final RequestFields fields = RequestFields.ofBody(scalars);
    private final TextCells texts;
    private @Nullable Points cells;
    private @Nullable ModelDocument model;

    private PredictionBody(Upload upload) {
        texts = new TextCells(upload);
    }

    /** Reads an object that may have the fields named. The fields note faults. */
    static PredictionBody read(Upload upload, List<String> known) throws IOException {
        var body = new PredictionBody(upload);
        JSON.read(upload, known, (json, name) -> body.readValue(json, name, upload));
        upload.finish();
        JsonBody.requireOneSource(body.cells != null, body.fields);
        return body;
    }

    RequestFields fields() {
        return fields;
    }

    @Nullable
    ModelDocument model() {
        return model;
    }

    /** Whether a position in a row of the points can differ from that in the model's columns. */
    boolean hasText() {
        return !texts.isEmpty();
    }

    /** What was amiss in the points, once they are in a model's columns. */
    List<String> warnings() {
        return texts.warnings();
    }

    /** The points in a model's columns, or null where {@code datasetId} stands in. */
    @Nullable
    Dataset points(ModelDocument document) {
        if (cells == null) {
            return null;
        }
        Points points = texts.fill(cells, document);
        if (points.dimensions() != document.columns().size()) {
            // The solver refuses them.
            return Dataset.of(points);
        }
        RowMap rows = RowMap.identity(points.size());
        return new Dataset(
                points,
                document.columns(),
                List.of(),
                null,
                rows,
                List.of(),
                null,
                SitingValues.NONE,
                document.categories());
    }

    private void readValue(JsonParser json, String name, Upload upload) {
        switch (name) {
            case "points" -> cells = new JsonArrays(json, name, upload).rows(texts);
            case JsonModel.FIELD -> model = new JsonModel(json, upload).read();
            default -> scalars.put(name, JsonInput.scalar(json, name));
        }
    }
}
