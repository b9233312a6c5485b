package dev.locus.compute;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/**
 * Lets any number of jobs share a fixed number of processors. Thread-safe.
 *
 * <p>A thread computes only while it holds a seat. A job runs on its caller's thread and takes turns with the other
 * jobs; seats that no job wants go to helper threads, which join the parallel loops.
 */
public final class ComputePool implements AutoCloseable {
    private final int threads;
    private final Semaphore seats;
    private final ExecutorService helpers;

    public ComputePool(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("threads must be at least 1, not " + threads);
        }
        this.threads = threads;
        this.seats = new Semaphore(threads, true);
        var started = new AtomicInteger();
        this.helpers = Executors.newFixedThreadPool(Math.max(1, threads - 1), task -> {
            var thread = new Thread(task, "locus-compute-" + started.incrementAndGet());
            thread.setDaemon(true);
            return thread;
        });
    }

    public int threads() {
        return threads;
    }

    /** Runs a job on the calling thread. The workers it is given are valid for that thread, until it returns. */
    public <T> T run(Function<Workers, T> job) {
        seats.acquireUninterruptibly();
        try {
            return job.apply(new JobWorkers(seats, helpers, threads - 1));
        } finally {
            seats.release();
        }
    }

    /** Jobs that still run go on without helpers. */
    @Override
    public void close() {
        helpers.shutdown();
    }
}
