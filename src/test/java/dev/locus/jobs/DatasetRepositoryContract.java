package dev.locus.jobs;

import static dev.locus.jobs.Samples.ANN;
import static dev.locus.jobs.Samples.BOB;
import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.admission.Held;
import dev.locus.admission.MemoryBudget;
import dev.locus.admission.Shares;
import java.time.Clock;
import java.time.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What every {@link DatasetRepository} does. */
public abstract class DatasetRepositoryContract {
    private static final Duration RETENTION = Duration.ofHours(1);

    private final ManualClock clock = new ManualClock();
    private final MemoryBudget memory = new MemoryBudget(64 << 20, new Shares(1));
    private DatasetRepository repository;
    private StoredDataset stored;

    /** An empty repository. */
    protected abstract DatasetRepository newRepository(MemoryBudget memory, Clock clock, Duration retention);

    @BeforeEach
    protected void storeADataset() {
        repository = newRepository(memory, clock, RETENTION);
        try (var dataset = new Held<>(
                Samples.dataset(), memory.lease(ANN, Samples.dataset().bytes()))) {
            stored = repository.add(ANN, dataset);
        }
    }

    @Test
    void keepsEveryPartOfADataset() {
        assertThat(stored)
                .isEqualTo(StoredDataset.of(
                        stored.id(), Samples.dataset(), clock.instant().plus(RETENTION)));
        assertThat(repository.describe(ANN, stored.id())).contains(stored);
        try (var dataset = repository.load(ANN, stored.id()).orElseThrow()) {
            assertThat(dataset.value()).usingRecursiveComparison().isEqualTo(Samples.dataset());
        }
    }

    @Test
    void existsForItsOwnerAlone() {
        assertThat(repository.describe(BOB, stored.id())).isEmpty();
        assertThat(repository.load(BOB, stored.id())).isEmpty();
        assertThat(repository.delete(BOB, stored.id())).isFalse();
        assertThat(repository.describe(ANN, "nobody's")).isEmpty();
        assertThat(repository.describe(ANN, stored.id())).isPresent();
    }

    @Test
    void expiresOnlyWhenIdle() {
        Duration nearly = RETENTION.minusMillis(1);
        clock.advance(nearly);
        repository.load(ANN, stored.id()).orElseThrow().close();
        clock.advance(nearly);
        repository.deleteExpired();
        assertThat(repository.describe(ANN, stored.id()).map(StoredDataset::expiresAt))
                .contains(clock.instant().plus(RETENTION));

        clock.advance(RETENTION);
        assertThat(repository.describe(ANN, stored.id())).isEmpty();
        assertThat(repository.load(ANN, stored.id())).isEmpty();
        repository.deleteExpired();
        assertThat(memory.held()).isZero();
    }

    @Test
    void dataInUseStaysCountedAfterADeletion() {
        try (var dataset = repository.load(ANN, stored.id()).orElseThrow()) {
            assertThat(repository.delete(ANN, stored.id())).isTrue();
            assertThat(memory.held()).isGreaterThanOrEqualTo(dataset.value().bytes());
        }

        assertThat(repository.delete(ANN, stored.id())).isFalse();
        assertThat(memory.held()).isZero();
    }
}
