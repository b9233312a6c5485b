package dev.locus.postgres;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.harness.Http;
import dev.locus.harness.JarServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.json.JSONException;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.skyscreamer.jsonassert.JSONAssert;
import org.skyscreamer.jsonassert.JSONCompareMode;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Starts this release on the dump of an earlier one, and expects the answers that the earlier one gave, with more
 * fields at most. The fixtures never change: a new format gets a new pair.
 */
@ExtendWith(TestPostgres.Shared.class)
class StoredFormatIT {
    private static final Path FIXTURES = Path.of("src/test/resources/postgres");

    /** A GET, or a POST if there is a request. A string stands for an answer that is no JSON. */
    record Exchange(String path, String request, String idempotencyKey, JsonNode answer) {}

    @ParameterizedTest
    @ValueSource(strings = "format-1")
    void opensTheDump(String format, TestPostgres postgres) throws IOException, JSONException {
        String url = postgres.newDatabase();
        TestPostgres.sql(url).execute(Files.readString(FIXTURES.resolve(format + ".sql")));
        List<Exchange> exchanges =
                List.of(JsonMapper.shared().readValue(FIXTURES.resolve(format + ".json"), Exchange[].class));
        assertThat(exchanges).isNotEmpty();

        try (var server =
                JarServer.start(JarServer.jar(TestPostgres.settings(url, "locus.postgres.worker-timeout=2s")))) {
            Http http = server.awaitReady();
            for (Exchange exchange : exchanges) {
                String body = send(http, exchange).body();
                if (exchange.answer().isString()) {
                    assertThat(body)
                            .as(exchange.path())
                            .isEqualTo(exchange.answer().asString());
                } else {
                    JSONAssert.assertEquals(
                            exchange.path() + " gave " + body,
                            exchange.answer().toString(),
                            body,
                            JSONCompareMode.STRICT_ORDER);
                }
            }
        }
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
