package dev.locus.postgres;

import dev.locus.admission.MemoryBudget.Claim;
import dev.locus.admission.Refusal;
import dev.locus.jobs.Failure;
import dev.locus.jobs.Job;
import dev.locus.jobs.JobRunner;
import dev.locus.jobs.JobState;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Semaphore;

/** Runs a job that this replica has picked, if it can do so now. Thread-safe. */
final class PickedJobRunner {
    /** What is to become of the job's entry in the queue. */
    enum Outcome {
        /** The job has ended, or is gone. */
        OVER,
        /** It is still to be run, by whichever replica comes first. */
        UNFINISHED,
        /** It fits here once other work has ended. */
        NO_ROOM_YET,
        /** Only a replica with more memory can run it. */
        TOO_LARGE_HERE,
        /** Only a replica of a later release knows all that it asks for. */
        UNKNOWN_HERE
    }

    private final PostgresJobRepository repository;
    private final JobRunner runner;
    private final Clock clock;
    private final Duration patience;

    /** Jobs that lost two workers run one at a time, so that the one to blame does not take the others with it. */
    private final Semaphore suspects = new Semaphore(1);

    /** @param patience for how long after its acceptance a job may wait for a replica with more memory */
    PickedJobRunner(PostgresJobRepository repository, JobRunner runner, Clock clock, Duration patience) {
        this.repository = repository;
        this.runner = runner;
        this.clock = clock;
        this.patience = patience;
    }

    Outcome run(String id, JobsAwaitingMemory waiting) {
        Job job = unfinished(id).orElse(null);
        if (job == null) {
            return Outcome.OVER;
        }
        if (repository.needsLaterRelease(id)) {
            return Outcome.UNKNOWN_HERE;
        }
        int lostWorkers = job.status().lostWorkers() + (job.state() == JobState.RUNNING ? 1 : 0);
        if (lostWorkers < 2) {
            return admit(job, waiting);
        }
        if (!suspects.tryAcquire()) {
            return Outcome.UNFINISHED;
        }
        try {
            return admit(job, waiting);
        } finally {
            suspects.release();
        }
    }

    void giveUp(String id) {
        runner.giveUp(
                id,
                new Failure(
                        Failure.Kind.INTERNAL,
                        "The job could not be loaded from the database. The server's log has the details."));
    }

    private Outcome admit(Job job, JobsAwaitingMemory waiting) {
        Optional<Claim> memory;
        try {
            memory = waiting.take(job);
        } catch (Refusal tooLarge) {
            return leaveToLargerReplica(job, tooLarge);
        }
        if (memory.isEmpty()) {
            return Outcome.NO_ROOM_YET;
        }
        runner.run(job.id(), memory.get());
        if (memory.get().wantedScratch() > 0) {
            repository.raiseWorkingBytes(job.id(), memory.get().wantedScratch());
        }
        // The store has the last word: a run also returns when another worker has taken the job over.
        return unfinished(job.id()).isPresent() ? Outcome.UNFINISHED : Outcome.OVER;
    }

    private Outcome leaveToLargerReplica(Job job, Refusal tooLarge) {
        if (clock.instant().isBefore(job.createdAt().plus(patience))) {
            return Outcome.TOO_LARGE_HERE;
        }
        String detail = "No server with enough memory took the job. " + tooLarge.getMessage();
        runner.giveUp(job.id(), new Failure(Failure.Kind.INTERNAL, detail));
        return Outcome.OVER;
    }

    private Optional<Job> unfinished(String id) {
        return repository.find(id).filter(job -> !job.state().isFinal());
    }
}
