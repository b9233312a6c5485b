package dev.locus.jobs;

import dev.locus.solver.Progress;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * All that changes in a job, with the rules by which it does. A final status never changes.
 *
 * @param attempt how often the job was started; only the latest attempt may report or finish
 * @param lostWorkers how many attempts vanished without a word
 * @param expiresAt set when the job ends
 */
public record JobStatus(
        JobState state,
        int attempt,
        int lostWorkers,
        boolean cancelRequested,
        @Nullable Progress progress,
        @Nullable Instant startedAt,
        @Nullable Instant finishedAt,
        @Nullable Instant expiresAt,
        @Nullable Failure failure) {

    public static final JobStatus PENDING = new JobStatus(JobState.PENDING, 0, 0, false, null, null, null, null, null);

    /** A job that has outlived this many workers is probably what kills them. */
    static final int MAX_LOST_WORKERS = 3;

    static final Progress BEGINNING = new Progress(Progress.Phase.START, 0, null, null);

    public boolean isRunning(int byAttempt) {
        return state == JobState.RUNNING && attempt == byAttempt;
    }

    public boolean isExpired(Instant now) {
        return expiresAt != null && !now.isBefore(expiresAt);
    }

    /** Begins the next attempt. A job that is still marked as running has lost its worker. */
    JobStatus start(Instant now, Duration retention) {
        if (state.isFinal()) {
            return this;
        }
        if (cancelRequested) {
            return end(JobState.CANCELLED, null, now, retention);
        }
        int lost = lostWorkers + (state == JobState.RUNNING ? 1 : 0);
        if (lost >= MAX_LOST_WORKERS) {
            var why = new Failure(
                    Failure.Kind.WORKER_LOST,
                    "The job was given up after " + lost
                            + " attempts, because each time its server died. Submit a smaller job, or have the operator check the servers' memory.");
            return end(JobState.FAILED, why, now, retention);
        }
        return new JobStatus(JobState.RUNNING, attempt + 1, lost, false, BEGINNING, now, null, null, null);
    }

    JobStatus report(int byAttempt, Progress latest) {
        return isRunning(byAttempt)
                ? new JobStatus(state, attempt, lostWorkers, cancelRequested, latest, startedAt, null, null, null)
                : this;
    }

    /** Hands the job back, for another worker to start. */
    JobStatus release(int byAttempt) {
        return isRunning(byAttempt)
                ? new JobStatus(JobState.PENDING, attempt, lostWorkers, cancelRequested, null, null, null, null, null)
                : this;
    }

    /** Ends a job that waits, and asks one that runs to stop. */
    JobStatus cancel(Instant now, Duration retention) {
        return state == JobState.RUNNING
                ? new JobStatus(state, attempt, lostWorkers, true, progress, startedAt, null, null, null)
                : end(JobState.CANCELLED, null, now, retention);
    }

    JobStatus end(JobState outcome, @Nullable Failure why, Instant now, Duration retention) {
        return state.isFinal()
                ? this
                : new JobStatus(
                        outcome,
                        attempt,
                        lostWorkers,
                        cancelRequested,
                        progress,
                        startedAt,
                        now,
                        now.plus(retention),
                        why);
    }
}
