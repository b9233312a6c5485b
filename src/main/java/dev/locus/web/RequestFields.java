package dev.locus.web;

import dev.locus.jobs.internal.options.Option;
import dev.locus.jobs.internal.options.ValueType;
import dev.locus.web.problem.Fault;
import dev.locus.web.problem.ProblemException;
import dev.locus.web.problem.ProblemType;
import jakarta.servlet.http.HttpServletRequest;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The scalar fields of a JSON body, or the parameters of a query, read by one set of rules. A bad value reads as
 * absent and is noted, so that {@link #requireValid} can report all of them at once.
 */
final class RequestFields {
    /**
     * A value as it was written.
     *
     * @param quoted whether it was a JSON string, and so is no number or boolean
     */
    record Value(String text, boolean quoted) {}

    private final Map<String, Value> values;
    private final boolean inBody;
    private final List<Fault> faults = new ArrayList<>();

    private RequestFields(Map<String, Value> values, boolean inBody) {
        this.values = values;
        this.inBody = inBody;
    }

    static RequestFields ofBody(Map<String, Value> values) {
        return new RequestFields(values, true);
    }

    static RequestFields ofQuery(HttpServletRequest request) {
        var values = new HashMap<String, Value>();
        request.getParameterMap().forEach((name, given) -> values.put(name, new Value(given[0], false)));
        return new RequestFields(values, false);
    }

    static List<String> namesOf(Class<? extends Record> type) {
        return Arrays.stream(type.getRecordComponents())
                .map(RecordComponent::getName)
                .toList();
    }

    /** Words the refusal of a name, with the one that was probably meant. */
    static String unknown(String kind, String name, List<String> known) {
        String advice = known.stream()
                .filter(candidate -> loosely(candidate).equals(loosely(name)))
                .findFirst()
                .map(meant -> "Did you mean " + meant + "?")
                .orElse(
                        known.isEmpty()
                                ? "This route takes none."
                                : "This route takes " + String.join(", ", known) + ".");
        return "\"" + name + "\" is an unknown " + kind + ". " + advice;
    }

    private static String loosely(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[-_ ]|s$", "").replace("centre", "center");
    }

    /** Takes {@code ?state=&limit=} to mean that neither is given. */
    RequestFields withoutEmpty() {
        values.values().removeIf(value -> value.text().isEmpty());
        return this;
    }

    boolean has(String name) {
        return values.containsKey(name);
    }

    @Nullable
    String text(String name) {
        Value value = values.get(name);
        return value == null ? null : value.text();
    }

    /** The value that was given, if it is a good one. */
    <T> Optional<T> read(Option<T> option) {
        return read(option.name(), option.type());
    }

    <T> Optional<T> read(String name, ValueType<T> type) {
        return read(name, type.expected(), value -> type.parse(value.text(), value.quoted()));
    }

    /**
     * The place of a field.
     *
     * @param within a JSON Pointer into the field's value
     */
    Fault fault(String name, String within, String detail) {
        return inBody ? Fault.atPointer("/" + name + within, detail) : Fault.atParameter(name, detail);
    }

    void reject(String name, String detail) {
        faults.add(fault(name, "", detail));
    }

    void requireValid() {
        if (!faults.isEmpty()) {
            throw new ProblemException(ProblemType.INVALID_REQUEST, List.copyOf(faults));
        }
    }

    /** Any other kind of value. */
    <T> Optional<T> read(String name, String expected, Function<Value, Optional<T>> parse) {
        Value value = values.get(name);
        if (value == null) {
            return Optional.empty();
        }
        Optional<T> parsed = parse.apply(value);
        if (parsed.isEmpty()) {
            String shown = inBody && !value.quoted() ? value.text() : "\"" + value.text() + "\"";
            reject(name, name + " must be " + expected + ", not " + shown + ".");
        }
        return parsed;
    }
}
