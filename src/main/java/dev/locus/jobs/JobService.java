package dev.locus.jobs;

import dev.locus.admission.Caller;
import dev.locus.admission.Held;
import dev.locus.admission.Lease;
import dev.locus.admission.MemoryBudget;
import dev.locus.admission.Refusal;
import dev.locus.geometry.Points;
import dev.locus.solver.Candidates;
import dev.locus.solver.Settings;
import dev.locus.solver.Solver;
import dev.locus.solver.UnusableInputException;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Jobs as their owners see them. The methods that take a {@link Job} trust that it was found for its owner. */
@Service
public final class JobService {
    /** Beside its coordinates: a further axis on the globe, a weight, a load, a distance and entries in indices. */
    private static final int CHECK_VALUES_PER_PLACE = 8;

    private final JobRepository repository;
    private final JobQueue queue;
    private final JobRunner runner;
    private final JobWaiters waiters;
    private final Solver solver;
    private final MemoryBudget memory;
    private final Clock clock;
    private volatile boolean accepting = true;

    JobService(
            JobRepository repository,
            JobQueue queue,
            JobRunner runner,
            JobWaiters waiters,
            Solver solver,
            MemoryBudget memory,
            Clock clock) {
        this.repository = repository;
        this.queue = queue;
        this.runner = runner;
        this.waiters = waiters;
        this.solver = solver;
        this.memory = memory;
        this.clock = clock;
    }

    /**
     * Accepts a job.
     *
     * @param input stays the caller's to close
     * @return the new job, or the earlier one with the same idempotency key, whatever its fingerprint
     * @throws UnusableInputException if the solver cannot do it
     * @throws InfeasibleException if its constraints plainly cannot be met
     * @throws Refusal if there is no room for it
     */
    public Job submit(Caller owner, JobSpec spec, Held<JobInput> input, Job.@Nullable Idempotency idempotency) {
        requireAccepting();
        Points points = input.value().dataset().points();
        Settings settings = spec.settings(input.value());
        var size = new Job.Size(
                points.size(),
                points.dimensions(),
                input.value().bytes(),
                input.value().workingBytes(spec, solver));
        memory.requireCanFit(owner, size.workingBytes(), size.inputBytes());
        check(owner, points, settings, size.workingBytes());
        String id = UUID.randomUUID().toString();
        return queue.submit(new Job(id, owner, spec, size, idempotency, clock.instant(), JobStatus.PENDING), input);
    }

    /** Throws a {@link Refusal} once the server is shutting down. */
    public void requireAccepting() {
        if (!accepting) {
            throw new Refusal(Refusal.Reason.SHUTTING_DOWN, "The server is shutting down. Try again in a moment.");
        }
    }

    public Optional<Job> find(Caller owner, String id) {
        return repository.find(id).filter(job -> job.owner().equals(owner));
    }

    public Optional<Job> findByIdempotencyKey(Caller owner, String key) {
        return repository.findByIdempotencyKey(owner, key);
    }

    /** Newest first, beginning after the position given. */
    public List<Job> list(Caller owner, @Nullable JobState state, Job.@Nullable Position after, int limit) {
        return repository.list(owner, state, after, limit);
    }

    /** The job as it is when it ends or the time is up, or nothing if it was deleted. No thread is held meanwhile. */
    public CompletableFuture<Optional<Job>> await(Job job, Duration time) {
        if (job.state().isFinal() || time.isZero()) {
            return CompletableFuture.completedFuture(Optional.of(job));
        }
        return waiters.await(job, time).thenApply(over -> latest(job));
    }

    /** A running job ends moments later, with its best solution so far. */
    public Optional<Job> cancel(Job job) {
        Optional<Job> cancelled = runner.cancel(job.id());
        queue.withdraw(job.id());
        return cancelled;
    }

    public void delete(Job job) {
        if (!job.state().isFinal()) {
            // Ends it first, so that the log and the metrics see an end for every job.
            runner.discard(job.id());
        }
        repository.delete(job.id());
        queue.withdraw(job.id());
    }

    public Optional<JobResult> result(Job job) {
        return job.state().isFinal() ? repository.result(job.id()) : Optional.empty();
    }

    /** The labels and duals, which the caller closes. */
    public Optional<Held<JobRows>> rows(Job job) {
        return repository.rows(job.id());
    }

    /** The points, which the caller closes. */
    public Optional<Held<JobInput>> input(Job job) {
        return repository.input(job.id());
    }

    /** Holds on the heap that the job takes for as long as it is kept, which the caller closes. */
    public List<Lease> leases(Job job) {
        return leases(job.id());
    }

    /** The same for the id of a job that was found for its owner. */
    public List<Lease> leases(String id) {
        return repository.leases(id);
    }

    void stopAccepting() {
        accepting = false;
    }

    /** A check of constraints copies and indexes the rows and the candidates, as the first step of solving does. */
    private void check(Caller owner, Points points, Settings settings, long workingBytes) {
        if (!settings.siting().constrains()) {
            solver.check(points, settings);
            return;
        }
        Candidates candidates = settings.siting().candidates();
        long places = points.size() + (candidates == null ? 0L : candidates.size());
        long bytes = Double.BYTES * places * (points.dimensions() + CHECK_VALUES_PER_PLACE);
        try (var unused = memory.lease(owner, Math.min(bytes, workingBytes))) {
            solver.check(points, settings);
        }
    }

    /** A job that was accepted stays accepted, so its client is told of it even while the store is away. */
    private Optional<Job> latest(Job job) {
        try {
            return repository.find(job.id());
        } catch (StoreUnavailableException away) {
            return Optional.of(job);
        }
    }
}
