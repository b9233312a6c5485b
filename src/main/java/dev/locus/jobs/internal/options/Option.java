package dev.locus.jobs.internal.options;

import dev.locus.jobs.Algorithm;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * A single value that a request may give.
 *
 * @param meaning for users, without the default
 * @param defaultValue null where there is none, or where it depends on something else
 * @param algorithms those that take it; the others refuse it
 * @param required whether those algorithms cannot do without it
 */
public record Option<T>(
        String name,
        ValueType<T> type,
        String meaning,
        @Nullable T defaultValue,
        Set<Algorithm> algorithms,
        boolean required) {

    /** One that every algorithm takes, and none needs. */
    public static <T> Option<T> of(String name, ValueType<T> type, String meaning) {
        return new Option<>(name, type, meaning, null, EnumSet.allOf(Algorithm.class), false);
    }

    public Option<T> byDefault(T value) {
        return new Option<>(name, type, meaning, value, algorithms, required);
    }

    public Option<T> usedBy(Set<Algorithm> users) {
        return new Option<>(name, type, meaning, defaultValue, users, false);
    }

    public Option<T> requiredBy(Set<Algorithm> users) {
        return new Option<>(name, type, meaning, defaultValue, users, true);
    }

    /** Whether no request may leave it out. */
    public boolean isAlwaysRequired() {
        return required && algorithms.size() == Algorithm.values().length;
    }

    /**
     * The meaning and the default. OpenAPI gets the default in words only, because a generated client would send a
     * schema's default even to an algorithm that refuses the option.
     */
    public String description() {
        if (defaultValue == null) {
            return meaning;
        }
        JsonNode shown = type.toJson(defaultValue);
        return meaning + " Default " + (shown.isString() ? "`" + shown.asString() + "`" : shown.asString()) + ".";
    }
}
