package dev.locus.web.problem;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Sends problem documents, whatever the client said it accepts, and counts them. */
@Component
public final class ProblemWriter {
    private static final String RETRY_SECONDS = "2";

    private final JsonMapper json;
    private final MeterRegistry meters;

    ProblemWriter(JsonMapper json, MeterRegistry meters) {
        this.json = json;
        this.meters = meters;
    }

    public void write(HttpServletResponse response, ProblemType type, String detail) throws IOException {
        write(response, Problem.of(type, detail, List.of()));
    }

    void write(HttpServletResponse response, Problem problem) throws IOException {
        response.resetBuffer();
        response.getOutputStream().write(prepare(response, problem));
    }

    /** Sets the status and the headers, and returns the body. */
    byte[] prepare(HttpServletResponse response, Problem problem) {
        Counter.builder("locus.refusals")
                .description("Requests answered with a problem")
                .tag("type", problem.type().substring(problem.type().lastIndexOf(':') + 1))
                .register(meters)
                .increment();
        byte[] body = json.writeValueAsBytes(problem);
        response.setStatus(problem.status());
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        response.setContentLength(body.length);
        if (problem.status() == 429 || problem.status() == 503) {
            response.setHeader(HttpHeaders.RETRY_AFTER, RETRY_SECONDS);
        }
        return body;
    }
}
