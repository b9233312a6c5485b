package dev.locus.postgres;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.locus.harness.Command;
import dev.locus.harness.Http;
import dev.locus.harness.JarServer;
import dev.locus.harness.SharedJar;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.jdbc.core.JdbcTemplate;
import tools.jackson.databind.JsonNode;

/** Two processes of the packaged jar on one database, each of which is made to fail in turn. */
@DisabledOnOs(OS.WINDOWS)
@ExtendWith({TestPostgres.Shared.class, SharedJar.class})
class ReplicasIT {
    private static final String FROM_FILE = "/api/v1/jobs/from-file?";
    private static final List<JarServer> REPLICAS = new ArrayList<>();
    private static String url;
    private static JdbcTemplate sql;

    @BeforeAll
    static void createDatabase(TestPostgres postgres) {
        url = postgres.newDatabase();
        sql = TestPostgres.sql(url);
    }

    @BeforeEach
    void replaceTheReplicasThatEnded() {
        for (JarServer replica : List.copyOf(REPLICAS)) {
            if (!replica.running().process().isAlive()) {
                replica.close();
                REPLICAS.remove(replica);
            }
        }
        String[] settings =
                TestPostgres.settings(url, "locus.postgres.worker-timeout=3s", "locus.jobs.shutdown-grace=0s");
        while (REPLICAS.size() < 2) {
            REPLICAS.add(JarServer.start(JarServer.jar(settings)));
        }
        REPLICAS.forEach(JarServer::awaitReady);
    }

    /** A long job that a failed test left behind would take a core from the later ones. */
    @AfterEach
    void cancelWhatStillRuns() {
        sql.update("update job set cancel_requested = true where state in ('pending', 'running')");
    }

    @AfterAll
    static void stopReplicas() {
        REPLICAS.forEach(JarServer::close);
    }

    @Test
    void eitherReplicaAnswersAsOneServerInMemoryDoes(JarServer inMemory) {
        assertThat(answers(replica(0), replica(1))).isEqualTo(answers(inMemory.http(), inMemory.http()));
    }

    @Test
    void aRetryOnTheOtherReplicaGivesTheSameJob() {
        String path = FROM_FILE + "algorithm=kmeans&k=2";
        List<String> ids = Stream.of(0, 1, 0, 1)
                .parallel()
                .map(i -> id(replica(i)
                        .post(path, table(50), "Idempotency-Key", "once")
                        .json(202)))
                .toList();
        assertThat(ids).containsOnly(ids.get(0));
    }

    @Test
    void aKilledReplicasJobIsTakenOver() {
        String id = startLongJob();
        JarServer worker = workerOf(id);
        Http survivor = otherThan(worker);
        worker.running().kill();

        awaitAttempt(id, 2);
        assertThat(lostWorkers(id)).isOne();
        cancelWithResult(survivor, id);
    }

    @Test
    void aWorkerPresumedDeadCannotOverwriteTheResult() {
        String id = startLongJob();
        JarServer worker = workerOf(id);
        JsonNode job;
        signal("-STOP", worker);
        try {
            awaitAttempt(id, 2);
            job = cancelWithResult(otherThan(worker), id);
        } finally {
            signal("-CONT", worker);
        }

        patiently().until(() -> worker.http().get("/actuator/prometheus").body().contains("locus_jobs_running 0.0"));
        assertThat(worker.http().get("/api/v1/jobs/" + id).json(200)).isEqualTo(job);
    }

    @Test
    void aTerminatedReplicaHandsItsJobBack() {
        String id = startLongJob();
        JarServer worker = workerOf(id);
        Http survivor = otherThan(worker);
        worker.running().terminate();

        awaitAttempt(id, 2);
        assertThat(lostWorkers(id)).isZero();
        cancelWithResult(survivor, id);
    }

    @Test
    void anOutageOfTheDatabaseLosesNothing(TestPostgres postgres) {
        String id = startLongJob();
        JarServer worker = workerOf(id);
        postgres.stop();
        try {
            REPLICAS.parallelStream().map(JarServer::http).forEach(http -> {
                for (var answer : List.of(
                        http.get("/api/v1/jobs/" + id), http.post(FROM_FILE + "algorithm=kmeans&k=1", table(5)))) {
                    assertThat(answer.json(503).has("type")).isTrue();
                    assertThat(answer.header("Retry-After")).matches("\\d+");
                }
                assertThat(http.isReady()).isFalse();
                assertThat(http.get("/actuator/health/liveness").status()).isEqualTo(200);
            });
        } finally {
            postgres.start();
        }

        REPLICAS.forEach(replica -> replica.awaitReady().solveTwoPairs());
        cancelWithResult(otherThan(worker), id);
        assertThat(lostWorkers(id)).isZero();
    }

    /** Each step goes to another server than the one before. */
    private static List<String> answers(Http one, Http other) {
        String dataset = id(one.post("/api/v1/datasets?idColumn=name", table(300) + "gap,,1\n")
                .json(201));
        JsonNode job = other.post("/api/v1/jobs", """
                        {"algorithm": "kmeans", "k": 7, "datasetId": "%s", "scaling": "standardize", "certify": true,
                         "fixedCenters": [[0, 0]]}""".formatted(dataset)).json(202);
        String path = "/api/v1/jobs/" + id(job);
        var answers = new ArrayList<String>();
        answers.add(
                one.get(path, "Prefer", "wait=60").json(200).required("result").toString());
        answers.add(other.post(path + "/predict", "{\"datasetId\": \"" + dataset + "\"}")
                .json(200)
                .toString());
        assertThat(one.delete("/api/v1/datasets/" + dataset).status()).isEqualTo(204);
        for (String download : List.of("/labels", "/labels.csv", "/centers.csv", "/certificate")) {
            var answer = other.get(path + download);
            assertThat(answer.status()).as(download).isEqualTo(200);
            answers.add(answer.body());
        }
        assertThat(one.delete(path).status()).isEqualTo(204);
        assertThat(other.get(path).status()).isEqualTo(404);
        return answers;
    }

    /** A job that would run for minutes. */
    private static String startLongJob() {
        String path = FROM_FILE + "algorithm=kmeans&k=2000&effort=thorough&certify=true&epsilon=0.000001";
        String id = id(replica(0).post(path, table(40_000)).json(202));
        awaitAttempt(id, 1);
        return id;
    }

    private static JsonNode cancelWithResult(Http http, String id) {
        http.post("/api/v1/jobs/" + id + "/cancel", "").json(200);
        JsonNode job = http.get("/api/v1/jobs/" + id, "Prefer", "wait=60").json(200);
        assertThat(job.required("state").asString()).isEqualTo("CANCELLED");
        assertThat(job.at("/result/centers")).hasSize(2000);
        return job;
    }

    private static void awaitAttempt(String id, int attempt) {
        patiently()
                .until(() -> sql.queryForObject(
                        "select state = 'running' and attempt = ? from job where id = ?", Boolean.class, attempt, id));
    }

    private static int lostWorkers(String id) {
        return sql.queryForObject("select lost_workers from job where id = ?", Integer.class, id);
    }

    private static JarServer workerOf(String id) {
        String name = sql.queryForObject("select picked_by from queue_large where task_instance = ?", String.class, id);
        return REPLICAS.stream()
                .filter(replica -> name.startsWith(replica.running().process().pid() + "@"))
                .findFirst()
                .orElseThrow();
    }

    private static Http otherThan(JarServer server) {
        return replica(1 - REPLICAS.indexOf(server));
    }

    private static Http replica(int index) {
        return REPLICAS.get(index).http();
    }

    private static void signal(String signal, JarServer server) {
        Command.of(
                        "sh",
                        "-c",
                        "kill " + signal + " " + server.running().process().pid())
                .succeed();
    }

    private static ConditionFactory patiently() {
        return await().atMost(Duration.ofMinutes(1));
    }

    private static String id(JsonNode resource) {
        return resource.required("id").asString();
    }

    private static String table(int rows) {
        var random = new Random(rows);
        return Stream.generate(() -> "p" + random.nextInt(1000) + "," + random.nextDouble() + "," + random.nextDouble())
                .limit(rows)
                .collect(joining("\n", "name,x,y\n", "\n"));
    }
}
