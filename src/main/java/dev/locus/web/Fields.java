package dev.locus.web;

import dev.locus.web.problem.Fault;
import dev.locus.web.problem.ProblemException;
import dev.locus.web.problem.ProblemType;
import jakarta.servlet.http.HttpServletRequest;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The scalar fields of a JSON body, or the parameters of a query, read by one set of rules. A bad value reads as
 * absent and is noted, so that {@link #requireValid} can report all of them at once.
 */
final class Fields {
    /**
     * A value as it was written.
     *
     * @param quoted whether it was a JSON string, and so is no number or boolean
     */
    record Value(String text, boolean quoted) {}

    private final Map<String, Value> values;
    private final boolean inBody;
    private final List<Fault> faults = new ArrayList<>();

    private Fields(Map<String, Value> values, boolean inBody) {
        this.values = values;
        this.inBody = inBody;
    }

    static Fields ofBody(Map<String, Value> values) {
        return new Fields(values, true);
    }

    static Fields ofQuery(HttpServletRequest request) {
        var values = new HashMap<String, Value>();
        request.getParameterMap().forEach((name, given) -> values.put(name, new Value(given[0], false)));
        return new Fields(values, false);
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
    Fields withoutEmpty() {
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

    Optional<Boolean> bool(String name) {
        return read(
                name,
                "true or false",
                value -> Optional.of(value.text().toLowerCase(Locale.ROOT))
                        .filter(word -> !value.quoted() && (word.equals("true") || word.equals("false")))
                        .map(Boolean::valueOf));
    }

    Optional<Long> whole(String name, long least, long most) {
        String expected = most == Long.MAX_VALUE && least > Long.MIN_VALUE
                ? "a whole number of " + least + " or more"
                : "a whole number from " + least + " to " + most;
        return read(
                name,
                expected,
                value ->
                        numeric(value, BigDecimal::longValueExact).filter(number -> least <= number && number <= most));
    }

    Optional<Integer> integer(String name, int least, int most) {
        return whole(name, least, most).map(Math::toIntExact);
    }

    Optional<Double> number(String name, String expected, Predicate<Double> allowed) {
        return read(
                name,
                expected,
                value -> numeric(value, BigDecimal::doubleValue)
                        .filter(Double::isFinite)
                        .filter(allowed));
    }

    /** One of the constants, under its name in any letter case. */
    <E> Optional<E> choice(String name, E[] constants, Function<E, String> nameOf) {
        String expected = Arrays.stream(constants).map(nameOf).collect(Collectors.joining(", ", "one of ", ""));
        return read(
                name,
                expected,
                value -> Arrays.stream(constants)
                        .filter(constant -> nameOf.apply(constant).equalsIgnoreCase(value.text()))
                        .findFirst());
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

    private static <N> Optional<N> numeric(Value value, Function<BigDecimal, N> convert) {
        try {
            // A query decodes the plus of 1e+6 to a space.
            return value.quoted()
                    ? Optional.empty()
                    : Optional.of(
                            convert.apply(new BigDecimal(value.text().strip().replace(' ', '+'))));
        } catch (NumberFormatException | ArithmeticException notSuchANumber) {
            return Optional.empty();
        }
    }
}
