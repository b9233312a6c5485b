package dev.locus.postgres;

import com.zaxxer.hikari.HikariDataSource;
import dev.locus.admission.MemoryBudget;
import dev.locus.admission.Shares;
import java.time.Clock;
import java.time.Duration;
import org.flywaydb.core.Flyway;
import org.springframework.jdbc.core.JdbcTemplate;

/** The repositories on a migrated database, without Spring's container. */
final class TestStore implements AutoCloseable {
    private final HikariDataSource pool;
    private final Database database;
    private ContentStore contents;

    TestStore(String url) {
        pool = TestPostgres.pool(url);
        Flyway.configure().dataSource(pool).load().migrate();
        database = new Database(pool, 10);
        limit(Long.MAX_VALUE / 2, 1);
    }

    /** For the repositories that are made from now on. */
    void limit(long bytes, double share) {
        contents = new ContentStore(database, new StoreCapacity(database, bytes, new Shares(share)));
    }

    TestStore emptied() {
        sql().execute("delete from job; delete from dataset; delete from content");
        return this;
    }

    PostgresJobRepository jobs(MemoryBudget memory, Clock clock) {
        return new PostgresJobRepository(database, contents, new LeasingLoader(database, memory), clock);
    }

    PostgresDatasetRepository datasets(MemoryBudget memory, Clock clock, Duration retention) {
        return new PostgresDatasetRepository(database, contents, new LeasingLoader(database, memory), clock, retention);
    }

    JdbcTemplate sql() {
        return new JdbcTemplate(pool);
    }

    long count(String table) {
        return sql().queryForObject("select count(*) from " + table, Long.class);
    }

    @Override
    public void close() {
        pool.close();
    }
}
