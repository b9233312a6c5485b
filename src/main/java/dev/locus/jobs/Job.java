package dev.locus.jobs;

import dev.locus.admission.Caller;
import dev.locus.jobs.internal.options.GoalOptions;
import dev.locus.jobs.internal.options.JobOptionTable;
import dev.locus.jobs.internal.options.OptionValues;
import dev.locus.solver.Bound;
import dev.locus.solver.internal.squares.FacilityLocation;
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

    /** A job's records, strings and map entries. */
    static final long RECORD_BYTES = 4096;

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

    /** Whether it is little work, as far as can be told without its input. */
    public boolean isSmall() {
        return new Workload(spec, size, null).isSmall();
    }

    /** Whether it is so little work that it gets one of the places that long jobs cannot take. */
    public boolean isSmall(JobInput input) {
        return new Workload(spec, size, input).isSmall();
    }

    /**
     * The most that it will take beside its dataset, once it is solved. A job whose price calls for very many centres asks
     * for more while it runs.
     */
    public long expectedBytes(JobInput input) {
        return expectedBytes(input, FacilityLocation.presumedFacilities(size.dimensions()));
    }

    /** @param pricedCenters the free centres, where a price decides their count */
    long expectedBytes(JobInput input, long pricedCenters) {
        Algorithm algorithm = Algorithm.of(spec.goal());
        CandidateSites candidates = input.candidates();
        long places =
                candidates == null ? size.rows() : (long) candidates.values().size() + input.centerCount();
        long centers = Math.min(
                places,
                mostCenters(
                        algorithm,
                        GoalOptions.of(spec.goal()),
                        candidates == null ? pricedCenters + input.centerCount() : places));
        boolean onSites = candidates != null || spec.further().get(JobOptionTable.CENTERS_ON_ROWS);
        return RECORD_BYTES
                + input.ownBytes()
                + JobRows.bytes(size.rows(), spec.certify())
                + (spec.certify() ? Bound.mostBlockBytes(size.rows(), size.dimensions(), spec.effort()) : 0)
                + JobResult.bytes(centers, size.dimensions(), algorithm == Algorithm.CHOOSE_K ? centers : 0)
                + Double.BYTES * centers * input.categoryColumns()
                + (onSites ? SiteNames.of(input).mostBytes(centers) : 0);
    }

    private static long mostCenters(Algorithm algorithm, OptionValues goal, long underPrice) {
        return switch (algorithm) {
            case KMEANS, KMEDIAN -> goal.get(JobOptionTable.K);
            case BICRITERIA_KMEANS -> 2 * goal.get(JobOptionTable.K);
            case SOS_FL, FACILITY_LOCATION -> underPrice;
            case CHOOSE_K -> goal.get(JobOptionTable.K_MAX);
        };
    }

    public Job with(JobStatus changed) {
        return new Job(id, owner, spec, size, idempotency, createdAt, changed);
    }
}
