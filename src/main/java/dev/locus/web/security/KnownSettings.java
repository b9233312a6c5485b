package dev.locus.web.security;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DataObjectPropertyName;
import org.springframework.boot.security.oauth2.server.resource.autoconfigure.OAuth2ResourceServerProperties;
import org.springframework.core.annotation.AnnotatedElementUtils;

/** The names of Locus's settings and of those for JWTs, taken from the classes that they are bound to. */
final class KnownSettings {
    static final String API_KEYS = "locus.auth.api-keys";
    static final String JWT = "spring.security.oauth2.resourceserver.jwt";

    /** Enough for two swapped letters and a lost one. */
    private static final int MOST_SLIPS = 3;

    private record Known(String name, String letters) {}

    private final List<Known> settings;

    KnownSettings(ListableBeanFactory beans) {
        Stream<String> own = Arrays.stream(beans.getBeanNamesForAnnotation(ConfigurationProperties.class))
                .map(bean -> Objects.requireNonNull(beans.getType(bean, false)))
                .flatMap(KnownSettings::ownNamesOf);
        settings = Stream.concat(own, jwtNames())
                .map(name -> new Known(name, GivenSetting.lettersOf(name)))
                .toList();
    }

    static Stream<String> jwtNames() {
        return Arrays.stream(BeanUtils.getPropertyDescriptors(OAuth2ResourceServerProperties.Jwt.class))
                .filter(property -> property.getWriteMethod() != null)
                .map(property -> join(JWT, property.getName()));
    }

    /** Whether it is a setting, or a YAML heading above some whose lines are all commented out. */
    boolean include(GivenSetting given) {
        String letters = given.letters();
        return settings.stream()
                .anyMatch(known -> known.letters().equals(letters)
                        ? given.sets(known.name())
                        : known.name().startsWith(given.name() + ".") && given.isBlank());
    }

    /** The setting that a few slips would turn into the given name. */
    Optional<String> meantBy(GivenSetting given) {
        String letters = given.letters();
        var slips = new LevenshteinDistance(MOST_SLIPS);
        return settings.stream()
                .filter(known -> slips.apply(known.letters(), letters) >= 0)
                .min(Comparator.comparing(known -> slips.apply(known.letters(), letters)))
                .map(Known::name);
    }

    private static Stream<String> ownNamesOf(Class<?> type) {
        var bound = AnnotatedElementUtils.findMergedAnnotation(type, ConfigurationProperties.class);
        return bound != null && bound.prefix().startsWith("locus") ? namesOf(bound.prefix(), type) : Stream.empty();
    }

    private static Stream<String> namesOf(String prefix, Class<?> type) {
        if (!type.isRecord()) {
            return Stream.of(prefix);
        }
        RecordComponent[] components = type.getRecordComponents();
        return Arrays.stream(components)
                .flatMap(component -> namesOf(join(prefix, component.getName()), component.getType()));
    }

    private static String join(String prefix, String field) {
        return prefix + "." + DataObjectPropertyName.toDashedForm(field);
    }
}
