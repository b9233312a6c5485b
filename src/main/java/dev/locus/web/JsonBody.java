package dev.locus.web;

import dev.locus.datasets.Dataset;
import dev.locus.datasets.MemoryReservation;
import dev.locus.datasets.SitingValues;
import dev.locus.geometry.Points;
import dev.locus.jobs.CandidateSites;
import dev.locus.web.problem.Fault;
import dev.locus.web.problem.ProblemException;
import dev.locus.web.problem.ProblemType;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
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
    /** The fields with a number for each row of the points, and the reading options that give a dataset the same. */
    private static final Map<String, String> AMOUNT_FIELDS =
            new TreeMap<>(Map.of("weights", "weightColumn", "loads", "loadColumn"));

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
    private final Map<String, double @Nullable []> amounts = new HashMap<>();
    private @Nullable CandidateSites candidates;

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

    /** Reads the candidates that a query parameter gives as JSON. */
    static @Nullable CandidateSites candidatesOfParameter(RequestFields query) {
        String name = JsonCandidates.FIELD;
        String text = query.text(name);
        if (text == null) {
            return null;
        }
        String detail = name + " must be a JSON array of one site or more, such as [{\"point\": [1, 2]}].";
        try (JsonParser json = JSON.createParser(ObjectReadContext.empty(), text)) {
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
        if (points == null) {
            if (!fields.has("datasetId")) {
                fields.reject("points", "Give points, with at least one row, or a datasetId.");
                return null;
            }
            AMOUNT_FIELDS.forEach((name, option) -> {
                if (fields.has(name)) {
                    fields.reject(
                            name,
                            name + " go with points. A dataset gets its own from " + option + " when it is uploaded.");
                }
            });
            return null;
        }
        if (fields.has("datasetId")) {
            fields.reject("datasetId", "Give points or a datasetId, not both.");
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

    private double @Nullable [] perRow(String name, Points points) {
        double[] values = amounts.get(name);
        if (values != null && values.length != points.size()) {
            fields.reject(
                    name, name + " has length " + values.length + ", but points has length " + points.size() + ".");
            return null;
        }
        return values;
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
        } else if (AMOUNT_FIELDS.containsKey(name)) {
            amounts.put(name, new JsonArrays(json, name, memory).amounts());
            noteArray(name, amounts.get(name) != null);
        } else if (name.equals(JsonCandidates.FIELD)) {
            candidates = new JsonCandidates(json, memory).read();
            noteArray(name, candidates != null);
        } else if (json.currentToken().isScalarValue()) {
            scalars.put(name, new RequestFields.Value(json.getString(), json.currentToken() == JsonToken.VALUE_STRING));
        } else {
            throw invalid(name, name + " must be a single value, not " + JsonArrays.describeToken(json) + ".");
        }
    }

    /** Lets the rules about which fields go together see an array too. */
    private void noteArray(String name, boolean given) {
        if (given) {
            scalars.put(name, new RequestFields.Value("an array", false));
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
