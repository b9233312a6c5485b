package dev.locus.postgres;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.flyway.autoconfigure.FlywayConfigurationCustomizer;
import org.springframework.boot.flyway.autoconfigure.FlywayMigrationStrategy;
import org.springframework.jdbc.datasource.DelegatingDataSource;
import org.springframework.jdbc.support.JdbcUtils;

/** Runs Flyway on the pool's connections, but without their timeouts: a migration takes as long as the data is large. */
final class Migrations implements FlywayConfigurationCustomizer, FlywayMigrationStrategy {
    private static final Logger LOG = LoggerFactory.getLogger(Migrations.class);
    private static final String LOCK_NOT_AVAILABLE = "55P03";
    private static final Duration LOCK_WAIT = Duration.ofSeconds(1);
    private static final Duration PAUSE = Duration.ofSeconds(4);

    private final HikariDataSource pool;

    Migrations(HikariDataSource pool) {
        this.pool = pool;
    }

    @Override
    public void customize(FluentConfiguration flyway) {
        // With spring.flyway.url or .user, Flyway has connections of its own.
        if (pool.equals(flyway.getDataSource())) {
            flyway.dataSource(new DelegatingDataSource(pool) {
                @Override
                public Connection getConnection() throws SQLException {
                    return withoutTimeouts(pool.getConnection());
                }
            });
        }
    }

    @Override
    public void migrate(Flyway flyway) {
        while (!tryToMigrate(flyway)) {
            LOG.warn("The migration is waiting for tables that are in use, perhaps by a dump. It will try again.");
            LockSupport.parkNanos(PAUSE.toNanos());
        }
        if (pool.isRunning()) {
            // Requests must not get the sessions that were changed.
            pool.getHikariPoolMXBean().softEvictConnections();
        }
    }

    /** False if it gave up on a lock. While it waits for one, every running replica's requests wait behind it. */
    private static boolean tryToMigrate(Flyway flyway) {
        try {
            flyway.migrate();
            return true;
        } catch (FlywayException failure) {
            for (Throwable cause = failure;
                    cause != null && !Thread.currentThread().isInterrupted();
                    cause = cause.getCause()) {
                if (cause instanceof SQLException refusal && LOCK_NOT_AVAILABLE.equals(refusal.getSQLState())) {
                    return false;
                }
            }
            throw failure;
        }
    }

    private static Connection withoutTimeouts(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            // Flyway's lock can be a transaction that idles while another connection migrates.
            statement.execute("set idle_in_transaction_session_timeout = 0");
            statement.execute("set lock_timeout = " + LOCK_WAIT.toMillis());
            connection.setNetworkTimeout(Runnable::run, 0);
            return connection;
        } catch (SQLException fault) {
            JdbcUtils.closeConnection(connection);
            throw fault;
        }
    }
}
