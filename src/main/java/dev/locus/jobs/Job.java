package dev.locus.jobs;

import dev.locus.admission.Caller;
import java.time.Instant;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** The small record of a job, which is all that a poll loads. Only {@code status} ever changes. */
public record Job(
        String id,
        Caller owner,
        JobSpec spec,
        Size size,
        @Nullable Idempotency idempotency,
        Instant createdAt,
        JobStatus status) {

    /**
     * What is known of the input without loading it.
     *
     * @param inputBytes the heap of the {@link JobInput}
     * @param workingBytes the heap that solving takes beside it
     */
    public record Size(int rows, int dimensions, long inputBytes, long workingBytes) {}

    /**
     * What makes a retry of the request recognisable.
     *
     * @param key the caller's own: printable ASCII, at most 255 characters
     * @param fingerprint a digest of the payload, 64 characters
     */
    public record Idempotency(String key, String fingerprint) {}

    /** A job's place in a list. */
    public record Position(Instant createdAt, String id) {
        public static final Comparator<Position> NEWEST_FIRST = Comparator.comparing(Position::createdAt)
                .thenComparing(Position::id)
                .reversed();
    }

    public JobState state() {
        return status.state();
    }

    public Position position() {
        return new Position(createdAt, id);
    }

    public Job with(JobStatus changed) {
        return new Job(id, owner, spec, size, idempotency, createdAt, changed);
    }
}
