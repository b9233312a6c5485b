package dev.locus.release;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.DataObjectPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.convert.DurationUnit;
import org.springframework.boot.env.YamlPropertySourceLoader;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.env.MutablePropertySources;
import org.springframework.core.io.FileSystemResource;
import org.springframework.test.util.ReflectionTestUtils;
import org.springframework.util.ClassUtils;

/** Every setting with its type, and the value that Spring binds when the user gives none. */
final class SettingFacts {
    /** Those of Spring's own settings that the manual gives with a default. */
    private static final List<String> OF_SPRING = List.of(
            "logging.structured.format.console",
            "server.port",
            "server.request.header.forwarded.strategy",
            "server.tomcat.threads.max",
            "spring.datasource.hikari.maximum-pool-size",
            "spring.profiles.active");

    private SettingFacts() {}

    static Set<Fact> of(Build build) {
        var facts = new HashSet<Fact>();
        describe(build, binder(build, "application.yml"), "defaults to ", facts);
        describe(
                build,
                binder(build, "application-postgres.yml", "application.yml"),
                "with postgres defaults to ",
                facts);
        return facts;
    }

    private static void describe(Build build, Binder binder, String defaultsTo, Set<Fact> facts) {
        for (Class<?> type : build.types()) {
            var group = AnnotatedElementUtils.findMergedAnnotation(type, ConfigurationProperties.class);
            if (group != null) {
                describe(group.prefix(), binder.bindOrCreate(group.prefix(), type), defaultsTo, facts);
            }
        }
        for (String name : OF_SPRING) {
            facts.add(
                    new Fact(name, defaultsTo + binder.bind(name, String.class).orElse("Spring's default")));
        }
    }

    private static void describe(String prefix, Object group, String defaultsTo, Set<Fact> facts) {
        for (Field field : group.getClass().getDeclaredFields()) {
            if (Modifier.isStatic(field.getModifiers())) {
                continue;
            }
            String name = prefix + "." + DataObjectPropertyName.toDashedForm(field.getName());
            Object value = ReflectionTestUtils.getField(group, field.getName());
            if (value instanceof Record nested) {
                describe(name, nested, defaultsTo, facts);
                continue;
            }
            facts.add(new Fact(
                    name,
                    "is "
                            + ClassUtils.resolvePrimitiveIfNecessary(field.getType())
                                    .getSimpleName()));
            facts.add(new Fact(name, defaultsTo + Objects.toString(value, "nothing")));
            DurationUnit unit = field.getAnnotation(DurationUnit.class);
            if (unit != null) {
                facts.add(new Fact(name, "takes a bare number as " + unit.value()));
            }
        }
    }

    /** Over the build's own files alone, the first of which wins. */
    private static Binder binder(Build build, String... files) {
        var sources = new MutablePropertySources();
        try {
            for (String file : files) {
                var resource = new FileSystemResource(build.classes().resolve(file));
                new YamlPropertySourceLoader().load(file, resource).forEach(sources::addLast);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Binder(ConfigurationPropertySources.from(sources));
    }
}
