package dev.locus.jobs;

import dev.locus.admission.MemoryBudget;
import java.time.Clock;

class InMemoryJobRepositoryTest extends JobRepositoryContract {
    @Override
    protected JobRepository newRepository(MemoryBudget memory, Clock clock) {
        return new InMemoryJobRepository(memory, clock);
    }
}
