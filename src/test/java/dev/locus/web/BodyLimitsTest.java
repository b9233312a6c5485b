package dev.locus.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.admission.LimitProperties;
import dev.locus.admission.MemoryBudget;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.mock.env.MockEnvironment;
import org.springframework.util.unit.DataSize;

class BodyLimitsTest {
    private static final long GIB = 1L << 30;

    @Test
    void theDefaultSizeIsTheMemoryAndAtLeastAGibibyte() {
        assertThat(limits(Map.of()).maxBytes()).isEqualTo(Math.max(GIB, MemoryBudget.capacityOfHeap()));
        assertThat(limits(Map.of("LOCUS_LIMITS_MEMORY", "8MB")).maxBytes()).isEqualTo(GIB);

        DataSize floor = DataSize.ofMegabytes(1);
        var larger = new LimitProperties(floor, Duration.ofMinutes(1), floor, DataSize.ofMegabytes(8), 1, 1, 1, 1);
        assertThat(BodyLimits.of(larger, new MockEnvironment()).maxBytes()).isEqualTo(8 << 20);
    }

    @Test
    void theDefaultTimeIsForEachGibibyte() {
        assertThat(limits(Map.of()).timeFor(1)).hasMinutes(10);
        assertThat(limits(Map.of()).timeFor(3 * GIB)).hasMinutes(30);
    }

    @Test
    void limitsThatAreSetHoldInEverySpelling() {
        assertThat(limits(Map.of("LOCUS_LIMITS_MAXUPLOAD", "1MB")).maxBytes()).isEqualTo(1 << 20);
        assertThat(limits(Map.of("LOCUS_LIMITS_MAX_UPLOAD", "1GB")).maxBytes()).isEqualTo(GIB);
        assertThat(limits(Map.of("LOCUS_LIMITS_MAXUPLOADTIME", "10m")).timeFor(3 * GIB))
                .hasMinutes(10);
    }

    private static BodyLimits limits(Map<String, Object> variables) {
        var settings = new MockEnvironment();
        settings.getPropertySources().addFirst(new SystemEnvironmentPropertySource("systemEnvironment", variables));
        return BodyLimits.of(Binder.get(settings).bindOrCreate("locus.limits", LimitProperties.class), settings);
    }
}
