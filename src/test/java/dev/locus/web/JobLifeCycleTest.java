package dev.locus.web;

import static dev.locus.web.Client.ENDLESS;
import static dev.locus.web.Client.POINTS;
import static dev.locus.web.Client.TWO_MEANS;
import static dev.locus.web.Client.eventually;
import static dev.locus.web.Client.json;
import static dev.locus.web.Client.pathOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.jobs.ScriptedSolver;
import dev.locus.solver.Effort;
import io.micrometer.core.instrument.MeterRegistry;
import java.net.http.HttpRequest.BodyPublishers;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class JobLifeCycleTest {
    private final Client client = Server.shared().client();

    @Test
    void aJobIsAcceptedSolvedAndDeleted() {
        Client.Answer accepted = client.postJson("jobs", "'algorithm': 'sos-fl', 'facilityCost': 10, " + POINTS);
        String path = pathOf(accepted.expect(202));
        assertThat(accepted.header("Location")).isEqualTo("http://127.0.0.1:" + client.port() + "/api/v1/" + path);
        assertThat(accepted.header("Retry-After")).isEqualTo("1");

        Client.Answer polled = client.waiting().get(path);
        JsonNode job = polled.expect(200);
        assertThat(polled.header("Retry-After")).isNull();
        assertThat(job.path("state").asString()).isEqualTo("SUCCEEDED");
        assertThat(job.path("request")).isEqualTo(json("""
                {'algorithm': 'sos-fl', 'facilityCost': 10.0, 'epsilon': 0.05, 'certify': false, 'effort': 'balanced',
                 'swapSize': %d, 'timeLimitSeconds': 3600.0, 'seed': 0, 'scaling': 'none', 'geometry': 'euclidean', 'centersOnRows': false}
                """.formatted(Effort.BALANCED.defaultSwapSize())));
        assertThat(job.at("/progress/fraction").asDouble()).isEqualTo(1);
        assertThat(Duration.between(time(job, "finishedAt"), time(job, "expiresAt")))
                .hasHours(1);
        JsonNode result = job.path("result");
        assertThat(result.path("centers")).containsExactlyInAnyOrder(json("[0.0, 1.0]"), json("[10.0, 1.0]"));
        assertThat(result.path("sizes")).isEqualTo(json("[2, 2]"));
        assertThat(Stream.of("sse", "openingCost", "cost")
                        .map(name -> result.path(name).asDouble()))
                .containsExactly(4.0, 20.0, 24.0);
        assertThat(result.at("/provenance/threads").asInt()).isEqualTo(2);

        int left = result.at("/centers/0/0").asDouble() == 0 ? 0 : 1;
        assertThat(client.get(path + "/labels").expect(200).path("labels"))
                .extracting(JsonNode::asInt)
                .containsExactly(left, left, 1 - left, 1 - left);

        client.delete(path).expect(204);
        client.get(path).expectProblem(404, "not-found");
        client.delete(path).expectProblem(404, "not-found");
    }

    @Test
    void weightsCount() {
        JsonNode job = client.solve("'weights': [3, 1], 'algorithm': 'kmeans', 'k': 1, 'points': [[0], [4]]");

        assertThat(job.at("/result/centers")).isEqualTo(json("[[1.0]]"));
        assertThat(job.at("/result/sse").asDouble()).isEqualTo(12);
    }

    @Test
    void aRunningJobShowsItsProgressAndKeepsASolutionWhenCancelled() {
        String path = client.submit(ENDLESS);
        JsonNode halfWay = json("{'phase': 'search', 'fraction': 0.5, 'cost': 7.0, 'centerCount': 2}");
        eventually(() -> client.get(path).expect(200).path("progress").equals(halfWay));
        client.get(path + "/labels").expectProblem(409, "no-result");

        JsonNode cancelled = client.post(path + "/cancel", "").expect(200);

        assertThat(cancelled.path("state").asString()).isEqualTo("CANCELLED");
        assertThat(cancelled.at("/result/stopReason").asString()).isEqualTo("CANCELLED");
        assertThat(client.get(path + "/labels").expect(200).path("labels")).hasSize(4);
        assertThat(client.post(path + "/cancel", "").expect(200)).isEqualTo(cancelled);
    }

    @Test
    void aTimeLimitEndsAJobWithItsBestSoFar() {
        JsonNode job = client.solve(ENDLESS + ", 'timeLimitSeconds': 0.05");

        assertThat(job.at("/result/stopReason").asString()).isEqualTo("TIME_LIMIT");
        assertThat(job.at("/result/centers")).isNotEmpty();
    }

    @Test
    void aSmallJobPassesTheLongOnesThatFillEveryPlace() {
        List<String> endless =
                Stream.generate(() -> client.submit(ENDLESS)).limit(5).toList();

        client.solve(TWO_MEANS);

        assertThat(client.state(endless.get(4))).isEqualTo("PENDING");
        JsonNode neverStarted = client.post(endless.get(4) + "/cancel", "").expect(200);
        assertThat(neverStarted.path("state").asString()).isEqualTo("CANCELLED");
        assertThat(neverStarted.has("result")).isFalse();
        endless.forEach(path -> client.delete(path).expect(204));
        eventually(() -> gauge("locus.jobs.running") == 0);
    }

    @Test
    void aJobThatThrowsFailsAloneAndTellsNothingOfTheCode() {
        String path = client.submit(TWO_MEANS + ", 'seed': " + ScriptedSolver.THROWING);

        JsonNode job = client.waiting().get(path).expect(200);

        assertThat(job.path("state").asString()).isEqualTo("FAILED");
        assertThat(job.at("/error/type").asString()).isEqualTo("urn:locus:problem:internal");
        assertThat(job.toString()).doesNotContain("Secret", "OutOfMemory");
        client.solve(TWO_MEANS);
    }

    @Test
    void aWaitEndsWithItsTime() {
        Client.Answer answer = client.with("Prefer", "respond-async, wait=1").postJson("jobs", ENDLESS);

        JsonNode job = answer.expect(202);
        assertThat(job.path("state").asString()).isEqualTo("RUNNING");
        assertThat(Duration.between(time(job, "createdAt"), Instant.now()))
                .isGreaterThanOrEqualTo(Duration.ofSeconds(1));
        client.delete(pathOf(job));
    }

    @Test
    void morePollsWaitThanTheServerHasThreads() {
        String path = client.submit(ENDLESS);
        List<CompletableFuture<Client.Answer>> polls = Stream.generate(
                        () -> client.waiting().send("GET", path, BodyPublishers.noBody()))
                .limit(220)
                .toList();
        eventually(() -> gauge("locus.polls.waiting") == polls.size());

        client.post(path + "/cancel", "").expect(200);

        assertThat(polls)
                .allSatisfy(
                        poll -> assertThat(poll.join().expect(200).path("state").asString())
                                .isEqualTo("CANCELLED"));
    }

    @Test
    void theListPagesNewestFirstWithoutResults() {
        List<String> newestFirst = new ArrayList<>();
        IntStream.range(0, 4).forEach(i -> newestFirst.add(0, pathOf(client.solve(TWO_MEANS))));

        JsonNode first = client.get("jobs?state=succeeded&limit=2&cursor=").expect(200);
        JsonNode second = client.get(
                        "jobs?limit=2&cursor=" + first.path("nextCursor").asString())
                .expect(200);

        assertThat(first.path("items")).extracting(Client::pathOf).isEqualTo(newestFirst.subList(0, 2));
        assertThat(second.path("items")).extracting(Client::pathOf).isEqualTo(newestFirst.subList(2, 4));
        assertThat(first.path("items")).noneMatch(job -> job.has("result"));
        assertThat(client.get("jobs?state=PENDING").expect(200)).isEqualTo(json("{'items': []}"));
    }

    @Test
    void concurrentRetriesGiveOneJob() {
        Client retrying = client.with("Idempotency-Key", "concurrent");
        String body = "{" + TWO_MEANS.replace('\'', '"') + "}";
        List<CompletableFuture<Client.Answer>> retries = Stream.generate(
                        () -> retrying.send("POST", "jobs", BodyPublishers.ofString(body)))
                .limit(16)
                .toList();

        assertThat(retries.stream()
                        .map(retry -> pathOf(retry.join().expect(202)))
                        .distinct())
                .hasSize(1);
        retrying.postJson("jobs", TWO_MEANS + ", 'seed': 1").expectProblem(422, "idempotency-key-reused");
    }

    @Test
    void aRetryIsKnownByItsFileAndItsQueryInAnyOrder() {
        Client retrying = client.with("Idempotency-Key", "file");
        String first = pathOf(retrying.solveFile("algorithm=kmeans&k=1", "1\n2\n"));

        assertThat(pathOf(retrying.solveFile("k=1&algorithm=kmeans", "1\n2\n"))).isEqualTo(first);
        retrying.post("jobs/from-file?algorithm=kmeans&k=2", "1\n2\n").expectProblem(422, "idempotency-key-reused");
        retrying.post("jobs/from-file?algorithm=kmeans&k=1", "1\n3\n").expectProblem(422, "idempotency-key-reused");
    }

    @Test
    void metricsCountJobsAndRefusals() {
        client.solve(TWO_MEANS);
        client.get("jobs/none");

        eventually(() -> client.get("/actuator/prometheus")
                .text()
                .contains("locus_jobs_finished_total{algorithm=\"kmeans\",outcome=\"succeeded\"}"));
        assertThat(client.get("/actuator/prometheus").text())
                .contains(
                        "locus_jobs_queued ",
                        "locus_jobs_wait_seconds_count{algorithm=\"kmeans\"}",
                        "locus_jobs_run_seconds_bucket{algorithm=\"kmeans\"",
                        "locus_refusals_total{type=\"not-found\"}",
                        "locus_memory_stored_bytes ");
    }

    private static double gauge(String name) {
        return Server.shared().bean(MeterRegistry.class).get(name).gauge().value();
    }

    private static Instant time(JsonNode job, String field) {
        return Instant.parse(job.path(field).asString());
    }
}
