package dev.locus.web;

import static dev.locus.web.JsonArrays.describeToken;
import static dev.locus.web.JsonArrays.invalid;

import dev.locus.datasets.MemoryReservation;
import dev.locus.datasets.ReadLimits;
import dev.locus.datasets.internal.HeapSize;
import dev.locus.web.problem.ProblemException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Reads the kinds of value that a model is made of. Each method takes the path of the value on which the parser stands. */
final class JsonModelValues {
    private static final int MAX_COLUMNS = ReadLimits.DEFAULT.maxColumns();
    private static final int MAX_SKIPPED_DEPTH = 100;

    private final JsonParser json;
    private final MemoryReservation memory;

    JsonModelValues(JsonParser json, MemoryReservation memory) {
        this.json = json;
        this.memory = memory;
    }

    /** Hands each known field's path to its reader, and skips the others. A null counts as absent. */
    void readObject(String path, Map<String, Consumer<String>> readers, List<String> required) {
        require(JsonToken.START_OBJECT, path, "an object with " + String.join(" and ", required));
        Set<String> given = new HashSet<>();
        while (next() == JsonToken.PROPERTY_NAME) {
            String name = json.currentName();
            Consumer<String> reader = readers.get(name);
            if (json.nextToken() == JsonToken.VALUE_NULL || reader == null) {
                skipValue(path);
            } else if (given.add(name)) {
                reader.accept(path + "/" + name);
            } else {
                throw invalid(path + "/" + name, "is given more than once.");
            }
        }
        for (String name : required) {
            if (!given.contains(name)) {
                throw invalid(path + "/" + name, "is missing. Send the model whole, as it was downloaded.");
            }
        }
    }

    void readArray(String path, String items, Consumer<String> readItem) {
        require(JsonToken.START_ARRAY, path, "an array of " + items);
        for (int index = 0; json.nextToken() != JsonToken.END_ARRAY; index++) {
            JsonArrays.requireWithin(path, index, MAX_COLUMNS, items);
            readItem.accept(path + "/" + index);
        }
    }

    /** Skips on to a field of the object that is open at that depth, and tells whether it stands on the value. */
    boolean seek(String name, int objectDepth) {
        while (depth() >= objectDepth && depth() < MAX_SKIPPED_DEPTH) {
            if (next() == JsonToken.PROPERTY_NAME && depth() == objectDepth && name.equals(json.currentName())) {
                json.nextToken();
                return true;
            }
        }
        return false;
    }

    private void skipValue(String path) {
        int outside = depth() - (json.currentToken().isStructStart() ? 1 : 0);
        while (depth() > outside) {
            if (depth() >= MAX_SKIPPED_DEPTH) {
                throw invalid(path, "has an unknown field that is nested too deeply. Leave it out.");
            }
            next();
        }
    }

    /** The parser keeps the names that it meets, so they count against the memory. */
    private JsonToken next() {
        JsonToken token = json.nextToken();
        if (token == JsonToken.PROPERTY_NAME) {
            memory.reserve(HeapSize.of(json.currentName()));
        }
        return token;
    }

    int depth() {
        return json.streamReadContext().getNestingDepth();
    }

    double[] numbers(String path) {
        double[] numbers = new JsonArrays(json, path, memory).perColumn();
        if (numbers.length == 0) {
            throw empty(path);
        }
        return numbers;
    }

    List<String> texts(String path) {
        var texts = new ArrayList<String>();
        readArray(path, "texts", item -> texts.add(text(item)));
        if (texts.isEmpty()) {
            throw empty(path);
        }
        return texts;
    }

    String text(String path) {
        require(JsonToken.VALUE_STRING, path, "a text");
        String text = json.getString();
        memory.reserve(HeapSize.of(text));
        return text;
    }

    <T> T word(String path, List<T> choices, Function<T, String> wordOf) {
        for (T choice : choices) {
            if (json.currentToken() == JsonToken.VALUE_STRING
                    && json.getString().equals(wordOf.apply(choice))) {
                return choice;
            }
        }
        String words = choices.stream().map(wordOf).collect(Collectors.joining(", "));
        throw invalid(path, "must be one of " + words + ", not " + describeToken(json) + ".");
    }

    void require(JsonToken token, String path, String expected) {
        if (json.currentToken() != token) {
            throw invalid(path, "must be " + expected + ", not " + describeToken(json) + ".");
        }
    }

    static ProblemException empty(String path) {
        return invalid(path, "is empty. Send the model whole, as it was downloaded.");
    }
}
