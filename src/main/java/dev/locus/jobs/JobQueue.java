package dev.locus.jobs;

import dev.locus.admission.Held;
import dev.locus.admission.Refusal;
import java.time.Duration;

/** Gets every accepted job to a {@link JobRunner}. Thread-safe. */
public interface JobQueue {
    /**
     * Adds the job to the {@link JobRepository} and to the queue: to both, or to neither.
     *
     * @return the job, or the earlier one with its idempotency key
     * @throws Refusal if the {@link QueueCapacity} or the store is used up
     */
    Job submit(Job job, Held<JobInput> input);

    /** Tells that a job was cancelled or deleted. Running it all the same would do no harm. */
    void withdraw(String id);

    /** Looks whether memory has become free for a job that waits. It is called a few times a second. */
    default void reconsider() {}

    /** How many jobs wait. */
    int depth();

    /** Lets jobs go on for at most the grace period, then stops them. Returns when none runs in this process. */
    void drain(Duration grace) throws InterruptedException;
}
