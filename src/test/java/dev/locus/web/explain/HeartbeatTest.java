package dev.locus.web.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.springframework.mock.web.MockHttpServletResponse;

class HeartbeatTest {
    private final MockHttpServletResponse response = new MockHttpServletResponse();

    @Test
    void onlyLongWorkSendsSpaces() {
        new Heartbeat(response, Duration.ofDays(1)).run();
        assertThat(response.isCommitted()).isFalse();

        new Heartbeat(response, Duration.ZERO).run();
        assertThat(response.isCommitted()).isTrue();
        assertThat(response.getContentType()).isEqualTo("application/json");
        assertThat(response.getContentAsByteArray()).containsExactly(' ');
    }

    @Test
    void aClientThatHasGoneEndsTheWork() {
        var gone = new HttpServletResponseWrapper(response) {
            @Override
            public void flushBuffer() throws IOException {
                throw new IOException("Broken pipe");
            }
        };

        assertThatThrownBy(new Heartbeat(gone, Duration.ZERO)::run).isInstanceOf(UncheckedIOException.class);
    }
}
