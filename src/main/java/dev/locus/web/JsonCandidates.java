package dev.locus.web;

import dev.locus.datasets.MemoryReservation;
import dev.locus.datasets.ReadLimits;
import dev.locus.datasets.RowIds;
import dev.locus.datasets.RowMap;
import dev.locus.geometry.Points;
import dev.locus.jobs.CandidateSites;
import dev.locus.solver.Candidates;
import dev.locus.web.problem.Fault;
import dev.locus.web.problem.ProblemException;
import dev.locus.web.wire.Candidate;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonPointer;
import tools.jackson.core.JsonToken;

/**
 * Streams the array {@code candidates} into flat arrays. The parser stands on its first token. As in the rest of a
 * request, an empty array and a null read as absent.
 */
final class JsonCandidates {
    static final String FIELD = "candidates";

    private static final ReadLimits LIMITS = ReadLimits.DEFAULT;
    private static final List<String> KNOWN = RequestFields.namesOf(Candidate.class);
    private static final String EXAMPLE = "{\"point\": [52.5, 13.4], \"id\": \"Berlin\"}";

    /** The buffer of ids doubles as it grows, and is copied at the end. */
    private static final int ID_COPIES = 3;

    private static final int MAX_ID_BYTES = 1 << 30;

    private final JsonParser json;
    private final MemoryReservation memory;
    private final DoubleCollector coordinates;
    private final DoubleCollector costs;
    private final DoubleCollector capacities;
    private final DoubleCollector idEnds;
    private final ByteArrayOutputStream ids = new ByteArrayOutputStream();
    private final BitSet open = new BitSet();
    private int dimensions;
    private int count;

    JsonCandidates(JsonParser json, MemoryReservation memory) {
        this.json = json;
        this.memory = memory;
        this.coordinates = new DoubleCollector(memory);
        this.costs = new DoubleCollector(memory);
        this.capacities = new DoubleCollector(memory);
        this.idEnds = new DoubleCollector(memory);
    }

    /** Call once. */
    @Nullable
    CandidateSites read() {
        if (json.currentToken() != JsonToken.START_ARRAY) {
            throw ProblemException.invalid(Fault.atPointer(
                    "/" + FIELD,
                    FIELD + " must be an array such as [" + EXAMPLE + "], not " + JsonArrays.describeToken(json)
                            + "."));
        }
        for (; json.nextToken() != JsonToken.END_ARRAY; count++) {
            JsonArrays.requireWithin(FIELD, count, LIMITS.maxRows(), "sites");
            JsonArrays.requireWithin(FIELD, coordinates.size(), Points.MAX_VALUES - LIMITS.maxColumns(), "values");
            JsonArrays.requireWithin(FIELD, ids.size(), MAX_ID_BYTES, "bytes of ids");
            readCandidate();
        }
        return count == 0 ? null : assemble();
    }

    private void readCandidate() {
        if (json.currentToken() != JsonToken.START_OBJECT) {
            throw mustBe("an object such as " + EXAMPLE, "", "");
        }
        int before = coordinates.size();
        double cost = Candidates.UNSET;
        double capacity = Candidates.UNSET;
        var seen = new HashSet<String>();
        for (String name = json.nextName(); name != null; name = json.nextName()) {
            if (!KNOWN.contains(name)) {
                throw invalid(
                        JsonPointer.empty().appendProperty(name).toString(),
                        " has the unknown field \"" + name + "\". A candidate takes " + String.join(", ", KNOWN) + ".");
            }
            if (!seen.add(name)) {
                throw invalid("/" + name, "." + name + " is given more than once.");
            }
            if (json.nextToken() != JsonToken.VALUE_NULL) {
                switch (name) {
                    case "point" -> readPoint();
                    case "id" -> readId();
                    case "cost" -> cost = amount(name);
                    case "capacity" -> capacity = amount(name);
                    case "open" -> readOpen();
                    default -> throw new IllegalStateException("Nothing reads a candidate's " + name);
                }
            }
        }
        requireLength(coordinates.size() - before);
        costs.add(cost);
        capacities.add(capacity);
        idEnds.add(ids.size());
    }

    private void readPoint() {
        if (json.currentToken() != JsonToken.START_ARRAY) {
            throw mustBe("a row of numbers, such as [1, 2]", "/point", ".point");
        }
        for (int column = 0; json.nextToken() != JsonToken.END_ARRAY; column++) {
            JsonArrays.requireWithin(FIELD, column, LIMITS.maxColumns(), "columns");
            double value = JsonArrays.numberOrNaN(json);
            if (!Double.isFinite(value)) {
                throw mustBe("a finite number", "/point/" + column, ".point[" + column + "]");
            }
            coordinates.add(value);
        }
    }

    private void requireLength(int length) {
        if (length == 0) {
            throw invalid("/point", " needs a point with at least one number.");
        }
        if (count > 0 && length != dimensions) {
            throw invalid(
                    "/point",
                    ".point has length " + length + ", but the points before it have length " + dimensions + ".");
        }
        dimensions = length;
    }

    private void readId() {
        if (json.currentToken() != JsonToken.VALUE_STRING && json.currentToken() != JsonToken.VALUE_NUMBER_INT) {
            throw mustBe("text or a whole number", "/id", ".id");
        }
        byte[] id = json.getString().getBytes(StandardCharsets.UTF_8);
        memory.reserve((long) ID_COPIES * id.length);
        ids.writeBytes(id);
    }

    private void readOpen() {
        if (!json.currentToken().isBoolean()) {
            throw mustBe("true or false", "/open", ".open");
        }
        open.set(count, json.getBooleanValue());
    }

    private double amount(String name) {
        double value = JsonArrays.numberOrNaN(json);
        if (!Double.isFinite(value) || value < 0) {
            throw mustBe("a finite number of 0 or more", "/" + name, "." + name);
        }
        return value;
    }

    private CandidateSites assemble() {
        memory.reserve((1L + Integer.BYTES) * count);
        var isOpen = new boolean[count];
        open.stream().forEach(site -> isOpen[site] = true);
        int[] ends = Arrays.stream(idEnds.toArray()).mapToInt(end -> (int) end).toArray();
        return new CandidateSites(
                new Candidates(
                        Points.of(coordinates.toArray(), dimensions), costs.toArray(), capacities.toArray(), isOpen),
                RowMap.identity(count),
                ids.size() == 0 ? null : new RowIds("id", ids.toByteArray(), ends),
                List.of());
    }

    private ProblemException mustBe(String expected, String pointer, String place) {
        return invalid(pointer, place + " must be " + expected + ", not " + JsonArrays.describeToken(json) + ".");
    }

    /** The pointer and the complaint both continue from the present candidate. */
    private ProblemException invalid(String pointer, String complaint) {
        return ProblemException.invalid(
                Fault.atPointer("/" + FIELD + "/" + count + pointer, FIELD + "[" + count + "]" + complaint));
    }
}
