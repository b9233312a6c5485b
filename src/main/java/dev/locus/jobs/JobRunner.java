package dev.locus.jobs;

import dev.locus.admission.Held;
import dev.locus.admission.MemoryBudget.Claim;
import dev.locus.admission.Refusal;
import dev.locus.datasets.Dataset;
import dev.locus.geometry.Points;
import dev.locus.solver.Clustering;
import dev.locus.solver.InfeasibleException;
import dev.locus.solver.Monitor;
import dev.locus.solver.Progress;
import dev.locus.solver.Settings;
import dev.locus.solver.Solver;
import dev.locus.solver.StopReason;
import dev.locus.solver.UnusableInputException;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.springframework.boot.info.BuildProperties;
import org.springframework.stereotype.Component;

/** Takes stored jobs through their life in this process, whichever queue and store they came from. Thread-safe. */
@Component
public final class JobRunner {
    private static final Logger LOG = LoggerFactory.getLogger(JobRunner.class);
    private static final Duration STORE_RETRY = Duration.ofSeconds(1);

    private interface Solving {
        Clustering solve(Points points, List<String> columns, Settings settings, Monitor monitor);
    }

    private final Set<AttemptMonitor> attempts = ConcurrentHashMap.newKeySet();
    private final JobRepository repository;
    private final Solver solver;
    private final JobWaiters waiters;
    private final JobTelemetry events;
    private final Clock clock;
    private final Duration retention;
    private final JobResult.Provenance provenance;
    private volatile boolean abandoning;

    JobRunner(
            JobRepository repository,
            Solver solver,
            JobWaiters waiters,
            JobTelemetry events,
            Clock clock,
            JobProperties properties,
            Optional<BuildProperties> build) {
        this.repository = repository;
        this.solver = solver;
        this.waiters = waiters;
        this.events = events;
        this.clock = clock;
        this.retention = properties.retention();
        this.provenance = new JobResult.Provenance(
                build.map(BuildProperties::getVersion).orElse("development"),
                Runtime.version().toString(),
                solver.kernel(),
                solver.threads());
    }

    /**
     * Runs a job on the calling thread. One that is marked as running is taken over from its worker, which from then
     * on can change nothing. Its input is checked again, because a release with other checks may have accepted it.
     *
     * @param scratch a claim of the job's working bytes that has been taken; it is closed here
     * @return false if the job has to be run again: it was abandoned, or needs its {@link Claim#wantedScratch}
     * @throws Refusal if there is no room to load the input; nothing has changed then
     * @throws StoreUnavailableException if the job could not be started
     */
    public boolean run(String id, Claim scratch) {
        return run(id, scratch, solver::solve);
    }

    /** As {@link #run}, for a job whose input this process checked when it accepted it. */
    boolean runChecked(String id, Claim scratch) {
        return run(id, scratch, solver::solveChecked);
    }

    private boolean run(String id, Claim scratch, Solving solving) {
        MDC.put(JobTelemetry.JOB_ID, id);
        try (scratch;
                Held<JobInput> input = repository.input(id, scratch).orElse(null)) {
            if (input == null || abandoning) {
                return input == null;
            }
            Optional<Job> started = change(id, status -> status.start(clock.instant(), retention))
                    .filter(job -> job.state() == JobState.RUNNING);
            return started.isEmpty() || attempt(started.get(), input.value(), scratch, solving);
        } finally {
            MDC.remove(JobTelemetry.JOB_ID);
        }
    }

    /** Makes every {@link #run}, now and later, hand its job back as pending and return within moments. */
    public void abandonAll() {
        abandoning = true;
        attempts.forEach(AttemptMonitor::stop);
    }

    /** Fails a job that cannot be run at all, unless it has ended. */
    public void giveUp(String id, Failure why) {
        change(id, status -> end(status, JobState.FAILED, why));
    }

    /** How many jobs run in this process. */
    public int running() {
        return attempts.size();
    }

    /** Ends a pending job, or has a running one end with its best solution so far. */
    Optional<Job> cancel(String id) {
        Optional<Job> job = change(id, status -> status.cancel(clock.instant(), retention));
        stop(id);
        return job;
    }

    /** Ends a job at once, without a solution. */
    void discard(String id) {
        change(id, status -> end(status, JobState.CANCELLED, null));
        stop(id);
    }

    /** Stores the progress of the jobs that run here, and stops those that were ended from elsewhere. */
    void synchronize() {
        for (AttemptMonitor attempt : attempts) {
            boolean wanted = repository
                    .update(attempt.jobId(), status -> status.report(attempt.number(), attempt.progress()))
                    .map(Job::status)
                    .filter(status -> status.isRunning(attempt.number()) && !status.cancelRequested())
                    .isPresent();
            if (!wanted || abandoning) {
                attempt.stop();
            }
        }
    }

    private void stop(String id) {
        attempts.stream().filter(attempt -> attempt.jobId().equals(id)).forEach(AttemptMonitor::stop);
    }

    private boolean attempt(Job job, JobInput input, Claim scratch, Solving solving) {
        var attempt = new AttemptMonitor(job, new CenterRoom(job, input, scratch, solver));
        attempts.add(attempt);
        try {
            events.started(job);
            Dataset dataset = input.dataset();
            Clustering clustering = solving.solve(
                    dataset.points(), dataset.columns(), job.spec().settings(input), attempt);
            JobResult result = JobResult.of(clustering, job.spec(), input, provenance);
            JobRows rows = JobRows.of(clustering, dataset);
            scratch.releaseScratch(result.bytes() + rows.bytes());
            if (abandoning && clustering.stopReason() == StopReason.CANCELLED) {
                return handBack(attempt);
            }
            return persist(() -> finish(attempt, result, rows));
        } catch (CenterRoom.NotFreeYetException notYet) {
            return handBack(attempt);
        } catch (InfeasibleException noSolution) {
            if (attempt.interruption() != StopReason.CANCELLED) {
                return fail(attempt, Failure.of(noSolution, job.spec(), input.dataset()));
            }
            return abandoning ? handBack(attempt) : endWithoutResult(attempt, JobState.CANCELLED, null);
        } catch (UnusableInputException unusable) {
            return fail(attempt, new Failure(Failure.Kind.UNUSABLE_INPUT, String.valueOf(unusable.getMessage())));
        } catch (RuntimeException | Error fault) {
            LOG.error("The job threw", fault);
            return fail(
                    attempt,
                    new Failure(
                            Failure.Kind.INTERNAL,
                            "The job ran into a fault of the server. Its log has the details under the job's id."));
        } finally {
            attempts.remove(attempt);
        }
    }

    private void finish(AttemptMonitor attempt, JobResult result, JobRows rows) {
        boolean cancelled = result.stopReason() == StopReason.CANCELLED;
        Progress last = attempt.progress();
        var progress =
                new Progress(last.phase(), cancelled ? last.fraction() : 1, result.cost(), result.sizes().length);

        repository
                .finish(
                        attempt.jobId(),
                        attempt.number(),
                        status -> end(
                                status.report(attempt.number(), progress),
                                cancelled ? JobState.CANCELLED : JobState.SUCCEEDED,
                                null),
                        result,
                        rows)
                .ifPresent(this::announceEnd);
    }

    /** Returns false, as the job has to be run again. */
    private boolean handBack(AttemptMonitor attempt) {
        persist(() -> repository.update(attempt.jobId(), status -> status.release(attempt.number())));
        return false;
    }

    private boolean fail(AttemptMonitor attempt, Failure why) {
        return endWithoutResult(attempt, JobState.FAILED, why);
    }

    private boolean endWithoutResult(AttemptMonitor attempt, JobState outcome, @Nullable Failure why) {
        return persist(() -> change(
                attempt.jobId(), status -> status.isRunning(attempt.number()) ? end(status, outcome, why) : status));
    }

    private JobStatus end(JobStatus status, JobState outcome, @Nullable Failure why) {
        return status.end(outcome, why, clock.instant(), retention);
    }

    /** Updates a job, and announces its end if that is what the change did. */
    private Optional<Job> change(String id, UnaryOperator<JobStatus> change) {
        var wasUnfinished = new AtomicBoolean();
        Optional<Job> changed = repository.update(id, status -> {
            wasUnfinished.set(!status.state().isFinal());
            return change.apply(status);
        });
        changed.filter(job -> wasUnfinished.get() && job.state().isFinal()).ifPresent(this::announceEnd);
        return changed;
    }

    private void announceEnd(Job job) {
        waiters.release(job.id());
        events.ended(job);
    }

    /** Outlasts an outage of the store, so that finished work is not lost. Gives up only when abandoning. */
    private boolean persist(Runnable write) {
        while (true) {
            try {
                write.run();
                return true;
            } catch (StoreUnavailableException away) {
                if (abandoning || Thread.currentThread().isInterrupted()) {
                    return false;
                }
                LockSupport.parkNanos(STORE_RETRY.toNanos());
            }
        }
    }
}
