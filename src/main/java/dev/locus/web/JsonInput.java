package dev.locus.web;

import dev.locus.web.problem.Fault;
import dev.locus.web.problem.ProblemException;
import dev.locus.web.problem.ProblemType;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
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

/** Walks the fields of a JSON request in one pass. The first thing out of place ends it. A null counts as absent. */
final class JsonInput {
    static final int MAX_TOKEN_LENGTH = 400;

    private static final String FILES = "A file of data goes to /jobs/from-file or /datasets.";

    private final JsonFactory factory;
    private final int maxTextLength;

    JsonInput(int maxTextLength) {
        this.maxTextLength = maxTextLength;
        this.factory = JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNumberLength(MAX_TOKEN_LENGTH)
                        .maxStringLength(maxTextLength)
                        .maxNameLength(MAX_TOKEN_LENGTH)
                        .build())
                .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
                // Python writes a bare NaN. Reading it lets the refusal point at its row.
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .build();
    }

    JsonParser parserOf(String text) {
        return factory.createParser(ObjectReadContext.empty(), text);
    }

    /**
     * Reads an object that may have the fields named.
     *
     * @param readValue gets the parser on a value's first token, and leaves it on the last
     */
    void read(Upload upload, List<String> known, BiConsumer<JsonParser, String> readValue) throws IOException {
        try (JsonParser json = factory.createParser(ObjectReadContext.empty(), upload.open())) {
            readObject(json, known, readValue);
        } catch (JacksonIOException unreadable) {
            throw unreadable.getCause();
        } catch (JacksonException malformed) {
            throw refusal(malformed);
        }
    }

    static RequestFields.Value scalar(JsonParser json, String name) {
        if (!json.currentToken().isScalarValue()) {
            throw invalid(name, name + " must be a single value, not " + JsonArrays.describeToken(json) + ".");
        }
        return new RequestFields.Value(json.getString(), json.currentToken() == JsonToken.VALUE_STRING);
    }

    private static void readObject(JsonParser json, List<String> known, BiConsumer<JsonParser, String> readValue) {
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
                readValue.accept(json, name);
            }
        }
        if (json.nextToken() != null) {
            throw new ProblemException(
                    ProblemType.INVALID_REQUEST, "The body goes on after its JSON object. Send one.");
        }
    }

    private static ProblemException invalid(String name, String detail) {
        return ProblemException.invalid(
                Fault.atPointer(JsonPointer.empty().appendProperty(name).toString(), detail));
    }

    /** The parser's own messages name its classes and switches, so only their place is passed on. */
    private ProblemException refusal(JacksonException malformed) {
        if (malformed instanceof StreamConstraintsException) {
            String excess = maxTextLength == MAX_TOKEN_LENGTH
                    ? "a number, text or name of more than " + MAX_TOKEN_LENGTH + " characters"
                    : String.format(
                            Locale.ROOT,
                            "a number or name of more than %d characters, or a text of more than %,d",
                            MAX_TOKEN_LENGTH,
                            maxTextLength);
            return new ProblemException(ProblemType.INVALID_REQUEST, "The body has " + excess + ". Shorten it.");
        }
        TokenStreamLocation at = malformed.getLocation() == null ? TokenStreamLocation.NA : malformed.getLocation();
        String detail = malformed instanceof UnexpectedEndOfInputException
                ? "The JSON ends too early. Check that the whole body was sent."
                : "The body is not valid JSON at line " + at.getLineNr() + ", column " + at.getColumnNr() + ". "
                        + FILES;
        return ProblemException.invalid(Fault.inFile(at.getLineNr(), at.getColumnNr(), null, detail));
    }
}
