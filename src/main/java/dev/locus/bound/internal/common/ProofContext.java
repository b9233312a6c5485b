package dev.locus.bound.internal.common;

import dev.locus.compute.Workers;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;

/**
 * The threads of one proof, the work it has done, and the point at which it notices an interruption. A unit of work is
 * one row measured against one place, a few nanoseconds. Thread-safe.
 */
public final class ProofContext {
    /** Rows that a simple pass handles in about a millisecond. */
    public static final int ROWS_PER_TASK = 1 << 15;

    private final Workers workers;
    private final BooleanSupplier interrupted;
    private final DoubleConsumer progress;
    private final AtomicLong spent = new AtomicLong();
    private long expectedWork;

    public ProofContext(Workers workers, BooleanSupplier interrupted) {
        this(workers, interrupted, fraction -> {});
    }

    /** The listener is told, on the proof's own thread, what share of the proof is done. */
    public ProofContext(Workers workers, BooleanSupplier interrupted, DoubleConsumer progress) {
        this.interrupted = interrupted;
        this.progress = progress;
        this.workers = (tasks, body) -> {
            watched(workers).forEach(tasks, body);
            if (expectedWork > 0) {
                progress.accept((double) spent() / (spent() + expectedWork));
            }
        };
    }

    private Workers watched(Workers plain) {
        return (tasks, body) -> plain.forEach(tasks, task -> {
            checkpoint();
            body.accept(task);
        });
    }

    /** Workers whose every task starts with a {@link #checkpoint}. */
    public Workers workers() {
        return workers;
    }

    /** The same, for use inside a task. */
    public Workers serialWorkers() {
        return watched(Workers.SERIAL);
    }

    /** From now on progress follows the work spent. It is half at so much, since a proof does not know when it will end. */
    public void expectWork(long work) {
        expectedWork = work;
    }

    public void progressed(double fraction) {
        progress.accept(fraction);
    }

    public void spend(long work) {
        spent.addAndGet(work);
    }

    /** Between parallel loops, this does not depend on the number of threads. */
    public long spent() {
        return spent.get();
    }

    /** Throws {@link Interrupted} once the job should stop. */
    public void checkpoint() {
        if (interrupted.getAsBoolean()) {
            throw new Interrupted();
        }
    }

    /** Runs a step as far as it gets. */
    public void untilInterrupted(Runnable step) {
        try {
            checkpoint();
            step.run();
        } catch (Interrupted stopped) {
            // What the step had proven by then stands.
        }
    }

    /** Covers {@code 0..size-1} with ranges in order, one at a time, for passes that carry state along. */
    public void inOrder(int size, Workers.RangeTask body) {
        for (int from = 0; from < size; ) {
            int start = from;
            int end = from + Math.min(ROWS_PER_TASK, size - from);
            workers.forEach(1, task -> body.run(start, end));
            from = end;
        }
    }

    /** Abandons the step under way. What was proven before it stands. */
    public static final class Interrupted extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private Interrupted() {
            super(null, null, false, false);
        }
    }
}
