package dev.locus.postgres;

import static org.awaitility.Awaitility.await;

import com.zaxxer.hikari.HikariDataSource;
import dev.locus.harness.Tools;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.util.FileSystemUtils;
import org.testcontainers.containers.GenericContainer;

/** A real PostgreSQL on loopback: a container where there is Docker, else binaries from Maven. */
public abstract class TestPostgres implements AutoCloseable {
    static final String USER = "postgres";
    static final String PASSWORD = UUID.randomUUID().toString();

    /** It stays the same across a restart. */
    final int port = Tools.freePort();

    private final AtomicInteger databases = new AtomicInteger();

    abstract void start();

    /** Breaks every connection, and keeps the data. */
    abstract void stop();

    @Override
    public abstract void close();

    /** The URL of an empty database. */
    public String newDatabase() {
        String name = "locus" + databases.incrementAndGet();
        sql(url("postgres")).execute("create database " + name);
        return url(name);
    }

    static JdbcTemplate sql(String url) {
        return new JdbcTemplate(new DriverManagerDataSource(url, USER, PASSWORD));
    }

    static HikariDataSource pool(String url) {
        var pool = new HikariDataSource();
        pool.setJdbcUrl(url);
        pool.setUsername(USER);
        pool.setPassword(PASSWORD);
        pool.setMinimumIdle(0);
        return pool;
    }

    /** What a server needs to use that database, and then the others. */
    public static String[] settings(String url, String... others) {
        Stream<String> own = Stream.of(
                "spring.profiles.active=postgres",
                "spring.datasource.url=" + url,
                "spring.datasource.username=" + USER,
                "spring.datasource.password=" + PASSWORD);
        return Stream.concat(own, Stream.of(others)).toArray(String[]::new);
    }

    String url(String database) {
        return "jdbc:postgresql://127.0.0.1:" + port + "/" + database;
    }

    /** Gives every test that takes a {@link TestPostgres} the same one. */
    public static final class Shared implements ParameterResolver {
        @Override
        public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
            return parameter.getParameter().getType() == TestPostgres.class;
        }

        @Override
        public TestPostgres resolveParameter(ParameterContext parameter, ExtensionContext context) {
            return context.getRoot()
                    .getStore(ExtensionContext.Namespace.GLOBAL)
                    .computeIfAbsent(TestPostgres.class, type -> started(), TestPostgres.class);
        }

        private static TestPostgres started() {
            TestPostgres postgres = Tools.hasDocker() ? new InContainer() : new Embedded();
            postgres.start();
            return postgres;
        }
    }

    private static final class InContainer extends TestPostgres {
        private final GenericContainer<?> container = new GenericContainer<>("postgres:17");

        @Override
        void start() {
            if (container.getContainerId() == null) {
                container.setPortBindings(List.of("127.0.0.1:" + port + ":5432"));
                container.withEnv("POSTGRES_PASSWORD", PASSWORD).start();
            } else {
                container
                        .getDockerClient()
                        .startContainerCmd(container.getContainerId())
                        .exec();
            }
            await().atMost(Duration.ofMinutes(1))
                    .ignoreExceptions()
                    .untilAsserted(() -> DriverManager.getConnection(url("postgres"), USER, PASSWORD)
                            .close());
        }

        @Override
        void stop() {
            container
                    .getDockerClient()
                    .stopContainerCmd(container.getContainerId())
                    .exec();
        }

        @Override
        public void close() {
            container.stop();
        }
    }

    private static final class Embedded extends TestPostgres {
        private Path data;
        private EmbeddedPostgres server;

        @Override
        void start() {
            try {
                if (data == null) {
                    data = Files.createTempDirectory("locus-postgres");
                }
                server = EmbeddedPostgres.builder()
                        .setPort(port)
                        .setDataDirectory(data)
                        .setCleanDataDirectory(false)
                        // Off by default here, which would let a restart lose what was accepted.
                        .setServerConfig("synchronous_commit", "on")
                        .setPGStartupWait(Duration.ofMinutes(1))
                        .start();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        void stop() {
            try {
                server.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        public void close() {
            stop();
            FileSystemUtils.deleteRecursively(data.toFile());
        }
    }
}
