package dev.locus;

import dev.locus.solver.Monitor;
import dev.locus.solver.Progress;
import dev.locus.solver.StopReason;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets a job go on only while the server is idle, by holding its thread. That suits only a job with a pool of one
 * thread to itself, where nobody waits for its seat.
 */
final class IdleMonitor implements Monitor, AutoCloseable {
    /** Short enough to see small jobs go by. */
    private static final long POLL_NANOS = 5_000_000;

    private final BooleanSupplier busy;
    private final long quietNanos;
    private boolean mustWait = true;
    private volatile boolean cancelled;

    /** The server counts as idle once it has not been busy for the quiet time, which also passes before the start. */
    IdleMonitor(BooleanSupplier busy, Duration quiet) {
        this.busy = busy;
        this.quietNanos = quiet.toNanos();
    }

    /** Cancels the job. */
    @Override
    public void close() {
        cancelled = true;
    }

    @Override
    public @Nullable StopReason interruption() {
        if (mustWait || busy.getAsBoolean()) {
            awaitQuiet();
            mustWait = false;
        }
        return cancelled ? StopReason.CANCELLED : null;
    }

    @Override
    public void report(Progress progress) {}

    private void awaitQuiet() {
        long lastBusy = System.nanoTime();
        while (!cancelled && System.nanoTime() - lastBusy < quietNanos) {
            LockSupport.parkNanos(POLL_NANOS);
            if (busy.getAsBoolean()) {
                lastBusy = System.nanoTime();
            }
        }
    }
}
