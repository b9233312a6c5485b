package dev.locus.jobs;

import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.SmartLifecycle;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/**
 * Does the recurring chores while the application is up, and winds jobs down when it stops. Being in the last phase,
 * it stops before the web server does, so polls are answered throughout the grace period.
 */
@Component
final class JobLifecycle implements SmartLifecycle {
    private static final Logger LOG = LoggerFactory.getLogger(JobLifecycle.class);
    /** The most by which progress lags, and by which one replica's cancel or result is late on another. */
    private static final Duration SYNC_PERIOD = Duration.ofMillis(100);

    private static final Duration QUEUE_PERIOD = Duration.ofMillis(250);
    private static final Duration EXPIRY_PERIOD = Duration.ofSeconds(2);
    /** Lets a client that polls once a second fetch the result of a job that ended in the grace period. */
    private static final Duration LAST_POLL = Duration.ofSeconds(2);

    private final ScheduledExecutorService chores =
            Executors.newScheduledThreadPool(2, new CustomizableThreadFactory("locus-chores-"));
    private final JobService service;
    private final JobQueue queue;
    private final JobRunner runner;
    private final JobWaiters waiters;
    private final JobRepository jobs;
    private final DatasetRepository datasets;
    private final Duration grace;
    private volatile boolean running;

    JobLifecycle(
            JobService service,
            JobQueue queue,
            JobRunner runner,
            JobWaiters waiters,
            JobRepository jobs,
            DatasetRepository datasets,
            JobProperties properties) {
        this.service = service;
        this.queue = queue;
        this.runner = runner;
        this.waiters = waiters;
        this.jobs = jobs;
        this.datasets = datasets;
        this.grace = properties.shutdownGrace();
    }

    @Override
    public void start() {
        repeat(SYNC_PERIOD, runner::synchronize);
        repeat(SYNC_PERIOD, waiters::releaseEnded);
        repeat(QUEUE_PERIOD, queue::reconsider);
        repeat(EXPIRY_PERIOD, () -> {
            jobs.deleteExpired();
            datasets.deleteExpired();
        });
        running = true;
    }

    @Override
    public void stop() {
        service.stopAccepting();
        try {
            int unfinished = runner.running();
            if (unfinished > 0) {
                LOG.info("Refusing new jobs, and giving {} running ones up to {} s", unfinished, grace.toSeconds());
            }
            queue.drain(grace);
            waiters.dismiss();
            if (unfinished > 0) {
                Thread.sleep(LAST_POLL.toMillis());
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        } finally {
            chores.shutdownNow();
            running = false;
        }
    }

    @Override
    public boolean isRunning() {
        return running;
    }

    @Override
    public boolean isPauseable() {
        return false;
    }

    /** A chore that throws would never be run again, so none may. */
    @SuppressWarnings("FutureReturnValueIgnored")
    private void repeat(Duration period, Runnable chore) {
        Runnable guarded = () -> {
            try {
                chore.run();
            } catch (StoreUnavailableException away) {
                LOG.debug("A chore waits for the store", away);
            } catch (RuntimeException | OutOfMemoryError fault) {
                LOG.error("A chore failed", fault);
            }
        };
        chores.scheduleWithFixedDelay(guarded, period.toMillis(), period.toMillis(), TimeUnit.MILLISECONDS);
    }
}
