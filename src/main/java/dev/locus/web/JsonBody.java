package dev.locus.web;

import dev.locus.datasets.Dataset;
import dev.locus.datasets.MemoryReservation;
import dev.locus.datasets.SitingValues;
import dev.locus.geometry.Points;
import dev.locus.jobs.CandidateSites;
import dev.locus.web.problem.ProblemException;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;

/** A job's JSON request, with its arrays kept flat. Nothing in it is skipped, which bounds the depth. */
final class JsonBody {
    private static final Set<String> ROW_FIELDS = Set.of("points", "initialCenters", "fixedCenters");
    /** The fields with a number for each row of the points, and the reading options that give a dataset the same. */
    private static final Map<String, String> AMOUNT_FIELDS =
            new TreeMap<>(Map.of("weights", "weightColumn", "loads", "loadColumn"));

    private static final JsonInput JSON = new JsonInput(JsonInput.MAX_TOKEN_LENGTH);

    private final Map<String, RequestFields.Value> scalars = new HashMap<>();
    private final Map<String, @Nullable Points> tables = new HashMap<>();
    private final RequestFields fields = RequestFields.ofBody(scalars);
    private final Map<String, double @Nullable []> amounts = new HashMap<>();
    private @Nullable CandidateSites candidates;

    private JsonBody() {}

    /** Reads an object that may have the fields named. */
    static JsonBody read(Upload upload, List<String> known) throws IOException {
        var body = new JsonBody();
        JSON.read(upload, known, (json, name) -> body.readValue(json, name, upload));
        return body;
    }

    /** Reads rows that a query parameter gives as JSON, or as {@code 1,2;3,4}. */
    static @Nullable Points rowsOfParameter(RequestFields query, String name) {
        String text = query.text(name);
        if (text == null) {
            return null;
        }
        String array = text.strip().startsWith("[") ? text : "[[" + text.replace(";", "],[") + "]]";
        String detail = name + " must be rows of numbers, all of one length, such as 1,2;3,4 or [[1,2],[3,4]].";
        try (JsonParser json = JSON.parserOf(array)) {
            json.nextToken();
            // The limit on a request's headers bounds these.
            Points rows = new JsonArrays(json, name, MemoryReservation.UNLIMITED).rows();
            if (json.nextToken() != null) {
                query.reject(name, detail);
            }
            return rows;
        } catch (JacksonException | ProblemException malformed) {
            query.reject(name, detail);
            return null;
        }
    }

    /** Reads the candidates that a query parameter gives as JSON. */
    static @Nullable CandidateSites candidatesOfParameter(RequestFields query) {
        String name = JsonCandidates.FIELD;
        String text = query.text(name);
        if (text == null) {
            return null;
        }
        String detail = name + " must be a JSON array of one site or more, such as [{\"point\": [1, 2]}].";
        try (JsonParser json = JSON.parserOf(text)) {
            // The limit on a request's headers bounds these.
            CandidateSites sites =
                    json.nextToken() == null ? null : new JsonCandidates(json, MemoryReservation.UNLIMITED).read();
            if (sites != null && json.nextToken() == null) {
                return sites;
            }
            query.reject(name, detail);
        } catch (JacksonException malformed) {
            query.reject(name, detail);
        } catch (ProblemException invalid) {
            query.reject(name, invalid.problem().detail());
        }
        return null;
    }

    @Nullable
    CandidateSites candidates() {
        return candidates;
    }

    RequestFields fields() {
        return fields;
    }

    @Nullable
    Points rows(String field) {
        return tables.get(field);
    }

    /** The points with their weights and loads, or null where {@code datasetId} stands in. The fields note faults. */
    @Nullable
    Dataset points() {
        Points points = rows("points");
        requireOneSource(points != null, fields);
        if (points == null) {
            AMOUNT_FIELDS.forEach((name, option) -> {
                if (fields.has(name) && fields.has("datasetId")) {
                    fields.reject(
                            name,
                            name + " go with points. A dataset gets its own from " + option + " when it is uploaded.");
                }
            });
            return null;
        }
        Dataset plain = Dataset.of(points.withWeights(perRow("weights", points)));
        double[] loads = perRow("loads", points);
        return loads == null
                ? plain
                : new Dataset(
                        plain.points(),
                        plain.columns(),
                        List.of(),
                        null,
                        plain.rowMap(),
                        List.of(),
                        null,
                        new SitingValues(loads, null, null, null));
    }

    /** Notes a fault unless the rows come either as points or from a dataset. */
    static void requireOneSource(boolean hasPoints, RequestFields fields) {
        if (hasPoints && fields.has("datasetId")) {
            fields.reject("datasetId", "Give points or a datasetId, not both.");
        } else if (!hasPoints && !fields.has("datasetId")) {
            fields.reject("points", "Give points, with at least one row, or a datasetId.");
        }
    }

    private double @Nullable [] perRow(String name, Points points) {
        double[] values = amounts.get(name);
        if (values != null && values.length != points.size()) {
            fields.reject(
                    name, name + " has length " + values.length + ", but points has length " + points.size() + ".");
            return null;
        }
        return values;
    }

    private void readValue(JsonParser json, String name, MemoryReservation memory) {
        if (ROW_FIELDS.contains(name)) {
            tables.put(name, new JsonArrays(json, name, memory).rows());
        } else if (AMOUNT_FIELDS.containsKey(name)) {
            amounts.put(name, new JsonArrays(json, name, memory).amounts());
            noteArray(name, amounts.get(name) != null);
        } else if (name.equals(JsonCandidates.FIELD)) {
            candidates = new JsonCandidates(json, memory).read();
            noteArray(name, candidates != null);
        } else {
            scalars.put(name, JsonInput.scalar(json, name));
        }
    }

    /** Lets the rules about which fields go together see an array too. */
    private void noteArray(String name, boolean given) {
        if (given) {
            scalars.put(name, new RequestFields.Value("an array", false));
        }
    }
}
