package dev.locus.web.explain;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import org.springframework.http.MediaType;

/**
 * Sends a space now and then while a JSON answer is being computed. Only a write shows that the client has gone, and its
 * failure ends the work. The first one commits the status, so every refusal must come before it.
 */
final class Heartbeat implements Runnable {
    private final HttpServletResponse response;
    private final long intervalNanos;
    private long last = System.nanoTime();

    Heartbeat(HttpServletResponse response, Duration interval) {
        this.response = response;
        this.intervalNanos = interval.toNanos();
    }

    @Override
    public void run() {
        long now = System.nanoTime();
        if (now - last < intervalNanos) {
            return;
        }
        last = now;
        try {
            response.setContentType(MediaType.APPLICATION_JSON_VALUE);
            response.getOutputStream().write(' ');
            response.flushBuffer();
        } catch (IOException gone) {
            throw new UncheckedIOException(gone);
        }
    }
}
