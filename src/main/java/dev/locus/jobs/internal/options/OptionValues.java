package dev.locus.jobs.internal.options;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** The values of some options, in the order in which they were given. It is immutable. */
public final class OptionValues {
    public static final OptionValues NONE = new OptionValues(Map.of());

    private record Entry<T>(Option<T> option, T value) {
        JsonNode toJson() {
            return option.type().toJson(value);
        }
    }

    private final Map<String, Entry<?>> byName;

    private OptionValues(Map<String, Entry<?>> byName) {
        this.byName = byName;
    }

    /** A null changes nothing. */
    public <T> OptionValues with(Option<T> option, @Nullable T value) {
        return value == null ? this : with(new OptionValues(Map.of(option.name(), new Entry<>(option, value))));
    }

    /** Where both have a value, the other's holds. */
    public OptionValues with(OptionValues other) {
        var all = new LinkedHashMap<>(byName);
        all.putAll(other.byName);
        return new OptionValues(all);
    }

    /** The value that was given, or else the option's default. */
    public <T> Optional<T> find(Option<T> option) {
        Entry<?> entry = byName.get(option.name());
        return Optional.ofNullable(
                entry == null ? option.defaultValue() : option.type().javaType().cast(entry.value()));
    }

    /** The value that was given, or else null. */
    public <T> @Nullable T given(Option<T> option) {
        return byName.containsKey(option.name()) ? get(option) : null;
    }

    /** For an option that is required, or has a default. */
    public <T> T get(Option<T> option) {
        return find(option).orElseThrow(() -> new IllegalStateException(option.name() + " has no value"));
    }

    /** Leaves out these options, and every value that is its option's default. */
    public OptionValues beyond(Collection<Option<?>> options) {
        var rest = new LinkedHashMap<>(byName);
        options.forEach(option -> rest.remove(option.name()));
        rest.values().removeIf(entry -> entry.value().equals(entry.option().defaultValue()));
        return new OptionValues(rest);
    }

    /** The values that were given, by name. */
    public Map<String, JsonNode> toJson() {
        var json = new LinkedHashMap<String, JsonNode>();
        byName.forEach((name, entry) -> json.put(name, entry.toJson()));
        return json;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof OptionValues values && byName.equals(values.byName);
    }

    @Override
    public int hashCode() {
        return byName.hashCode();
    }

    @Override
    public String toString() {
        return toJson().toString();
    }
}
