package dev.locus;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Profile;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.mock.env.MockEnvironment;

class PreparedBeansTest {
    @ParameterizedTest
    @ValueSource(strings = {"server.port", "SERVER_ADDRESS", "LOCUS_AUTH_API_KEYS", "logging.level.root", "PATH"})
    void theyFitSettingsThatNoConditionReads(String name) {
        assertThat(PreparedBeans.fit(with(name))).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "spring.security.oauth2.resourceserver.jwt.issuer-uri",
                "SPRING_SECURITY_OAUTH2_RESOURCESERVER_JWT_JWKSETURI",
                "Spring.Profiles.Default",
                "SPRING_APPLICATION_JSON",
                "spring.aot.enabled",
                "springdoc.swagger-ui.enabled",
                "MANAGEMENT_SERVER_PORT",
                "server.request.header.forwarded.strategy",
                "loader.path",
                "debug"
            })
    void theyDoNotFitOthers(String name) {
        assertThat(PreparedBeans.fit(with(name))).isFalse();
    }

    @Test
    void theyFitNoProfile() {
        var environment = new MockEnvironment();
        environment.setActiveProfiles("postgres");

        assertThat(PreparedBeans.fit(environment)).isFalse();
    }

    /** Any other condition would be answered once and for all when the jar is built. */
    @Test
    void ownBeansDependOnProfilesAlone() {
        var scanner = new ClassPathScanningCandidateComponentProvider(false);
        var conditions = Stream.<String>builder();
        scanner.addIncludeFilter((type, types) -> {
            AnnotationMetadata metadata = type.getAnnotationMetadata();
            Stream.<AnnotatedTypeMetadata>concat(Stream.of(metadata), metadata.getDeclaredMethods().stream())
                    .flatMap(element -> element.getAnnotations().stream(Conditional.class))
                    .map(MergedAnnotation::getRoot)
                    .forEach(condition -> conditions.add(condition.getType().getName()));
            return false;
        });
        scanner.findCandidateComponents("dev.locus");

        assertThat(conditions.build()).containsOnly(Profile.class.getName());
    }

    private static ConfigurableEnvironment with(String name) {
        var environment = new MockEnvironment();
        environment.getPropertySources().addFirst(new MapPropertySource("given", Map.of(name, "1")));
        return environment;
    }
}
