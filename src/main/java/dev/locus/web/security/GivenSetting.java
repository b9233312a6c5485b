package dev.locus.web.security;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.origin.Origin;
import org.springframework.boot.origin.OriginLookup;
import org.springframework.boot.origin.TextResourceOrigin;
import org.springframework.core.env.CommandLinePropertySource;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/** A name as an argument, a file or the environment spells it, whether or not it means anything. */
record GivenSetting(String name, PropertySource<?> source) {
    private static final Pattern INDEX = Pattern.compile("[\\[_.](\\d{1,9})[]_]?$");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{([^:${}]+)");

    static List<GivenSetting> allOf(ConfigurableEnvironment environment) {
        return environment.getPropertySources().stream()
                .flatMap(source -> source instanceof EnumerablePropertySource<?> listed
                        ? Arrays.stream(listed.getPropertyNames()).map(name -> new GivenSetting(name, source))
                        : Stream.empty())
                .toList();
    }

    /** The letters and digits of a name without its index, in which all its spellings agree. */
    static String lettersOf(String name) {
        return INDEX.matcher(name).replaceFirst("").toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }

    /** A setting's values. A list with a gap has none here, as Spring Boot's complaint about it would print them. */
    static List<String> valuesOf(Binder binder, String setting) {
        try {
            return binder.bind(setting, Bindable.listOf(String.class)).orElseGet(List::of);
        } catch (BindException gap) {
            return List.of();
        }
    }

    String letters() {
        return lettersOf(name);
    }

    boolean isVariable() {
        return source instanceof SystemEnvironmentPropertySource;
    }

    /** Whether other programs and libraries take their settings from the same place. */
    boolean isShared() {
        return isVariable() || source.getName().equals(StandardEnvironment.SYSTEM_PROPERTIES_PROPERTY_SOURCE_NAME);
    }

    boolean isBlank() {
        return value().isBlank();
    }

    /** The names that its value refers to as <code>${name}</code>. */
    Stream<String> references() {
        return PLACEHOLDER.matcher(value()).results().map(found -> found.group(1));
    }

    /** Whether a reference to that name gets its value. */
    boolean isMeantBy(String reference) {
        return name.equals(reference) || (isVariable() && name.equalsIgnoreCase(reference.replaceAll("[.-]", "_")));
    }

    /** Whether Spring Boot gives its value to that setting. Its rules differ by source, so it is asked. */
    boolean sets(String setting) {
        var wanted = ConfigurationPropertyName.of(setting);
        if (answersTo(wanted)) {
            return true;
        }
        Matcher index = INDEX.matcher(name);
        if (!index.find() || !answersTo(wanted.append("[" + index.group(1) + "]"))) {
            return false;
        }
        // An item counts only if the list reaches it without a gap.
        return valuesOf(new Binder(adapt(source)), setting).size() > Integer.parseInt(index.group(1));
    }

    /** The name and its place. A value may be a secret, even one that a slip has joined to the name. */
    @Override
    public String toString() {
        String shown = name.replaceFirst("(?s)[^\\w.\\[\\]-].*", "...");
        if (source instanceof CommandLinePropertySource) {
            return "The argument --" + shown;
        }
        Origin origin = OriginLookup.getOrigin(source, name);
        if (origin instanceof TextResourceOrigin) {
            return "The setting " + shown + " in " + origin;
        }
        return (isVariable() ? "The environment variable " : "The setting ") + shown;
    }

    private String value() {
        return Objects.toString(source.getProperty(name), "");
    }

    private boolean answersTo(ConfigurationPropertyName wanted) {
        Map<String, Object> alone = Map.of(name, "");
        PropertySource<?> probe = isVariable()
                ? new SystemEnvironmentPropertySource(source.getName(), alone)
                : new MapPropertySource(source.getName(), alone);
        return adapt(probe).getConfigurationProperty(wanted) != null;
    }

    private static ConfigurationPropertySource adapt(PropertySource<?> source) {
        return Objects.requireNonNull(ConfigurationPropertySource.from(source));
    }
}
