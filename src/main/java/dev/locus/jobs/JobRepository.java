package dev.locus.jobs;

import dev.locus.admission.Caller;
import dev.locus.admission.Held;
import dev.locus.admission.Lease;
import dev.locus.admission.MemoryBudget.Claim;
import dev.locus.admission.Refusal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Stores jobs. Every method is atomic and thread-safe, and treats a job past its {@code expiresAt} as absent.
 *
 * <p>Bulk data comes as a {@link Held}, which the caller closes. A repository that has to load it takes the lease
 * first, and so may throw a {@link Refusal}.
 */
public interface JobRepository {
    /**
     * Stores a new job, unless its owner has one under the same idempotency key.
     *
     * @param input stays the caller's to close
     * @return the job, or the earlier one
     * @throws Refusal if there is no room for it
     */
    Job add(Job job, Held<JobInput> input);

    Optional<Job> find(String id);

    Optional<Job> findByIdempotencyKey(Caller owner, String key);

    /** Newest first, beginning after the position given. */
    List<Job> list(Caller owner, @Nullable JobState state, Job.@Nullable Position after, int limit);

    /** Those of the ids whose jobs are pending or running. */
    Set<String> unfinishedAmong(Set<String> ids);

    /**
     * Replaces a job's status, with no other change between the reading and the writing.
     *
     * @param change is called once
     * @return the job as it is afterwards
     */
    Optional<Job> update(String id, UnaryOperator<JobStatus> change);

    /**
     * Stores a solution together with the status that ends the job, if that attempt is still running.
     *
     * @return the job, or nothing if it was left alone
     */
    Optional<Job> finish(String id, int attempt, UnaryOperator<JobStatus> change, JobResult result, JobRows rows);

    Optional<Held<JobInput>> input(String id);

    /** The input of a job that is about to run, loaded under the claim that was taken for it. */
    default Optional<Held<JobInput>> input(String id, Claim claim) {
        return input(id);
    }

    /** Holds on what this process keeps on the heap for a job, which the caller closes. */
    default List<Lease> leases(String id) {
        return List.of();
    }

    Optional<JobResult> result(String id);

    Optional<Held<JobRows>> rows(String id);

    /** Frees the job and its idempotency key, and tells whether there was one. */
    boolean delete(String id);

    void deleteExpired();
}
