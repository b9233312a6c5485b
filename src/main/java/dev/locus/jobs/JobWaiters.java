package dev.locus.jobs;

import dev.locus.admission.LimitProperties;
import dev.locus.admission.Slots;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/** The requests that wait, without a thread, for a job to end. Thread-safe. */
@Component
final class JobWaiters implements AutoCloseable {
    private record Waiter(String jobId, CompletableFuture<Void> over) {}

    private final Set<Waiter> waiters = ConcurrentHashMap.newKeySet();
    private final ScheduledThreadPoolExecutor timer =
            new ScheduledThreadPoolExecutor(2, new CustomizableThreadFactory("locus-wait-"));
    private final JobRepository repository;
    private final Slots slots;
    private volatile boolean dismissed;

    JobWaiters(JobRepository repository, LimitProperties limits) {
        this.repository = repository;
        this.slots = new Slots(limits.maxWaits(), limits.shares());
        timer.setRemoveOnCancelPolicy(true);
    }

    /** Completes when the job has ended or gone, or the time is up; at once if too many wait already. */
    CompletableFuture<Void> await(Job job, Duration time) {
        if (slots.take(job.owner()) != Slots.Answer.TAKEN) {
            return CompletableFuture.completedFuture(null);
        }
        var waiter = new Waiter(job.id(), new CompletableFuture<>());
        Future<?> timeout = timer.schedule(() -> waiter.over().complete(null), time.toNanos(), TimeUnit.NANOSECONDS);
        waiters.add(waiter);
        CompletableFuture<Void> cleanedUp = waiter.over().thenRun(() -> {
            waiters.remove(waiter);
            slots.release(job.owner());
            timeout.cancel(false);
        });
        // The job may have ended before this waiter could be seen.
        if (dismissed || hasEnded(job.id())) {
            waiter.over().complete(null);
        }
        return cleanedUp;
    }

    void release(String jobId) {
        waiters.stream()
                .filter(waiter -> waiter.jobId().equals(jobId))
                .forEach(waiter -> waiter.over().complete(null));
    }

    /** Finds the jobs that another process has ended. */
    void releaseEnded() {
        Set<String> ended = waiters.stream().map(Waiter::jobId).collect(Collectors.toCollection(HashSet::new));
        if (!ended.isEmpty()) {
            ended.removeAll(repository.unfinishedAmong(Set.copyOf(ended)));
            ended.forEach(this::release);
        }
    }

    /** Ends every wait, now and later. */
    void dismiss() {
        dismissed = true;
        waiters.forEach(waiter -> waiter.over().complete(null));
    }

    int count() {
        return waiters.size();
    }

    @Override
    public void close() {
        timer.shutdownNow();
    }

    private boolean hasEnded(String jobId) {
        try {
            return repository.unfinishedAmong(Set.of(jobId)).isEmpty();
        } catch (StoreUnavailableException away) {
            return true;
        }
    }
}
