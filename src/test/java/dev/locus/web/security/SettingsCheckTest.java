package dev.locus.web.security;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/** Starts nothing but the settings and their check. In a case, a word in capitals is an environment variable. */
@ExtendWith(OutputCaptureExtension.class)
class SettingsCheckTest {
    private static final String JWT = "--spring.security.oauth2.resourceserver.jwt.";

    @ConfigurationPropertiesScan("dev.locus")
    static class Settings {}

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--locus.auth.api-key=sesame",
                "--locus.auth.api.keys=sesame",
                "--locus.auth.api-keys[1]=sesame",
                "--locus.auth.api-key=${LOCUS_AUTH_API_KEY} LOCUS_AUTH_API_KEY=sesame",
                "--locus.auth.api-keys=${TEAM_KEY}",
                "--locus.auth.api-keys=sesame,${TEAM_KEY} TEAM_KEYS=sesame",
                "--locus.atuh.api-keys=sesame",
                "--locus.api-keys=sesame",
                "--locus.security.password=sesame",
                "--locus.auth=sesame",
                "--lokus.auth.api-keys=sesame",
                "--auth.api-keys=sesame",
                "--api-key=sesame",
                "--locus.auth.api-keys:sesame",
                "--locus.auth.api-keys sesame",
                "-locus.auth.api-keys=sesame",
                "-Dlocus.auth.api-keys=sesame",
                "locus.auth.api-keys=sesame",
                "--locus.jobs.retension=sesame",
                "LOCUS_AUTH_API_KEY=sesame",
                "LOCUS_AUTH_API_KEYS= LOCUS_AUTH_KEYS=sesame",
                "LOCUS_AUTH_API_KEYS_1=sesame",
                "LOCUS_AUTH_API_KEYS= LOCUS_AUTH_API_KEYS_0=sesame",
                "LOCUS_API_KEYS=sesame",
                "LOCUS_APIKEY=sesame",
                "LOCUS__AUTH__API_KEYS=sesame",
                "LOCUS_SECURITY_PASSWORD=sesame",
                "LOCUS_AUTH_API_KEYS=key LOCUS_JOBS_RETENSION=sesame",
                "LOCUS_AUTH_API_KEYS=key --locus.colour=sesame",
                JWT + "issuer-url=sesame",
                JWT + "jwks-uri=sesame",
                JWT + "secret=sesame",
                JWT + "audiences=sesame",
                JWT + "audience=sesame LOCUS_AUTH_API_KEYS=key",
                "--spring.security.oauth2.resourceserver.issuer-uri=sesame",
                "--spring.security.oauth2.resourceserver.opaquetoken.introspection-uri=sesame",
                "--spring.oauth2.jwt.issuer=sesame",
                "SPRING_SECURITY_OAUTH2_RESOURCE_SERVER_JWT_ISSUER_URI=sesame",
                "SPRING_SECURITY_OAUTH2_JWT_ISSUER_URI=sesame"
            })
    void aSlipStopsTheStartUpWithoutShowingTheValue(String words, CapturedOutput log) {
        assertThat(faultsOf(words)).isNotEmpty();
        assertThat(log).contains("APPLICATION FAILED TO START").doesNotContain("sesame");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "LOCUS_AUTH_API_KEYS=",
                "--locus.auth.api-keys=",
                "--locus.auth.apiKeys=a --locus.jobs.max_run_time=1h",
                "--locus.auth.api-keys[0]=a --locus.auth.api-keys[1]=b",
                "LOCUS_AUTH_APIKEYS=a LOCUS_SOLVER_WARM_UP=false LOCUS_POSTGRES_MAXSTORED=1GB",
                "LOCUS_AUTH_API_KEYS_0=a LOCUS_AUTH_API_KEYS_1=b",
                "LOCUS_AUTH_APIKEYS_0_=a",
                "LOCUS_AUTH_API_KEYS=a --locus.auth.api-keys=b",
                "LOCUS_AUTH_KEY=a --locus.auth.api-keys=${LOCUS_AUTH_KEY}",
                "LOCUS_AUTH_API_KEYS=a LOCUS_API_KEY=a LOCUS_KEY=a",
                "LOCUS_AUTH_API_KEYS=a SPRING_SECURITY_OAUTH2_RESOURCESERVER_JWT_AUDIENCES=locus",
                "SPRING_SECURITY_OAUTH2_RESOURCESERVER_JWT_ISSUER_URI=",
                "LOCUS_POSTGRES_PASSWORD=a LOCUS_JAVA_OPTS=a LOCUS_BASE_URL=a LOCUS_IMAGE_TAG=1",
                "LOCUS_MEMORY=4g LOCUS_HOME=/opt LOCUST_HOST=a OTHER_API_KEYS=a",
                "LOCUS_PORT=tcp://locus:8080 LOCUS_SERVICE_HOST=locus LOCUS_SERVICE_PORT=8080",
                "LOCUS_SERVICE_PORT_HTTP=8080 LOCUS_PORT_8080_TCP=a LOCUS_PORT_8080_TCP_ADDR=a",
                "LOCUS_POSTGRES_PORT=a LOCUS_POSTGRES_SERVICE_HOST=a LOCUS_AUTH_PORT_443_TCP_PROTO=tcp",
                "LOCUS_1_NAME=/web/locus LOCUS_1_ENV_LOCUS_AUTH_API_KEYS=a",
                "--logging.level.org.springframework.security.oauth2=warn --springdoc.swagger-ui.oauth.client-id=a"
            })
    void whatIsValidOrSomebodyElsesStarts(String words) {
        assertThat(faultsOf(words)).isEmpty();
    }

    @Test
    void everyDocumentedSettingIsKnownAsAnArgumentAndAsAVariable() throws IOException {
        String manual =
                Files.readString(Path.of("docs/configuration.md")) + Files.readString(Path.of("docs/postgres.md"));
        List<String> names = Pattern.compile("(?m)^\\| `(locus\\.[a-z.-]+)` \\|")
                .matcher(manual)
                .results()
                .map(row -> row.group(1))
                .toList();
        assertThat(names).hasSizeGreaterThanOrEqualTo(19);

        for (String name : names) {
            String variable = name.toUpperCase(Locale.ROOT).replaceAll("[.-]", "_");
            assertThat(faultsOf("--" + name + "= " + variable + "=")).isEmpty();
        }
    }

    @Test
    void theMessageNamesThePlaceAndWhatWasMeant(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("locus.yml"), "locus:\n  jobs:\n  auth:\n    api-key: [a]\n");

        assertThat(faultsOf("--spring.config.import=" + file.toUri()))
                .hasLineCount(1)
                .contains("locus.auth.api-key[0]", "locus.yml", "4:", "Did you mean locus.auth.api-keys?");
        assertThat(faultsOf("LOCUS_AUTH_API_KEY=a"))
                .isEqualTo("The environment variable LOCUS_AUTH_API_KEY is unknown. Did you mean LOCUS_AUTH_API_KEYS?");
    }

    @Test
    void aGuardedServerWarnsOfAVariableThatResemblesNoSetting(CapturedOutput log) {
        assertThat(faultsOf("LOCUS_AUTH_API_KEYS=a LOCUS_IMAGE_TAG=1")).isEmpty();
        assertThat(log).contains("LOCUS_IMAGE_TAG is unknown, and has no effect");
    }

    @Test
    void aDatabaseWithoutItsProfileGetsAWarning(CapturedOutput log) {
        assertThat(faultsOf("--spring.profiles.active=postgresql --spring.datasource.url=jdbc:postgresql:locus"))
                .isEmpty();
        assertThat(log).contains("Jobs are kept in memory");
    }

    private static String faultsOf(String line) {
        List<String> words = List.of(line.split(" ", -1));
        Map<String, Object> variables = new HashMap<>();
        words.stream()
                .filter(SettingsCheckTest::isVariable)
                .map(word -> word.split("=", 2))
                .forEach(pair -> variables.put(pair[0], pair[1]));
        var environment = new StandardEnvironment();
        String source = StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME;
        environment.getPropertySources().replace(source, new SystemEnvironmentPropertySource(source, variables));
        try {
            new SpringApplicationBuilder(Settings.class, SettingsCheck.class)
                    .web(WebApplicationType.NONE)
                    .environment(environment)
                    .lazyInitialization(true)
                    .properties("logging.level.root=warn")
                    .run(words.stream().filter(word -> !isVariable(word)).toArray(String[]::new))
                    .close();
            return "";
        } catch (FailureAnalyzedException stopped) {
            return stopped.getMessage();
        }
    }

    private static boolean isVariable(String word) {
        return Character.isUpperCase(word.charAt(0));
    }
}
