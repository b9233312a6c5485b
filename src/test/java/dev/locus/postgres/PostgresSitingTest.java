package dev.locus.postgres;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.jobs.JobResult;
import dev.locus.jobs.ScriptedSolver;
import dev.locus.web.Client;
import dev.locus.web.Server;
import dev.locus.web.SitingContract;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.jdbc.core.JdbcTemplate;
import tools.jackson.databind.JsonNode;

@ExtendWith(TestPostgres.Shared.class)
class PostgresSitingTest extends SitingContract {
    private static Server server;
    private static JdbcTemplate sql;
    private static Format1Replica earlier;

    @BeforeAll
    static void start(TestPostgres postgres) {
        server = new Server(TestPostgres.settings(postgres.newDatabase()));
        sql = server.bean(JdbcTemplate.class);
        earlier = new Format1Replica(sql);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Override
    protected Client client() {
        return server.client();
    }

    @AfterEach
    void anEarlierReplicaCanListEveryJob() {
        assertThat(earlier.list()).isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            algorithm=kmeans&k=1&centersOnRows=false             | true
            algorithm=kmedian&k=1                                | false
            algorithm=facility-location&facilityCost=1           | false
            algorithm=kmeans&k=1&centersOnRows=true              | false
            algorithm=kmeans&k=1&capacity=9                      | false
            algorithm=kmeans&k=1&minLoad=1                       | false
            algorithm=kmeans&k=1&maxDistance=9                   | false
            algorithm=kmeans&k=1&loadColumn=y                    | false
            algorithm=kmeans&k=1&candidates=[%7B%22point%22:[1,1]%7D] | false
            """)
    void anEarlierReplicaNeverSeesASitingJobInItsQueues(String query, boolean seen) {
        String id = client().post("jobs/from-file?" + query + "&seed=" + ScriptedSolver.ENDLESS, "x,y\n1,2\n3,4\n")
                .expect(202)
                .path("id")
                .asString();

        assertThat(earlier.queued().contains(id)).isEqualTo(seen);
        client().post("jobs/" + id + "/cancel", "").expect(200);
    }

    @Test
    void anEarlierReplicaReadsTheRightCostAndIsWarnedOnlyOfASitingJob() {
        String plain = client().solve(Client.TWO_MEANS).path("id").asString();
        String median = client().solve(
                        "'algorithm': 'kmedian', 'k': 1, 'centersOnRows': true, 'points': [[0], [1], [9]]")
                .path("id")
                .asString();
        var chunks = new ChunkTable(server.bean(Database.class), "job_chunk");

        JobResult ofPlain = chunks.read(plain, SolutionParts.RESULT, ChunkTable.UNCOUNTED);
        JobResult ofMedian = chunks.read(median, SolutionParts.RESULT, ChunkTable.UNCOUNTED);

        assertThat(List.of(plain, median))
                .allSatisfy(id -> assertThat(earlier.resultVersions(id)).containsOnly(1));
        assertThat(ofPlain.cost()).isEqualTo(4);
        assertThat(ofPlain.warnings()).noneMatch(warning -> warning.contains("earlier release"));
        assertThat(ofMedian.cost()).isEqualTo(9);
        assertThat(ofMedian.warnings()).first().asString().contains("earlier release");
    }

    @Test
    void anIdThatPostgresCannotHoldDoesNotKeepAJobFromFailing() {
        JsonNode job = client().waiting()
                .post(
                        "jobs/from-file?algorithm=kmedian&k=1&idColumn=name&seed=" + ScriptedSolver.IMPOSSIBLE,
                        "[{\"name\": \"a\", \"x\": 1}, {\"name\": \"b\\u0000c\", \"x\": 2}]")
                .expect(202);

        assertThat(job.at("/error/errors/0/id").asString()).isEqualTo("b\uFFFD" + "c");
    }
}
