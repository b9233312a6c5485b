package dev.locus.postgres;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.springframework.boot.flyway.autoconfigure.FlywayConfigurationCustomizer;
import org.springframework.boot.flyway.autoconfigure.FlywayMigrationStrategy;
import org.springframework.jdbc.datasource.DelegatingDataSource;
import org.springframework.jdbc.support.JdbcUtils;

/** Runs Flyway on the pool's connections, but without their timeouts: a migration takes as long as the data is large. */
final class Migrations implements FlywayConfigurationCustomizer, FlywayMigrationStrategy {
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
        flyway.migrate();
        if (pool.isRunning()) {
            // Requests must not get the sessions that were changed.
            pool.getHikariPoolMXBean().softEvictConnections();
        }
    }

    private static Connection withoutTimeouts(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            // Flyway's lock can be a transaction that idles while another connection migrates.
            statement.execute("set idle_in_transaction_session_timeout = 0");
            connection.setNetworkTimeout(Runnable::run, 0);
            return connection;
        } catch (SQLException fault) {
            JdbcUtils.closeConnection(connection);
            throw fault;
        }
    }
}
