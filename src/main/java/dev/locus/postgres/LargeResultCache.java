package dev.locus.postgres;

import dev.locus.admission.Held;
import dev.locus.admission.Lease;
import dev.locus.jobs.JobResult;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * The large results that are being asked for, each on the heap once and under a lease. A result stays until it has not
 * been asked for in a while, and its lease until the last answer that holds it is written. Results never change.
 * Thread-safe.
 */
final class LargeResultCache {
    /** A smaller result costs a request about as much as its buffers do. */
    static final long MIN_BYTES = 64 << 10;

    private static final Duration STAY = Duration.ofSeconds(5);

    private record Entry(Held<JobResult> result, Instant lastAsked) {}

    private final Map<String, Entry> byJob = new ConcurrentHashMap<>();
    private final Clock clock;

    LargeResultCache(Clock clock) {
        this.clock = clock;
    }

    /** Those who ask while it loads wait for the same copy. */
    Optional<JobResult> get(String jobId, Supplier<Optional<Held<JobResult>>> load) {
        Entry entry = byJob.compute(
                jobId,
                (id, present) -> (present == null ? load.get() : Optional.of(present.result()))
                        .map(result -> new Entry(result, clock.instant()))
                        .orElse(null));
        return Optional.ofNullable(entry).map(found -> found.result().value());
    }

    /** A hold on the job's result if that is on the heap, which the caller closes. */
    List<Lease> leases(String jobId) {
        var shared = new ArrayList<Lease>();
        byJob.computeIfPresent(jobId, (id, entry) -> {
            shared.add(entry.result().lease().share());
            return entry;
        });
        return shared;
    }

    void releaseIdle() {
        Instant idleSince = clock.instant().minus(STAY);
        byJob.forEach((id, entry) -> {
            if (entry.lastAsked().isBefore(idleSince) && byJob.remove(id, entry)) {
                entry.result().close();
            }
        });
    }
}
