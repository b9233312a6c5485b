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
import org.springframework.boot.context.properties.EnableConfigurationProperties;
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
    @DependsOnDatabaseInitialization
    Database database(HikariDataSource pool) {
        return new Database(pool, pool.getMaximumPoolSize());
    }

    @Bean
    Contents contents(Database database, PostgresProperties properties, LimitProperties limits) {
        return new Contents(
                database, new StoreCapacity(database, properties.maxStored().toBytes(), limits.shares()));
    }

    @Bean
    DatasetRepository datasetRepository(
            Database database, Contents contents, MemoryBudget memory, Clock clock, JobProperties jobs) {
        return new PostgresDatasetRepository(database, contents, new Loader(database, memory), clock, jobs.retention());
    }

    @Bean
    PostgresJobRepository jobRepository(Database database, Contents contents, MemoryBudget memory, Clock clock) {
        return new PostgresJobRepository(database, contents, new Loader(database, memory), clock);
    }

    @Bean
    PostgresJobQueue jobQueue(
            HikariDataSource pool,
            Database database,
            PostgresJobRepository repository,
            JobRunner runner,
            MemoryBudget memory,
            QueueCapacity capacity,
            JobProperties jobs,
            PostgresProperties properties,
            Solver solver) {
        Assert.isTrue(
                capacity.jobs() > 0,
                "locus.jobs.queue-capacity must be positive under the profile postgres, where every job is queued");
        var worker = new Worker(repository, runner, memory);
        int threads = jobs.maxRunning(solver.threads());
        Duration timeout = properties.workerTimeout();
        return new PostgresJobQueue(
                database,
                repository,
                runner,
                capacity,
                new Lane("queue_small", pool, database, worker, threads, timeout),
                new Lane("queue_large", pool, database, worker, threads, timeout));
    }
}
