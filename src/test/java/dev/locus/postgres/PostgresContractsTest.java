package dev.locus.postgres;

import dev.locus.admission.MemoryBudget;
import dev.locus.jobs.DatasetRepository;
import dev.locus.jobs.DatasetRepositoryContract;
import dev.locus.jobs.JobRepository;
import dev.locus.jobs.JobRepositoryContract;
import java.time.Clock;
import java.time.Duration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.extension.ExtendWith;

/** The suites that the in-memory repositories pass. */
@ExtendWith(TestPostgres.Shared.class)
class PostgresContractsTest {
    private static TestStore store;

    @BeforeAll
    static void open(TestPostgres postgres) {
        store = new TestStore(postgres.newDatabase());
    }

    @AfterAll
    static void close() {
        store.close();
    }

    @Nested
    class Jobs extends JobRepositoryContract {
        @Override
        protected JobRepository newRepository(MemoryBudget memory, Clock clock) {
            return store.emptied().jobs(memory, clock);
        }
    }

    @Nested
    class Datasets extends DatasetRepositoryContract {
        @Override
        protected DatasetRepository newRepository(MemoryBudget memory, Clock clock, Duration retention) {
            return store.emptied().datasets(memory, clock, retention);
        }
    }
}
