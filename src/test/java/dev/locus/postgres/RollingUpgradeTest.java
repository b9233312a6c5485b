package dev.locus.postgres;

import static dev.locus.web.Client.TWO_MEANS;
import static dev.locus.web.Client.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.admission.Caller;
import dev.locus.admission.Held;
import dev.locus.admission.MemoryBudget;
import dev.locus.datasets.Dataset;
import dev.locus.geometry.Points;
import dev.locus.jobs.Algorithm;
import dev.locus.jobs.JobInput;
import dev.locus.jobs.JobService;
import dev.locus.jobs.JobSpec;
import dev.locus.jobs.Samples;
import dev.locus.jobs.ScriptedSolver;
import dev.locus.jobs.internal.options.GoalOptions;
import dev.locus.jobs.internal.options.JobOptionTable;
import dev.locus.jobs.internal.options.Option;
import dev.locus.jobs.internal.options.OptionValues;
import dev.locus.jobs.internal.options.ValueType;
import dev.locus.solver.Effort;
import dev.locus.solver.Goal;
import dev.locus.web.Client;
import dev.locus.web.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.JdbcTemplate;
import tools.jackson.databind.JsonNode;

/** This release beside one of format 1, and beside a later one. */
@ExtendWith(TestPostgres.Shared.class)
class RollingUpgradeTest {
    private static final Option<Integer> LATER = Option.of("later", ValueType.integer(0, 9), "Of a later release.");

    private static Server server;
    private static Client client;
    private static JdbcTemplate sql;
    private static Format1Replica earlier;

    @BeforeAll
    static void start(TestPostgres postgres) {
        server = new Server(TestPostgres.settings(postgres.newDatabase()));
        client = server.client();
        sql = server.bean(JdbcTemplate.class);
        earlier = new Format1Replica(sql);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void aJobOfFormat1IsQueuedForEveryReplica() {
        String job = client.submit(Client.ENDLESS);

        assertThat(earlier.queued()).contains(job.substring("jobs/".length()));
        client.delete(job).expect(204);
    }

    @Test
    void aJobOnFloatsIsHiddenFromReplicasOfFormat2() {
        JobSpec spec = JobSpec.of(GoalOptions.of(new Goal.KMeans(1))
                .with(JobOptionTable.TIME_LIMIT_SECONDS, 60.0)
                .with(JobOptionTable.SEED, ScriptedSolver.ENDLESS));
        String id = submit(spec, Points.ofFloats(new float[] {0, 2}, 1, null));

        eventually(() -> client.state("jobs/" + id).equals("RUNNING"));
        assertThat(isQueuedForFormat2(id)).isFalse();
        assertThat(earlier.list()).contains(id);
        assertThat(client.postJson("jobs/" + id + "/cancel", "")
                        .expect(200)
                        .at("/result/cost")
                        .asDouble())
                .isEqualTo(2);
    }

    @Test
    void aJobThatMayOutgrowItsClaimIsHiddenFromThemToo() {
        String job = client.submit(
                "'algorithm': 'sos-fl', 'facilityCost': 1, 'seed': " + ScriptedSolver.ENDLESS + ", " + Client.POINTS);

        assertThat(isQueuedForFormat2(job.substring("jobs/".length()))).isFalse();
        client.delete(job).expect(204);
    }

    @ParameterizedTest
    @EnumSource
    void soIsAnEffortThatTheyDoNotKnow(Effort effort) {
        String word = StoredWords.EFFORT.word(effort);
        String job = client.submit(TWO_MEANS + ", 'effort': '" + word + "', 'seed': " + ScriptedSolver.ENDLESS);
        String id = job.substring("jobs/".length());

        assertThat(isQueuedForFormat2(id))
                .isEqualTo(List.of("fast", "balanced", "thorough").contains(word));
        assertThat(earlier.list()).contains(id);
        assertThat(client.get(job).expect(200).at("/request/effort").asString()).isEqualTo(word);
        client.delete(job).expect(204);
    }

    @Test
    void aJobThatAnEarlierReplicaAddsAfterTheMigrationIsSolved() {
        String id = earlier.accept(client.solve(TWO_MEANS).path("id").asString(), 1);

        JsonNode job = client.waiting().get("jobs/" + id).expect(200);

        assertThat(job.at("/request/seed").asInt()).isEqualTo(7);
        assertThat(job.at("/result/cost").asDouble()).isEqualTo(104);
        assertThat(earlier.resultVersions(id)).containsExactly(1, 1);
    }

    @Test
    void inputThatAnotherReleaseLetThroughIsCheckedAgain() {
        String twoFixed = client.solve(TWO_MEANS + ", 'fixedCenters': [[0, 0], [9, 9]]")
                .path("id")
                .asString();

        JsonNode job =
                client.waiting().get("jobs/" + earlier.accept(twoFixed, 1)).expect(200);

        assertThat(job.at("/error/type").asString()).isEqualTo("urn:locus:problem:unusable-input");
    }

    @Test
    void aJobWithAnUnknownOptionWaitsUnharmedForAReplicaThatKnowsIt() {
        String id = submitWithALaterOption();
        eventually(() -> sql.queryForObject(
                        "select count(*) from queue_small_2 where task_instance = ? and last_success is not null",
                        Long.class,
                        id)
                == 1);

        assertThat(sql.queryForMap("select state, attempt, lost_workers from job where id = ?", id)
                        .values())
                .containsExactly("pending", 0, 0);
        assertThat(client.get("jobs").expect(200).path("items"))
                .anyMatch(job -> job.path("id").asString().equals(id));
        assertThat(earlier.list()).contains(id);
        assertThat(earlier.queued()).doesNotContain(id);

        sql.update("update job_document set settings = settings #- '{options,later}' where job_id = ?", id);

        assertThat(client.waiting()
                        .get("jobs/" + id)
                        .expect(200)
                        .at("/result/cost")
                        .asDouble())
                .isEqualTo(2);
    }

    @Test
    void anEarlierReplicaDeletesALaterJobWithoutLeavingAnything() {
        String id = submitWithALaterOption();

        earlier.delete(id);

        assertThat(sql.queryForList("select job_id from job_document", String.class))
                .doesNotContain(id);
        eventually(() -> !sql.queryForList("select task_instance from queue_small_all", String.class)
                .contains(id));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'version': 2, 'options': {'algorithm': 'kmeans', 'k': 2}}",
                "{'version': 1, 'options': {'algorithm': 'later', 'k': 2}}",
                "{'version': 1, 'options': {'algorithm': 'kmeans', 'k': 2, 'effort': 'later'}}",
                "{'version': 1, 'options': {'algorithm': 'kmeans', 'k': [2, 3]}}",
                "{'version': 1, 'options': {'algorithm': 'kmeans', 'k': 2, 'epsilon': 2}}",
                "{'version': 1, 'options': {'algorithm': 'kmeans', 'k': 2, 'facilityCost': 1}}",
                "{'version': 1, 'options': {'algorithm': 'kmeans', 'k': 2}, 'inputs': ['later']}"
            })
    void whateverIsUnknownInADocumentMakesItOneToShowOnly(String document) {
        JobSpec columns = Samples.spec(new Goal.KMeans(2));

        assertThat(StoredSettings.read(document.replace('\'', '"'), columns))
                .isEqualTo(new StoredSettings(columns, false));
    }

    @Test
    void theMigrationWritesWhatTheColumnsSayAndSparesPreparedStatements(TestPostgres postgres)
            throws IOException, SQLException {
        String url = postgres.newDatabase();
        TestPostgres.sql(url).execute(Files.readString(Path.of("src/test/resources/postgres/format-1.sql")));
        try (var pool = TestPostgres.pool(url + "?prepareThreshold=1");
                Connection replica = pool.getConnection();
                var lock = replica.prepareStatement("select * from job for no key update")) {
            replica.setAutoCommit(false);
            lock.execute();
            replica.commit();

            Flyway.configure().dataSource(pool).load().migrate();

            // Inside a transaction the driver cannot retry a statement whose columns have changed.
            assertThat(lock.execute()).isTrue();
            replica.commit();
        }
        JobSpec other = Samples.spec(new Goal.KMeans(99));
        List<Algorithm> migrated = TestPostgres.sql(url).query(JobColumns.SELECT, (row, number) -> {
            JobSpec columns = Format1Settings.read(row);
            StoredSettings read = StoredSettings.read(row.getString("settings"), other);
            assertThat(read.understood()).isTrue();
            assertThat(read.spec().options())
                    .isEqualTo(OptionValues.NONE
                            .with(JobOptionTable.DATASET_ID, other.datasetId())
                            .with(columns.options()));
            return Algorithm.of(columns.goal());
        });
        assertThat(migrated)
                .contains(Algorithm.KMEANS, Algorithm.BICRITERIA_KMEANS, Algorithm.SOS_FL, Algorithm.CHOOSE_K);
    }

    private static String submitWithALaterOption() {
        JobSpec spec = JobSpec.of(GoalOptions.of(new Goal.KMeans(1))
                .with(JobOptionTable.TIME_LIMIT_SECONDS, 60.0)
                .with(LATER, 1));
        return submit(spec, Points.of(new double[] {0, 2}, 1));
    }

    /** By the tables that a replica of format 2 polls. */
    private static boolean isQueuedForFormat2(String id) {
        return sql.queryForList(
                        "select task_instance from queue_small_all union select task_instance from queue_large_all",
                        String.class)
                .contains(id);
    }

    private static String submit(JobSpec spec, Points points) {
        var input = new JobInput(Dataset.of(points), null, null);
        try (var held = new Held<>(input, server.bean(MemoryBudget.class).lease(Caller.ANONYMOUS, 0))) {
            return server.bean(JobService.class)
                    .submit(Caller.ANONYMOUS, spec, held, null)
                    .id();
        }
    }
}
