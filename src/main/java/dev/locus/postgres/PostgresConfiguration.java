package dev.locus.postgres;

import com.zaxxer.hikari.HikariDataSource;
import dev.locus.admission.LimitProperties;
import dev.locus.admission.MemoryBudget;
import dev.locus.jobs.DatasetRepository;
import dev.locus.jobs.JobProperties;
import dev.locus.jobs.JobRunner;
import dev.locus.jobs.QueueCapacity;
import dev.locus.solver.Solver;
import java.time.Clock;
import java.time.Duration;
import java.util.function.BiFunction;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Profile;
import org.springframework.util.Assert;

@Configuration(proxyBeanMethods = false)
@Profile(PostgresConfiguration.PROFILE)
@EnableConfigurationProperties(PostgresProperties.class)
class PostgresConfiguration {
    static final String PROFILE = "postgres";

    @Bean
    Migrations migrations(HikariDataSource pool) {
        return new Migrations(pool);
    }

    @Bean
    @DependsOnDatabaseInitialization
    DatabaseWatch databaseWatch(HikariDataSource pool) {
        return new DatabaseWatch(pool);
    }

    /** In place of Spring's, which borrows a connection: it would hang with a frozen database, and fail with a busy one. */
    @Bean
    HealthIndicator dbHealthIndicator(DatabaseWatch watch) {
        return () -> (watch.answersNow() ? Health.up() : Health.down()).build();
    }

    @Bean
    Database database(HikariDataSource pool, DatabaseWatch watch) {
        return new Database(watch.connections(), pool.getMaximumPoolSize(), watch);
    }

    @Bean
    StoreCapacity storeCapacity(Database database, PostgresProperties properties, LimitProperties limits) {
        return new StoreCapacity(database, properties.maxStored().toBytes(), limits.shares());
    }

    @Bean
    ContentStore contents(Database database, StoreCapacity capacity) {
        return new ContentStore(database, capacity);
    }

    @Bean
    DatasetRepository datasetRepository(
            Database database, ContentStore contents, MemoryBudget memory, Clock clock, JobProperties jobs) {
        return new PostgresDatasetRepository(
                database, contents, new LeasingLoader(database, memory), clock, jobs.retention());
    }

    @Bean
    PostgresJobRepository jobRepository(Database database, ContentStore contents, MemoryBudget memory, Clock clock) {
        return new PostgresJobRepository(database, contents, new LeasingLoader(database, memory), clock);
    }

    @Bean
    PostgresJobQueue jobQueue(
            DatabaseWatch watch,
            Database database,
            PostgresJobRepository repository,
            JobRunner runner,
            MemoryBudget memory,
            QueueCapacity capacity,
            StoreCapacity store,
            JobProperties jobs,
            PostgresProperties properties,
            Clock clock,
            Solver solver) {
        Assert.isTrue(
                capacity.jobs() > 0,
                "locus.jobs.queue-capacity must be positive under the profile postgres, where every job is queued");
        var picked = new PickedJobRunner(repository, runner, clock, jobs.maxRunTime());
        int threads = jobs.maxRunning(solver.threads());
        Duration timeout = properties.workerTimeout();
        BiFunction<String, Boolean, QueueTable> queue = (table, small) -> new QueueTable(
                table,
                watch.connections(),
                database,
                picked,
                new JobsAwaitingMemory(database, memory, small),
                threads,
                timeout);
        return new PostgresJobQueue(
                database,
                repository,
                runner,
                capacity,
                store,
                queue.apply("queue_small_upto_4", true),
                queue.apply("queue_large_upto_4", false));
    }
}
