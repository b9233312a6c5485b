package dev.locus.web;

import dev.locus.datasets.MemoryReservation;
import dev.locus.geometry.Points;
import dev.locus.web.problem.Fault;
import dev.locus.web.problem.ProblemException;
import dev.locus.web.problem.ProblemType;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonPointer;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.UnexpectedEndOfInputException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/**
 * A JSON request, read in one pass with its arrays kept flat. Nothing is skipped: the first thing out of place ends the
 * reading, which bounds the depth. A null counts as absent.
 */
final class JsonBody {
    private static final int MAX_TOKEN_LENGTH = 400;
    private static final String FILES = "A file of data goes to /jobs/from-file or /datasets.";
    private static final Set<String> ROW_FIELDS = Set.of("points", "initialCenters", "fixedCenters");
    private static final JsonFactory JSON = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNumberLength(MAX_TOKEN_LENGTH)
                    .maxStringLength(MAX_TOKEN_LENGTH)
                    .maxNameLength(MAX_TOKEN_LENGTH)
                    .build())
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            // Python writes a bare NaN. Reading it lets the refusal point at its row.
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    private final Map<String, RequestFields.Value> scalars = new HashMap<>();
    private final Map<String, @Nullable Points> tables = new HashMap<>();
    private final RequestFields fields = RequestFields.ofBody(scalars);
    private double @Nullable [] weights;

    private JsonBody() {}

    /** Reads an object that may have the fields named. */
    static JsonBody read(Upload upload, List<String> known) throws IOException {
        var body = new JsonBody();
        try (JsonParser json = JSON.createParser(ObjectReadContext.empty(), upload.open())) {
            body.readObject(json, known, upload);
        } catch (JacksonIOException unreadable) {
            throw unreadable.getCause();
        } catch (JacksonException malformed) {
            throw refusal(malformed);
        }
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
        try (JsonParser json = JSON.createParser(ObjectReadContext.empty(), array)) {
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

    RequestFields fields() {
        return fields;
    }

    @Nullable
    Points rows(String field) {
        return tables.get(field);
    }

    /** The points with their weights, or null where {@code datasetId} stands in. Faults are noted in the fields. */
    @Nullable
    Points points() {
        Points points = rows("points");
        if (points == null) {
            if (!fields.has("datasetId")) {
                fields.reject("points", "Give points, with at least one row, or a datasetId.");
            } else if (weights != null) {
                fields.reject(
                        "weights",
                        "weights go with points. A dataset gets its own from weightColumn when it is uploaded.");
            }
            return null;
        }
        if (fields.has("datasetId")) {
            fields.reject("datasetId", "Give points or a datasetId, not both.");
        }
        if (weights != null && weights.length != points.size()) {
            fields.reject(
                    "weights",
                    "weights has length " + weights.length + ", but points has length " + points.size() + ".");
            return points;
        }
        return Points.of(points.values(), points.dimensions(), weights);
    }

    private void readObject(JsonParser json, List<String> known, MemoryReservation memory) {
        if (json.nextToken() != JsonToken.START_OBJECT) {
            throw new ProblemException(ProblemType.INVALID_REQUEST, "The body must be a JSON object. " + FILES);
        }
        var seen = new HashSet<String>();
        for (String name = json.nextName(); name != null; name = json.nextName()) {
            if (!known.contains(name)) {
                throw invalid(name, RequestFields.unknown("field", name, known));
            }
            if (!seen.add(name)) {
                throw invalid(name, name + " is given more than once.");
            }
            if (json.nextToken() != JsonToken.VALUE_NULL) {
                readValue(json, name, memory);
            }
        }
        if (json.nextToken() != null) {
            throw new ProblemException(
                    ProblemType.INVALID_REQUEST, "The body goes on after its JSON object. Send one.");
        }
    }

    private void readValue(JsonParser json, String name, MemoryReservation memory) {
        if (ROW_FIELDS.contains(name)) {
            tables.put(name, new JsonArrays(json, name, memory).rows());
        } else if (name.equals("weights")) {
            weights = new JsonArrays(json, name, memory).weights();
        } else if (json.currentToken().isScalarValue()) {
            scalars.put(name, new RequestFields.Value(json.getString(), json.currentToken() == JsonToken.VALUE_STRING));
        } else {
            throw invalid(name, name + " must be a single value, not " + JsonArrays.describeToken(json) + ".");
        }
    }

    private static ProblemException invalid(String name, String detail) {
        return ProblemException.invalid(
                Fault.atPointer(JsonPointer.empty().appendProperty(name).toString(), detail));
    }

    /** The parser's own messages name its classes and switches, so only their place is passed on. */
    private static ProblemException refusal(JacksonException malformed) {
        if (malformed instanceof StreamConstraintsException) {
            return new ProblemException(
                    ProblemType.INVALID_REQUEST,
                    "The body has a number, text or name of more than " + MAX_TOKEN_LENGTH
                            + " characters. Shorten it.");
        }
        TokenStreamLocation at = malformed.getLocation() == null ? TokenStreamLocation.NA : malformed.getLocation();
        String detail = malformed instanceof UnexpectedEndOfInputException
                ? "The JSON ends too early. Check that the whole body was sent."
                : "The body is not valid JSON at line " + at.getLineNr() + ", column " + at.getColumnNr() + ". "
                        + FILES;
        return ProblemException.invalid(Fault.inFile(at.getLineNr(), at.getColumnNr(), null, detail));
    }
}
