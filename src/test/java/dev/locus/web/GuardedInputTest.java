package dev.locus.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.locus.web.problem.ProblemException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class GuardedInputTest {
    private static final BodyLimits LIMITS = new BodyLimits(1 << 20, 100, Duration.ofSeconds(100), false);

    private final AtomicLong nanos = new AtomicLong();

    @Test
    void aBodyAtTheLeastRateArrives() throws IOException {
        assertThat(arriving(9_000, 0, 100).readAllBytes()).hasSize(9_000);
    }

    @Test
    void aTrickleIsGivenUpSoonEvenAfterAFastStart() {
        assertTooSlow(arriving(500_000, 400_000, 1));
        assertThat(Duration.ofNanos(nanos.get())).isLessThan(Duration.ofSeconds(12));
    }

    @Test
    void aSteadyBodyIsGivenUpAtTheDeadline() {
        assertTooSlow(arriving(500_000, 0, 200));
        assertThat(Duration.ofNanos(nanos.get())).hasSeconds(101);
    }

    private static void assertTooSlow(GuardedInput input) {
        assertThatThrownBy(() -> input.transferTo(OutputStream.nullOutputStream()))
                .isInstanceOfSatisfying(
                        ProblemException.class,
                        slow -> assertThat(slow.problem().status()).isEqualTo(408));
    }

    /** The first bytes are there at once; each later piece takes a second. */
    private GuardedInput arriving(int size, int atOnce, int piece) {
        var source = new ByteArrayInputStream(new byte[size]) {
            @Override
            public synchronized int read(byte[] into, int offset, int length) {
                if (pos < atOnce) {
                    return super.read(into, offset, length);
                }
                nanos.addAndGet(1_000_000_000);
                return super.read(into, offset, Math.min(length, piece));
            }
        };
        return new GuardedInput(source, size, LIMITS, nanos::get);
    }
}
