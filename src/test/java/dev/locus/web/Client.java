package dev.locus.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.locus.jobs.ScriptedSolver;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Talks to a test server. A path without a leading slash is under the API's root, and JSON may use single quotes. */
public record Client(int port, Map<String, String> headers) {
    /** Two pairs of points, whose two best centres are (0, 1) and (10, 1). */
    public static final String POINTS = "'points': [[0, 0], [0, 2], [10, 0], [10, 2]]";

    public static final String TWO_MEANS = "'algorithm': 'kmeans', 'k': 2, " + POINTS;
    public static final String ENDLESS = TWO_MEANS + ", 'effort': 'thorough', 'seed': " + ScriptedSolver.ENDLESS;

    static final JsonMapper JSON = new JsonMapper();
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    /** A response. */
    public record Answer(HttpResponse<String> response) {
        public int status() {
            return response.statusCode();
        }

        public String text() {
            return response.body();
        }

        /** Null where there is none. */
        public String header(String name) {
            return response.headers().firstValue(name).orElse(null);
        }

        public JsonNode expect(int status) {
            assertThat(status()).as(text()).isEqualTo(status);
            return JSON.readTree(text());
        }

        /** Checks all that every problem document promises. */
        public JsonNode expectProblem(int status, String type) {
            JsonNode problem = expect(status);
            assertThat(header("Content-Type")).startsWith("application/problem+json");
            assertThat(problem.path("type").asString()).as(text()).isEqualTo("urn:locus:problem:" + type);
            assertThat(problem.path("status").asInt()).isEqualTo(status);
            assertThat(problem.path("detail").asString())
                    .isNotBlank()
                    .doesNotContain("Exception", "dev.locus", "java.");
            assertThat(header("Retry-After") != null).isEqualTo(status == 429 || status == 503);
            return problem;
        }
    }

    Client(int port) {
        this(port, Map.of());
    }

    public static JsonNode json(String text) {
        return JSON.readTree(text.replace('\'', '"'));
    }

    public static void eventually(Callable<Boolean> condition) {
        await().pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(10))
                .atMost(Duration.ofSeconds(60))
                .until(condition);
    }

    public Client with(String header, String value) {
        var more = new HashMap<>(headers);
        more.put(header, value);
        return new Client(port, more);
    }

    public Client waiting() {
        return with("Prefer", "wait=60");
    }

    public Answer get(String path) {
        return send("GET", path, BodyPublishers.noBody()).join();
    }

    public Answer delete(String path) {
        return send("DELETE", path, BodyPublishers.noBody()).join();
    }

    public Answer post(String path, String body) {
        return post(path, body.getBytes(UTF_8));
    }

    public Answer post(String path, byte[] body) {
        return send("POST", path, BodyPublishers.ofByteArray(body)).join();
    }

    /** Posts the fields as a JSON object. */
    public Answer postJson(String path, String fields) {
        return with("Content-Type", "application/json").post(path, "{" + fields.replace('\'', '"') + "}");
    }

    /** The path of a new job. */
    public String submit(String fields) {
        return pathOf(postJson("jobs", fields).expect(202));
    }

    /** A job that has succeeded. */
    public JsonNode solve(String fields) {
        return succeeded(waiting().postJson("jobs", fields));
    }

    public JsonNode solveFile(String query, String file) {
        return succeeded(waiting().post("jobs/from-file?" + query, file));
    }

    /** The id of a new dataset. */
    public String upload(String query, String file) {
        return post("datasets?" + query, file).expect(201).path("id").asString();
    }

    public String state(String job) {
        return get(job).expect(200).path("state").asString();
    }

    public static String pathOf(JsonNode job) {
        return "jobs/" + job.path("id").asString();
    }

    public CompletableFuture<Answer> send(String method, String path, BodyPublisher body) {
        return HTTP.sendAsync(request(method, path, body), HttpResponse.BodyHandlers.ofString())
                .thenApply(Answer::new);
    }

    /** The body of an answer that is no text. */
    byte[] download(String path) {
        return HTTP.sendAsync(request("GET", path, BodyPublishers.noBody()), HttpResponse.BodyHandlers.ofByteArray())
                .join()
                .body();
    }

    private HttpRequest request(String method, String path, BodyPublisher body) {
        var uri = URI.create("http://127.0.0.1:" + port + (path.startsWith("/") ? "" : "/api/v1/") + path);
        var request = HttpRequest.newBuilder(uri).method(method, body).timeout(Duration.ofSeconds(90));
        headers.forEach(request::header);
        return request.build();
    }

    /** Begins a request that no HTTP client would make. */
    Socket begin(String requestLine, long contentLength, String body) throws IOException {
        var head = new StringBuilder(requestLine + " HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n");
        headers.forEach((name, value) -> head.append(name + ": " + value + "\r\n"));
        var socket = new Socket(InetAddress.getLoopbackAddress(), port);
        socket.setSoTimeout(60_000);
        socket.getOutputStream().write((head + "Content-Length: " + contentLength + "\r\n\r\n" + body).getBytes(UTF_8));
        return socket;
    }

    /** Stops sending, and reads all that comes back. */
    static String end(Socket socket) throws IOException {
        socket.shutdownOutput();
        return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }

    private static JsonNode succeeded(Answer answer) {
        JsonNode job = answer.expect(202);
        assertThat(job.path("state").asString()).as(answer.text()).isEqualTo("SUCCEEDED");
        return job;
    }
}
