package dev.locus.web;

import static dev.locus.web.JsonArrays.describeToken;
import static dev.locus.web.JsonArrays.invalid;

import dev.locus.datasets.Category;
import dev.locus.datasets.MemoryReservation;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.Points;
import dev.locus.geometry.Space;
import dev.locus.model.DamagedModelException;
import dev.locus.model.ModelDocument;
import dev.locus.model.internal.ModelWords;
import dev.locus.solver.Model;
import dev.locus.web.problem.ProblemException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Streams the model of a request, whose fields may come in any order. The parser stands on its first token. */
final class JsonModel {
    static final String FIELD = "model";

    /** A category before the columns are known. */
    private static final class Listed {
        String name = "";
        List<String> values = List.of();
    }

    private final JsonParser json;
    private final MemoryReservation memory;
    private final JsonModelValues values;
    private final List<Listed> categories = new ArrayList<>();
    private boolean metFormat;
    private List<String> columns = List.of();
    private Geometry geometry = Geometry.EUCLIDEAN;
    private boolean greatCircle;
    private double[] offsets = new double[0];
    private double[] divisors = new double[0];
    private @Nullable Points centers;

    JsonModel(JsonParser json, MemoryReservation memory) {
        this.json = json;
        this.memory = memory;
        this.values = new JsonModelValues(json, memory);
    }

    ModelDocument read() {
        readFields();
        Points places = Objects.requireNonNull(centers);
        List<Category> placed = placedCategories(places.dimensions());
        var document = new ModelDocument(new Model(places, space(), greatCircle), columns, placed);
        try {
            document.check();
        } catch (DamagedModelException damage) {
            throw invalid(FIELD + damage.pointer(), String.valueOf(damage.getMessage()));
        }
        return document;
    }

    private void readFields() {
        values.require(JsonToken.START_OBJECT, FIELD, "the object that GET /jobs/{id}/model gives");
        int depth = values.depth();
        try {
            values.readObject(
                    FIELD,
                    Map.of(
                            "format", this::readFormat,
                            "columns", path -> columns = values.texts(path),
                            "geometry",
                                    path -> geometry =
                                            values.word(path, List.of(Geometry.values()), ModelWords::geometry),
                            "distance",
                                    path -> greatCircle = values.word(path, List.of(false, true), ModelWords::distance),
                            "scaling", this::readScaling,
                            "categories", this::readCategories,
                            "centers", this::readCenters),
                    List.of("format", "centers", "columns", "geometry", "distance", "scaling"));
        } catch (ProblemException damage) {
            // What looks like damage may be a later format, whose number a client has moved to the back.
            if (!metFormat && damage.problem().status() == 400 && values.seek("format", depth)) {
                readFormat(FIELD + "/format");
            }
            throw damage;
        }
    }

    private void readFormat(String path) {
        metFormat = true;
        double format = JsonArrays.numberOrNaN(json);
        if (!(format >= 1 && format == Math.rint(format))) {
            throw invalid(path, "must be a whole number from 1, not " + describeToken(json) + ".");
        }
        if (format > ModelDocument.FORMAT) {
            throw invalid(
                    path,
                    "is " + json.getString() + ", so a later release of Locus wrote this model. This server reads"
                            + " formats up to " + ModelDocument.FORMAT + ". Upgrade it.");
        }
    }

    private void readScaling(String scaling) {
        values.readObject(
                scaling,
                Map.of(
                        "offsets",
                        path -> offsets = values.numbers(path),
                        "divisors",
                        path -> divisors = values.numbers(path)),
                List.of("offsets", "divisors"));
    }

    private void readCategories(String list) {
        values.readArray(list, "categories", item -> {
            var category = new Listed();
            values.readObject(
                    item,
                    Map.of(
                            "name",
                            path -> category.name = values.text(path),
                            "values",
                            path -> category.values = values.texts(path)),
                    List.of("name", "values"));
            categories.add(category);
        });
    }

    private void readCenters(String path) {
        centers = new JsonArrays(json, path, memory).centers(columns.isEmpty() ? offsets.length : columns.size());
        if (centers == null) {
            throw JsonModelValues.empty(path);
        }
    }

    /** Zeros and ones change no number, and rows that need no scaling are labelled without a copy. */
    private Space space() {
        boolean neutral = offsets.length == columns.size()
                && divisors.length == columns.size()
                && Objects.requireNonNull(centers).dimensions() == columns.size()
                && Arrays.stream(offsets).allMatch(offset -> offset == 0)
                && Arrays.stream(divisors).allMatch(divisor -> divisor == 1);
        return neutral ? Space.unscaled(geometry) : new Space(geometry, offsets, divisors);
    }

    private List<Category> placedCategories(int dimensions) {
        int count = categories.stream().mapToInt(listed -> listed.values.size()).sum();
        if (count > Math.max(dimensions, columns.size())) {
            throw invalid(FIELD + "/categories", "has more values than the model has columns. Each needs its own.");
        }
        int axis = Math.max(dimensions, columns.size()) - count;
        var placed = new ArrayList<Category>();
        for (Listed listed : categories) {
            placed.add(new Category(listed.name, listed.values, axis));
            axis += listed.values.size();
        }
        return placed;
    }
}
