package dev.locus.jobs;

import dev.locus.admission.Caller;
import dev.locus.admission.Held;
import dev.locus.datasets.Dataset;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** Keeps datasets on the heap. */
final class InMemoryDatasetRepository implements DatasetRepository {
    private record Key(Caller owner, String id) {}

    private record Entry(Held<Dataset> dataset, Instant expiresAt) {
        StoredDataset describe(String id) {
            return StoredDataset.of(id, dataset.value(), expiresAt);
        }
    }

    private final Map<Key, Entry> entries = new HashMap<>();
    private final Clock clock;
    private final Duration retention;

    InMemoryDatasetRepository(Clock clock, Duration retention) {
        this.clock = clock;
        this.retention = retention;
    }

    @Override
    public synchronized StoredDataset add(Caller owner, Held<Dataset> dataset) {
        String id = UUID.randomUUID().toString();
        return keep(new Key(owner, id), dataset.share()).describe(id);
    }

    @Override
    public synchronized Optional<StoredDataset> describe(Caller owner, String id) {
        return renew(new Key(owner, id)).map(entry -> entry.describe(id));
    }

    @Override
    public synchronized Optional<Held<Dataset>> load(Caller owner, String id) {
        return renew(new Key(owner, id)).map(entry -> entry.dataset().share());
    }

    @Override
    public synchronized boolean delete(Caller owner, String id) {
        Entry entry = entries.remove(new Key(owner, id));
        if (entry == null) {
            return false;
        }
        entry.dataset().close();
        return isLive(entry);
    }

    @Override
    public synchronized void deleteExpired() {
        entries.entrySet().stream()
                .filter(stored -> !isLive(stored.getValue()))
                .map(Map.Entry::getKey)
                .toList()
                .forEach(key -> delete(key.owner(), key.id()));
    }

    private Optional<Entry> renew(Key key) {
        return Optional.ofNullable(entries.get(key)).filter(this::isLive).map(entry -> keep(key, entry.dataset()));
    }

    private Entry keep(Key key, Held<Dataset> dataset) {
        var entry = new Entry(dataset, clock.instant().plus(retention));
        entries.put(key, entry);
        return entry;
    }

    private boolean isLive(Entry entry) {
        return clock.instant().isBefore(entry.expiresAt());
    }
}
