package dev.locus.postgres;

import static dev.locus.web.Client.ENDLESS;
import static dev.locus.web.Client.TWO_MEANS;
import static dev.locus.web.Client.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.admission.Caller;
import dev.locus.admission.Lease;
import dev.locus.admission.MemoryBudget;
import dev.locus.web.Client;
import dev.locus.web.Server;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.jdbc.core.JdbcTemplate;
import tools.jackson.databind.JsonNode;

/** One replica whose only thread for large jobs is taken as each test begins, so that those it submits wait. */
@ExtendWith(TestPostgres.Shared.class)
class PostgresJobQueueTest {
    private static final String LARGE = TWO_MEANS + ", 'effort': 'thorough'";
    private static final String ANNS_KEY = "the-key-of-the-first-caller";
    private static final String BOBS_KEY = "the-key-of-the-second-caller";

    private static Server server;
    private static JdbcTemplate sql;
    private static Client ann;
    private static Client bob;
    private String blocker;

    @BeforeAll
    static void start(TestPostgres postgres) {
        server = new Server(TestPostgres.settings(
                postgres.newDatabase(),
                "locus.auth.api-keys=" + ANNS_KEY + "," + BOBS_KEY,
                "locus.jobs.max-running=1",
                "locus.postgres.max-stored=2MB",
                "locus.jobs.queue-capacity=8",
                "locus.postgres.worker-timeout=2s"));
        sql = server.bean(JdbcTemplate.class);
        ann = server.client().with("Authorization", "Bearer " + ANNS_KEY);
        bob = server.client().with("Authorization", "Bearer " + BOBS_KEY);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @BeforeEach
    void takeTheThread() {
        blocker = ann.submit(ENDLESS);
        eventually(() -> ann.state(blocker).equals("RUNNING"));
    }

    @AfterEach
    void theQueueEmpties() {
        freeTheThread();
        eventually(() -> count("queue_large") + count("queue_small") == 0);
    }

    @Test
    void aSmallJobDoesNotWaitForALongOne() {
        assertThat(ann.solve(TWO_MEANS).at("/result/cost").asDouble()).isEqualTo(4);
        assertThat(ann.state(blocker)).isEqualTo("RUNNING");
    }

    @Test
    void callersTakeTurns() {
        List<String> anns = Stream.generate(() -> ann.submit(LARGE)).limit(3).toList();
        String bobs = bob.submit(LARGE);
        freeTheThread();

        assertThat(anns.stream().map(job -> startOf(ann, job)).toList()).isSorted();
        assertThat(startOf(bob, bobs)).isBetween(startOf(ann, anns.get(0)), startOf(ann, anns.get(2)));
    }

    @Test
    void concurrentSubmissionsStopAtTheCallersShare() {
        List<Client.Answer> answers = Stream.generate(() -> ann)
                .limit(9)
                .parallel()
                .map(client -> client.postJson("jobs", LARGE))
                .toList();
        assertThat(answers).extracting(Client.Answer::status).containsOnly(202, 429);
        assertThat(count("job where state = 'pending'")).isEqualTo(4);
        assertThat(count("queue_large where not picked")).isEqualTo(4);
    }

    @Test
    void aWaitingJobThatIsCancelledOrDeletedLeavesTheQueue() {
        ann.post(ann.submit(LARGE) + "/cancel", "").expect(200);
        ann.delete(ann.submit(LARGE));
        assertThat(count("queue_large where not picked")).isZero();
    }

    @Test
    void aJobIsHandedBackUntilThereIsMemoryForIt() {
        String job = ann.submit(LARGE);
        MemoryBudget memory = server.bean(MemoryBudget.class);
        try (Lease all = memory.lease(Caller.ANONYMOUS, 0)) {
            all.settle(memory.capacity());
            freeTheThread();
            eventually(() -> count("queue_large where last_success is not null") == 1);
            assertThat(ann.state(job)).isEqualTo("PENDING");
        }
        assertThat(end(ann, job).path("state").asString()).isEqualTo("SUCCEEDED");
    }

    @Test
    void aJobThatNeedsALargerReplicaHoldsUpNoOther() {
        String tooLarge = ann.submit(LARGE);
        change("update job set working_bytes = 1e15 where id = ?", tooLarge);
        freeTheThread();

        ann.solve(LARGE);
        assertThat(ann.state(tooLarge)).isEqualTo("PENDING");
        ann.delete(tooLarge);
    }

    @Test
    void aJobThatNoLargerReplicaTakesFailsInTheEnd() {
        String job = ann.submit(LARGE);
        change("update job set working_bytes = 1e15, created_at = created_at - interval '2 hours' where id = ?", job);
        freeTheThread();

        assertThat(end(ann, job).at("/error/detail").asString()).contains("enough memory", "-Xmx");
    }

    @Test
    void aJobThatWaitsForMemoryIsCalledBackWhenItFits() {
        String job = ann.submit(LARGE);
        MemoryBudget memory = server.bean(MemoryBudget.class);
        try (Lease all = memory.lease(Caller.ANONYMOUS, 0)) {
            all.settle(memory.capacity());
            freeTheThread();
            eventually(() -> sql.update(
                            "update queue_large set execution_time = '2999-01-01' where not picked and last_success is not null")
                    == 1);
        }
        assertThat(end(ann, job).path("state").asString()).isEqualTo("SUCCEEDED");
    }

    @Test
    void aJobIsTooLargeIfItDoesNotFitIntoTheStoreBesideItsDataset() {
        String dataset = ann.upload("", "1,2\n".repeat(50_000));

        ann.postJson("jobs", "'algorithm': 'kmeans', 'k': 2, 'datasetId': '" + dataset + "'")
                .expectProblem(413, "too-large");
        ann.delete("datasets/" + dataset).expect(204);
    }

    @Test
    void aJobFailsWithItsThirdWorker() {
        String second = leftByADeadWorker(2);
        String third = leftByADeadWorker(3);
        freeTheThread();

        assertThat(end(ann, second).path("state").asString()).isEqualTo("SUCCEEDED");
        JsonNode error = end(ann, third).path("error");
        assertThat(error.path("type").asString()).isEqualTo("urn:locus:problem:worker-lost");
        assertThat(error.path("detail").asString()).contains("3 attempts");
    }

    @Test
    void aJobWhoseInputIsDamagedFailsInTheEnd() {
        String job = ann.submit(LARGE);
        change("delete from job_chunk where parent_id = ?", job);
        change("update queue_large set consecutive_failures = 29 where task_instance = ?", job);
        freeTheThread();

        assertThat(end(ann, job).at("/error/detail").asString()).contains("could not be loaded");
    }

    /** A job as the database shows it when its worker of that number has been killed. */
    private static String leftByADeadWorker(int number) {
        String job = ann.submit(LARGE);
        change(
                "update job set state = 'running', attempt = %d, lost_workers = %d where id = ?"
                        .formatted(number, number - 1),
                job);
        change("update queue_large set picked = true, last_heartbeat = 'epoch' where task_instance = ?", job);
        return job;
    }

    private void freeTheThread() {
        ann.delete(blocker);
    }

    private static JsonNode end(Client owner, String job) {
        return owner.waiting().get(job).expect(200);
    }

    private static Instant startOf(Client owner, String job) {
        return Instant.parse(end(owner, job).path("startedAt").asString());
    }

    private static void change(String statement, String job) {
        assertThat(sql.update(statement, job.substring("jobs/".length()))).isOne();
    }

    private static long count(String rows) {
        return sql.queryForObject("select count(*) from " + rows, Long.class);
    }
}
