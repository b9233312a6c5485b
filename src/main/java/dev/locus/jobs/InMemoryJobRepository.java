package dev.locus.jobs;

import dev.locus.admission.Caller;
import dev.locus.admission.Held;
import dev.locus.admission.Lease;
import dev.locus.admission.MemoryBudget;
import java.time.Clock;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Keeps jobs on the heap. Room for a job's solution is leased when the job is accepted. */
final class InMemoryJobRepository implements JobRepository {
    private final Map<String, Entry> byId = new HashMap<>();
    private final Map<OwnedKey, String> idByKey = new HashMap<>();
    private final NavigableMap<Job.Position, Entry> byPosition = new TreeMap<>(Job.Position.NEWEST_FIRST);
    private final MemoryBudget memory;
    private final Clock clock;

    InMemoryJobRepository(MemoryBudget memory, Clock clock) {
        this.memory = memory;
        this.clock = clock;
    }

    @Override
    public synchronized Job add(Job job, Held<JobInput> input) {
        Optional<OwnedKey> key = OwnedKey.of(job);
        Optional<Job> earlier = key.flatMap(owned -> findByIdempotencyKey(owned.owner(), owned.key()));
        if (earlier.isPresent()) {
            return earlier.get();
        }
        Lease lease = memory.lease(job.owner(), job.expectedBytes(input.value()));
        var entry = new Entry(job, input.share(), lease);
        byId.put(job.id(), entry);
        byPosition.put(job.position(), entry);
        key.ifPresent(owned -> idByKey.put(owned, job.id()));
        return job;
    }

    @Override
    public synchronized Optional<Job> find(String id) {
        return live(id).map(entry -> entry.job);
    }

    @Override
    public synchronized Optional<Job> findByIdempotencyKey(Caller owner, String key) {
        return Optional.ofNullable(idByKey.get(new OwnedKey(owner, key))).flatMap(this::find);
    }

    @Override
    public synchronized List<Job> list(
            Caller owner, @Nullable JobState state, Job.@Nullable Position after, int limit) {
        Instant now = clock.instant();
        return (after == null ? byPosition : byPosition.tailMap(after, false))
                .values().stream()
                        .map(entry -> entry.job)
                        .filter(job ->
                                job.owner().equals(owner) && !job.status().isExpired(now))
                        .filter(job -> state == null || job.state() == state)
                        .limit(limit)
                        .toList();
    }

    @Override
    public synchronized Set<String> unfinishedAmong(Set<String> ids) {
        return ids.stream()
                .filter(id -> find(id).filter(job -> !job.state().isFinal()).isPresent())
                .collect(Collectors.toSet());
    }

    @Override
    public synchronized Optional<Job> update(String id, UnaryOperator<JobStatus> change) {
        return live(id).map(entry -> entry.apply(change));
    }

    @Override
    public synchronized Optional<Job> finish(
            String id, int attempt, UnaryOperator<JobStatus> change, JobResult result, JobRows rows) {
        return live(id).filter(entry -> entry.job.status().isRunning(attempt)).map(entry -> {
            entry.result = result;
            entry.rows = rows;
            entry.lease.settle(Job.RECORD_BYTES + entry.input.value().ownBytes() + result.bytes() + rows.bytes());
            return entry.apply(change);
        });
    }

    @Override
    public synchronized Optional<Held<JobInput>> input(String id) {
        return live(id).map(entry -> entry.input.share());
    }

    @Override
    public synchronized List<Lease> leases(String id) {
        return live(id).map(entry -> List.of(entry.input.lease().share(), entry.lease.share()))
                .orElse(List.of());
    }

    @Override
    public synchronized Optional<JobResult> result(String id) {
        return live(id).map(entry -> entry.result);
    }

    @Override
    public synchronized Optional<Held<JobRows>> rows(String id) {
        return live(id).flatMap(
                        entry -> Optional.ofNullable(entry.rows).map(rows -> new Held<>(rows, entry.lease.share())));
    }

    @Override
    public synchronized boolean delete(String id) {
        Optional<Entry> entry = live(id);
        entry.ifPresent(this::remove);
        return entry.isPresent();
    }

    @Override
    public synchronized void deleteExpired() {
        Instant now = clock.instant();
        byId.values().stream()
                .filter(entry -> entry.job.status().isExpired(now))
                .toList()
                .forEach(this::remove);
    }

    private Optional<Entry> live(String id) {
        return Optional.ofNullable(byId.get(id))
                .filter(entry -> !entry.job.status().isExpired(clock.instant()));
    }

    private void remove(Entry entry) {
        byId.remove(entry.job.id());
        byPosition.remove(entry.job.position());
        OwnedKey.of(entry.job).ifPresent(key -> idByKey.remove(key, entry.job.id()));
        entry.input.close();
        entry.lease.close();
    }

    private record OwnedKey(Caller owner, String key) {
        static Optional<OwnedKey> of(Job job) {
            return Optional.ofNullable(job.idempotency()).map(sent -> new OwnedKey(job.owner(), sent.key()));
        }
    }

    private static final class Entry {
        final Held<JobInput> input;
        final Lease lease;
        Job job;

        @Nullable
        JobResult result;

        @Nullable
        JobRows rows;

        Entry(Job job, Held<JobInput> input, Lease lease) {
            this.job = job;
            this.input = input;
            this.lease = lease;
        }

        Job apply(UnaryOperator<JobStatus> change) {
            job = job.with(change.apply(job.status()));
            return job;
        }
    }
}
