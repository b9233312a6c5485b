package dev.locus.jobs;

import dev.locus.admission.MemoryBudget;
import java.time.Clock;
import java.time.Duration;

class InMemoryDatasetRepositoryTest extends DatasetRepositoryContract {
    @Override
    protected DatasetRepository newRepository(MemoryBudget memory, Clock clock, Duration retention) {
        return new InMemoryDatasetRepository(clock, retention);
    }
}
