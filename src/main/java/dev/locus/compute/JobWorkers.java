package dev.locus.compute;

import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** One job's thread and the helpers that have joined it. */
final class JobWorkers implements Workers {
    /** How long a job keeps its seat while others wait: long enough to pay for the switch. */
    private static final long TURN_NANOS = 2_000_000;

    /** Waking a parked thread costs about this much, so a helper spins that long for the job's next loop. */
    private static final long LINGER_NANOS = 200_000;

    private final Semaphore seats;
    private final Executor helpers;
    private final int maxHelpers;
    private final AtomicInteger invited = new AtomicInteger();
    private volatile @Nullable ParallelLoop current;
    private long turnStart = System.nanoTime();

    JobWorkers(Semaphore seats, Executor helpers, int maxHelpers) {
        this.seats = seats;
        this.helpers = helpers;
        this.maxHelpers = maxHelpers;
    }

    @Override
    public void forEach(int tasks, IntConsumer body) {
        var loop = new ParallelLoop(tasks, body);
        current = loop;
        try {
            do {
                takeTurns();
                inviteHelpers(loop.unclaimed() - 1);
            } while (loop.runNext());
            loop.await(LINGER_NANOS);
        } finally {
            current = null;
        }
    }

    private void takeTurns() {
        if (seats.hasQueuedThreads() && System.nanoTime() - turnStart > TURN_NANOS) {
            seats.release();
            seats.acquireUninterruptibly();
            turnStart = System.nanoTime();
        }
    }

    private void inviteHelpers(int useful) {
        int wanted = Math.min(Math.min(useful, maxHelpers) - invited.get(), seats.availablePermits());
        for (int i = 0; i < wanted; i++) {
            invited.incrementAndGet();
            try {
                helpers.execute(this::help);
            } catch (RejectedExecutionException closed) {
                return; // The invitation stays counted, so a closed pool is not asked for ever.
            }
        }
    }

    private void help() {
        if (!seats.hasQueuedThreads() && seats.tryAcquire()) {
            try {
                workWhileWelcome();
            } finally {
                seats.release();
            }
        }
        invited.decrementAndGet();
    }

    private void workWhileWelcome() {
        long lastTask = System.nanoTime();
        while (!seats.hasQueuedThreads() && System.nanoTime() - lastTask < LINGER_NANOS) {
            ParallelLoop loop = current;
            if (loop != null && loop.runNext()) {
                lastTask = System.nanoTime();
            } else {
                Thread.onSpinWait();
            }
        }
    }
}
