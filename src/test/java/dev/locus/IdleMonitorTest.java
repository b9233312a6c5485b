package dev.locus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.locus.compute.ComputePool;
import dev.locus.solver.LocalSearchSolver;
import dev.locus.solver.StopReason;
import dev.locus.solver.internal.WarmUp;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class IdleMonitorTest {
    private static final Duration QUIET = Duration.ofMillis(1);

    private final AtomicInteger looks = new AtomicInteger();

    @Test
    void holdsItsJobWhileTheServerIsBusy() {
        var busy = new AtomicBoolean();
        var monitor = new IdleMonitor(() -> looks.incrementAndGet() > 0 && busy.get(), QUIET);
        assertThat(monitor.interruption()).isNull();

        busy.set(true);
        looks.set(0);
        var held = CompletableFuture.supplyAsync(monitor::interruption);
        await().until(() -> looks.get() > 5);
        assertThat(held).isNotDone();

        busy.set(false);
        assertThat(held.join()).isNull();
    }

    @Test
    void closingEndsAWarmUpThatIsHeldInsideAJob() {
        int looksBeforeAJobArrives = 6;
        var monitor = new IdleMonitor(() -> looks.incrementAndGet() > looksBeforeAJobArrives, QUIET);
        try (var pool = new ComputePool(1)) {
            var warmUp = CompletableFuture.runAsync(() -> WarmUp.otherPaths(new LocalSearchSolver(pool), monitor));
            await().atMost(Duration.ofMinutes(1)).until(() -> looks.get() > looksBeforeAJobArrives + 5);
            assertThat(warmUp).isNotDone();

            monitor.close();

            assertThat(warmUp).succeedsWithin(Duration.ofMinutes(1));
            assertThat(monitor.interruption()).isEqualTo(StopReason.CANCELLED);
        }
    }
}
