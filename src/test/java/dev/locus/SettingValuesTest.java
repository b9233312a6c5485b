package dev.locus;

import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;

class SettingValuesTest {
    private static final Map<String, String> RECORDS = Map.of(
            "locus.cors", "dev.locus.web.security.CorsProperties",
            "locus.jobs", "dev.locus.jobs.JobProperties",
            "locus.limits", "dev.locus.admission.LimitProperties",
            "locus.postgres", "dev.locus.postgres.PostgresProperties",
            "locus.solver", "dev.locus.SolverConfiguration$SolverProperties");

    @ParameterizedTest
    @CsvSource({
        "locus.cors.allowed-origins, https://a.example:8443, https://a.example/",
        "locus.cors.allowed-origins, http://a.example, https://A.example",
        "locus.cors.allowed-origins, http://a.example, *",
        "locus.jobs.queue-capacity, 0, -1",
        "locus.jobs.retention, 1ms, 999us",
        "locus.jobs.max-running, 1, 0",
        "locus.jobs.max-run-time, 1ms, 0",
        "locus.jobs.max-run-time, 365d, 31536001",
        "locus.jobs.shutdown-grace, 0, -1ms",
        "locus.limits.max-upload, 1B, 0B",
        "locus.limits.max-upload-time, 1ms, 0",
        "locus.limits.min-upload-rate, 1B, 0B",
        "locus.limits.memory, 1B, 0B",
        "locus.limits.max-k, 1, 0",
        "locus.limits.max-transfers, 1, 0",
        "locus.limits.max-waits, 0, -1",
        "locus.limits.caller-share, 0.001, 0",
        "locus.limits.caller-share, 1, 1.001",
        "locus.limits.caller-share, 1, NaN",
        "locus.postgres.max-stored, 1B, 0B",
        "locus.postgres.worker-timeout, 1, 999ms",
        "locus.solver.threads, 1, 0"
    })
    void aValueBeyondTheLimitIsRefusedByName(String setting, String allowed, String refused) {
        assertThatNoException().isThrownBy(() -> bind(setting, allowed));
        assertThatThrownBy(() -> bind(setting, refused)).rootCause().hasMessageContaining(setting + " must ");
    }

    private static void bind(String setting, String value) throws ClassNotFoundException {
        String group = setting.substring(0, setting.lastIndexOf('.'));
        new Binder(new MapConfigurationPropertySource(Map.of(setting, value)))
                .bindOrCreate(group, Class.forName(RECORDS.get(group)));
    }
}
