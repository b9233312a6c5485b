package dev.locus.postgres;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.jobs.ScriptedSolver;
import dev.locus.web.CategoriesContract;
import dev.locus.web.Client;
import dev.locus.web.Server;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.jdbc.core.JdbcTemplate;

@ExtendWith(TestPostgres.Shared.class)
class PostgresCategoriesTest extends CategoriesContract {
    private static Server server;

    @BeforeAll
    static void start(TestPostgres postgres) {
        server = new Server(TestPostgres.settings(postgres.newDatabase()));
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Override
    protected Client client() {
        return server.client();
    }

    @ParameterizedTest
    @CsvSource({"missing=drop, true", "categoricalColumns=c, false", "keepColumns=c, false"})
    void aReplicaOfFormat3SeesOnlyTheJobsThatItCanLoad(String option, boolean seen) {
        JdbcTemplate sql = server.bean(JdbcTemplate.class);
        String id = client().post(
                        "jobs/from-file?algorithm=kmeans&k=1&seed=" + ScriptedSolver.ENDLESS + "&" + option,
                        "x,y,c\n1,2,a\n,3,a\n3,4,b\n")
                .expect(202)
                .path("id")
                .asString();
        String queued =
                "select task_instance from queue_small_upto_3 union select task_instance from queue_large_upto_3";

        Client.eventually(() -> client().state("jobs/" + id).equals("RUNNING"));
        assertThat(sql.queryForList(queued, String.class).contains(id)).isEqualTo(seen);
        assertThat(new Format1Replica(sql).list()).contains(id);
        client().delete("jobs/" + id).expect(204);
    }
}
