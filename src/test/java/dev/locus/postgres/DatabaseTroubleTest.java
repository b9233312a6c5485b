package dev.locus.postgres;

import static dev.locus.web.Client.ENDLESS;
import static dev.locus.web.Client.TWO_MEANS;
import static dev.locus.web.Client.eventually;
import static dev.locus.web.Client.pathOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.zaxxer.hikari.HikariDataSource;
import dev.locus.web.Client;
import dev.locus.web.Server;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;

/** A database that is frozen, crowded or slow to migrate. */
@ExtendWith(TestPostgres.Shared.class)
class DatabaseTroubleTest {
    private static final String READINESS = "/actuator/health/readiness";

    private static Relay relay;
    private static Server server;
    private static Client client;
    private static JdbcTemplate sql;

    /** Statements have no timeout here, so that nothing but the watch can end one. */
    @BeforeAll
    static void start(TestPostgres postgres) throws IOException {
        String url = postgres.newDatabase();
        relay = new Relay(postgres.port);
        server = new Server(TestPostgres.settings(
                url.replace(":" + postgres.port, ":" + relay.port()) + "?socketTimeout=0",
                "locus.postgres.worker-timeout=2s",
                "logging.level.com.github.kagkarlsson=off",
                "logging.level.com.zaxxer=off"));
        client = server.client();
        sql = TestPostgres.sql(url);
    }

    @AfterAll
    static void stop() throws IOException {
        server.close();
        relay.close();
    }

    @Test
    void aFrozenDatabaseGives503AndLosesNothing() {
        String job = client.submit(ENDLESS);
        eventually(() -> client.state(job).equals("RUNNING"));

        relay.setFrozen(true);
        try {
            send(20, "GET", job).forEach(answer -> answer.join().expectProblem(503, "unavailable"));
            assertThat(client.get(READINESS).status()).isEqualTo(503);
        } finally {
            relay.setFrozen(false);
        }

        eventually(
                () -> client.get(READINESS).status() == 200 && client.get(job).status() == 200);
        assertThat(client.state(job)).isEqualTo("RUNNING");
        client.delete(job).expect(204);
    }

    @Test
    void aFullPoolIsBusyAndTakeoversGoOn() throws SQLException {
        String locked = pathOf(client.solve(TWO_MEANS));
        Database database = server.bean(Database.class);
        eventually(() -> database.steadyFor().compareTo(Duration.ofSeconds(2)) > 0);

        try (Connection holder = sql.getDataSource().getConnection();
                Statement lock = holder.createStatement()) {
            holder.setAutoCommit(false);
            lock.execute("select from job for update");
            List<CompletableFuture<Client.Answer>> crowd = send(48, "DELETE", locked);
            eventually(() ->
                    count("pg_stat_activity where wait_event_type = 'Lock' and datname = current_database()") == 8);
            Duration steady = database.steadyFor();
            sql.update("""
                    insert into queue_large (task_name, task_instance, execution_time, picked, last_heartbeat, version)
                    values ('job', 'of-a-dead-worker', 'epoch', true, 'epoch', 1)""");

            client.get(locked).expectProblem(503, "store-busy");
            assertThat(client.get(READINESS).status()).isEqualTo(200);
            assertThat(database.steadyFor()).isGreaterThan(steady);
            eventually(() -> count("queue_large where task_instance = 'of-a-dead-worker' and version = 1") == 0);

            holder.rollback();
            crowd.forEach(answer -> assertThat(answer.join().text()).doesNotContain("unavailable"));
        }
    }

    @Test
    void aMigrationIsNotBoundByTheTimeoutsOfRequests(TestPostgres postgres, @TempDir Path folder)
            throws IOException, SQLException {
        Files.writeString(folder.resolve("R__slow.sql"), """
                select pg_sleep(2.5);
                create table seen as select current_setting('idle_in_transaction_session_timeout') as timeout;""");
        try (var migrated = new Server(TestPostgres.settings(
                        postgres.newDatabase() + "?socketTimeout=2",
                        "spring.flyway.locations=classpath:db/migration,filesystem:" + folder));
                Connection pooled = migrated.bean(HikariDataSource.class).getConnection()) {
            JdbcTemplate pool = migrated.bean(JdbcTemplate.class);

            assertThat(pool.queryForObject("select timeout from seen", String.class))
                    .isEqualTo("0");
            assertThat(pool.queryForObject("show idle_in_transaction_session_timeout", String.class))
                    .isEqualTo("15s");
            assertThat(pooled.getNetworkTimeout()).isEqualTo(2000);
        }
    }

    @Test
    void aMigrationGivesWayToADumpAndTriesAgain(TestPostgres postgres, @TempDir Path folder)
            throws IOException, SQLException {
        String url = postgres.newDatabase();
        JdbcTemplate direct = TestPostgres.sql(url);
        direct.execute("create schema other; create table other.dumped (a int); create sequence other.tries");
        Files.writeString(
                folder.resolve("R__blocked.sql"), "select nextval('other.tries'); alter table other.dumped add b int;");
        try (Connection dump = direct.getDataSource().getConnection();
                Statement statement = dump.createStatement()) {
            dump.setAutoCommit(false);
            statement.execute("lock table other.dumped in access share mode");
            var starting = new FutureTask<>(() -> new Server(
                    TestPostgres.settings(url, "spring.flyway.locations=classpath:db/migration,filesystem:" + folder)));
            new Thread(starting).start();

            await().atMost(Duration.ofMinutes(2))
                    .until(() -> direct.queryForObject("select last_value from other.tries", Long.class) > 1);
            dump.commit();
            assertThat(starting).succeedsWithin(Duration.ofMinutes(2)).satisfies(Server::close);
        }
        assertThat(direct.queryForObject("select count(b) from other.dumped", Long.class))
                .isZero();
    }

    private static List<CompletableFuture<Client.Answer>> send(int count, String method, String path) {
        return Stream.generate(() -> client.send(method, path, BodyPublishers.noBody()))
                .limit(count)
                .toList();
    }

    private static long count(String rows) {
        return sql.queryForObject("select count(*) from " + rows, Long.class);
    }
}
