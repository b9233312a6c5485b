package dev.locus.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Requests to a server in another process. Headers are given as name, value, name, value. */
public record Http(String baseUrl) {
    /** The one API key of every server that these tests start. */
    public static final String KEY = "a-key-for-tests-on-loopback-only";

    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /** An answer, read whole. */
    public record Answer(int status, HttpHeaders headers, String body) {
        /** The body, provided that the status is the one expected. */
        public JsonNode json(int expectedStatus) {
            assertThat(status).as(body).isEqualTo(expectedStatus);
            return JsonMapper.shared().readTree(body);
        }

        public String header(String name) {
            return headers.firstValue(name).orElseThrow(() -> new AssertionError("No " + name + " in " + this));
        }
    }

    public Answer get(String path, String... headers) {
        return send(HttpRequest.newBuilder().GET(), path, headers);
    }

    public Answer post(String path, String body, String... headers) {
        return send(
                HttpRequest.newBuilder().POST(BodyPublishers.ofString(body)).header("Content-Type", "application/json"),
                path,
                headers);
    }

    public Answer delete(String path) {
        return send(HttpRequest.newBuilder().DELETE(), path);
    }

    public boolean isReady() {
        try {
            return get("/actuator/health/readiness").status() == 200;
        } catch (UncheckedIOException notListening) {
            return false;
        }
    }

    /** Runs a job whose optimum is plain to see, checks it, and returns the result. */
    public JsonNode solveTwoPairs() {
        String request = """
                {"algorithm": "kmeans", "k": 2, "points": [[0, 0], [0, 2], [10, 0], [10, 2]]}""";
        JsonNode result =
                post("/api/v1/jobs", request, "Prefer", "wait=60").json(202).required("result");
        assertThat(result.required("cost").asDouble()).isEqualTo(4);
        return result;
    }

    private Answer send(HttpRequest.Builder request, String path, String... headers) {
        request.uri(URI.create(baseUrl + path))
                .timeout(Duration.ofSeconds(90))
                .header("Authorization", "Bearer " + KEY);
        for (int i = 0; i < headers.length; i += 2) {
            request.setHeader(headers[i], headers[i + 1]);
        }
        try {
            var response = CLIENT.send(request.build(), BodyHandlers.ofString());
            return new Answer(response.statusCode(), response.headers(), response.body());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
