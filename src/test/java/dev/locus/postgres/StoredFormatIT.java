package dev.locus.postgres;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.locus.harness.Http;
import dev.locus.harness.JarServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.json.JSONException;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.skyscreamer.jsonassert.JSONAssert;
import org.skyscreamer.jsonassert.JSONCompareMode;
import org.springframework.jdbc.core.JdbcTemplate;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Starts this release on the dump of an earlier one, and expects the answers that the earlier one gave, with more
 * fields at most. The dump's unfinished jobs must end at their optimum, which is plain to see in their data. The
 * fixtures never change: a new format gets a new pair.
 */
@ExtendWith(TestPostgres.Shared.class)
class StoredFormatIT {
    private static final Path FIXTURES = Path.of("src/test/resources/postgres");

    /**
     * A GET, or a POST if there is a request. A string stands for an answer that is a CSV file.
     *
     * @param optimum the cost of a job that is solved anew, whose last bits may differ between releases
     */
    record Exchange(
            String path,
            @Nullable String request,
            @Nullable String idempotencyKey,
            JsonNode answer,
            @Nullable Double optimum) {}

    @ParameterizedTest
    @ValueSource(strings = {"format-1", "format-1-chunks", "format-2", "format-3", "format-4"})
    void opensTheDump(String fixture, TestPostgres postgres) throws IOException, JSONException {
        String url = restore(fixture, postgres);
        List<Exchange> exchanges = List.of(JsonMapper.shared().readValue(read(fixture + ".json"), Exchange[].class));
        assertThat(exchanges).isNotEmpty();

        try (var server =
                JarServer.start(JarServer.jar(TestPostgres.settings(url, "locus.postgres.worker-timeout=2s")))) {
            Http http = server.awaitReady();
            for (Exchange exchange : exchanges) {
                expect(exchange, send(http, exchange));
                if (exchange.path().endsWith("/labels.csv")) {
                    expectExplained(http, exchange.path().replace("/labels.csv", ""));
                }
                if (exchange.request() != null && exchange.path().endsWith("/predict")) {
                    expect(exchange, predictWithModel(http, exchange));
                }
            }
        }
    }

    @Test
    void oneDumpHasEveryPartInSeveralChunksAndUnfinishedJobs(TestPostgres postgres) throws IOException {
        JdbcTemplate sql = TestPostgres.sql(restore("format-1-chunks", postgres));
        String longParts = """
                select part from content_chunk where position > 0 union select part from job_chunk where position > 0""";
        assertThat(sql.queryForList(longParts, String.class))
                .containsOnly(
                        "description", "points", "origin", "given-centers", "result", "assignment", "certificate");
        assertThat(sql.queryForList("select state from job", String.class)).contains("pending", "running");
    }

    private static void expect(Exchange exchange, Http.Answer answer) throws JSONException {
        assertThat(answer.status())
                .as("%s gave %.500s", exchange.path(), answer.body())
                .isBetween(200, 202);
        if (exchange.answer().isString()) {
            expectColumns(exchange.path(), exchange.answer().asString(), answer.body());
        } else {
            JSONAssert.assertEquals(
                    exchange.path(), exchange.answer().toString(), answer.body(), JSONCompareMode.STRICT_ORDER);
        }
        if (exchange.optimum() != null) {
            assertThat(answer.json(answer.status()).requiredAt("/result/cost").asDouble())
                    .as(exchange.path())
                    .isCloseTo(exchange.optimum(), withinPercentage(1e-7));
        }
    }

    /** Routes that came after a job was stored agree with its labels. */
    private static void expectExplained(Http http, String job) {
        assertThat(lastTwoCells(http.get(job + "/rows.csv").body()))
                .isEqualTo(lastTwoCells(http.get(job + "/labels.csv").body()));
        assertThat(http.get(job + "/profile?limit=1").json(200).requiredAt("/clusters/0/size"))
                .isEqualTo(http.get(job).json(200).requiredAt("/result/sizes/0"));
    }

    private static List<String> lastTwoCells(String csv) {
        return Stream.of(csv.split("\r\n"))
                .map(line -> line.substring(line.lastIndexOf(',', line.lastIndexOf(',') - 1)))
                .toList();
    }

    /** Further columns may follow the released ones. */
    private static void expectColumns(String path, String released, String actual) {
        String[] releasedLines = released.split("\r\n", -1);
        String[] lines = actual.split("\r\n", -1);
        assertThat(lines.length).as("the lines of " + path).isEqualTo(releasedLines.length);
        boolean wider = !lines[0].equals(releasedLines[0]);
        for (int line = 0; line < lines.length; line++) {
            if (wider && !releasedLines[line].isEmpty()) {
                assertThat(lines[line]).as(path).startsWith(releasedLines[line] + ",");
            } else {
                assertThat(lines[line]).as(path).isEqualTo(releasedLines[line]);
            }
        }
    }

    /** Returns the new database's URL. */
    private static String restore(String fixture, TestPostgres postgres) throws IOException {
        String url = postgres.newDatabase();
        TestPostgres.sql(url).execute(read(fixture + ".sql"));
        return url;
    }

    /** A large file is kept as gzip. */
    private static String read(String name) throws IOException {
        if (Files.exists(FIXTURES.resolve(name))) {
            return Files.readString(FIXTURES.resolve(name));
        }
        try (var in = new GZIPInputStream(Files.newInputStream(FIXTURES.resolve(name + ".gz")))) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    /** The same prediction, from the model that the earlier release's job gives now. */
    private static Http.Answer predictWithModel(Http http, Exchange exchange) {
        String model = http.get(exchange.path().replace("/predict", "/model")).body();
        String rows = String.valueOf(exchange.request()).strip().substring(1);
        return http.post(exchange.path().replaceFirst("jobs/.*", "predictions"), "{\"model\": " + model + ", " + rows);
    }

    private static Http.Answer send(Http http, Exchange exchange) {
        if (exchange.request() == null) {
            return http.get(exchange.path(), "Prefer", "wait=60");
        }
        return exchange.idempotencyKey() == null
                ? http.post(exchange.path(), exchange.request(), "Prefer", "wait=60")
                : http.post(exchange.path(), exchange.request(), "Idempotency-Key", exchange.idempotencyKey());
    }
}
