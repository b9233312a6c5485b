package dev.locus.compute;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The tasks of one parallel loop, claimed one at a time by whichever threads are free. */
final class ParallelLoop {
    private final int tasks;
    private final IntConsumer body;
    private final Thread owner = Thread.currentThread();
    private final AtomicInteger claimed = new AtomicInteger();
    private final AtomicInteger ended = new AtomicInteger();
    private volatile @Nullable Throwable failure;

    ParallelLoop(int tasks, IntConsumer body) {
        this.tasks = tasks;
        this.body = body;
    }

    int unclaimed() {
        return tasks - claimed.get();
    }

    /** Runs one task, or returns false when none is left. After a failure the remaining tasks are skipped. */
    boolean runNext() {
        int task = unclaimed() > 0 ? claimed.getAndIncrement() : tasks;
        if (task >= tasks) {
            return false;
        }
        try {
            if (failure == null) {
                body.accept(task);
            }
        } catch (RuntimeException | Error thrown) {
            failure = thrown;
        }
        if (ended.incrementAndGet() == tasks && !owner.equals(Thread.currentThread())) {
            LockSupport.unpark(owner);
        }
        return true;
    }

    /** Waits for the tasks that helpers still run, and rethrows a failure. */
    void await(long spinNanos) {
        long start = System.nanoTime();
        while (ended.get() < tasks) {
            if (System.nanoTime() - start < spinNanos) {
                Thread.onSpinWait();
            } else {
                LockSupport.park(this);
            }
        }
        Throwable thrown = failure;
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
        if (thrown instanceof Error error) {
            throw error;
        }
    }
}
