package dev.locus.datasets;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;

/** Keeps datasets on the heap of this process. */
public final class InMemoryDatasetRepository implements DatasetRepository {
    private record Key(String owner, String id) {}

    private record Entry(Dataset dataset, Runnable released, Instant expiresAt) {
        boolean isLive(Instant now) {
            return now.isBefore(expiresAt);
        }
    }

    private final ConcurrentMap<Key, Entry> entries = new ConcurrentHashMap<>();
    private final Clock clock;
    private final Duration retention;

    public InMemoryDatasetRepository(Clock clock, Duration retention) {
        this.clock = clock;
        this.retention = retention;
    }

    @Override
    public StoredDataset save(String owner, Dataset dataset, Runnable released) {
        String id = UUID.randomUUID().toString();
        var stored = StoredDataset.of(id, dataset, clock.instant().plus(retention));
        entries.put(new Key(owner, id), new Entry(dataset, released, stored.expiresAt()));
        return stored;
    }

    @Override
    public Optional<StoredDataset> describe(String owner, String id) {
        return renew(new Key(owner, id)).map(entry -> StoredDataset.of(id, entry.dataset(), entry.expiresAt()));
    }

    @Override
    public Optional<Dataset> load(String owner, String id) {
        return renew(new Key(owner, id)).map(Entry::dataset);
    }

    @Override
    public boolean delete(String owner, String id) {
        Entry entry = entries.remove(new Key(owner, id));
        if (entry == null) {
            return false;
        }
        entry.released().run();
        return entry.isLive(clock.instant());
    }

    @Override
    public void deleteExpired() {
        Instant now = clock.instant();
        entries.forEach((key, entry) -> {
            if (!entry.isLive(now) && entries.remove(key, entry)) {
                entry.released().run();
            }
        });
    }

    private Optional<Entry> renew(Key key) {
        Instant now = clock.instant();
        Entry renewed = entries.computeIfPresent(
                key,
                (same, entry) ->
                        entry.isLive(now) ? new Entry(entry.dataset(), entry.released(), now.plus(retention)) : entry);
        return Optional.ofNullable(renewed).filter(entry -> entry.isLive(now));
    }
}
