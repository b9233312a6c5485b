package dev.locus.compute;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ComputePoolTest {
    @Test
    void rangesCoverEverythingOnceAndComeBackInOrder() {
        try (var pool = new ComputePool(3)) {
            List<String> ranges = pool.run(workers -> workers.mapRanges(10, 4, (from, to) -> from + ".." + to));
            assertThat(ranges).containsExactly("0..4", "4..8", "8..10");
        }
    }

    @Test
    void rangesDoNotOverflow() {
        List<Integer> ends = Workers.SERIAL.mapRanges(Integer.MAX_VALUE, 1 << 30, (from, to) -> to);
        assertThat(ends).containsExactly(1 << 30, Integer.MAX_VALUE);
    }

    @Test
    void aLoneJobGetsEveryThread() {
        var arrived = new CountDownLatch(3);
        try (var pool = new ComputePool(3)) {
            List<Thread> threads = pool.run(workers -> workers.map(3, task -> {
                arrived.countDown();
                while (arrived.getCount() > 0) {
                    LockSupport.parkNanos(100_000);
                }
                return Thread.currentThread();
            }));
            assertThat(threads).doesNotHaveDuplicates();
        }
    }

    @Test
    void manyJobsNeverComputeOnMoreThreadsThanThePoolHas() throws Exception {
        var computing = new AtomicInteger();
        var most = new AtomicInteger();
        var callers = Executors.newFixedThreadPool(6);
        try (var pool = new ComputePool(2)) {
            Callable<List<Integer>> job = () -> pool.run(workers -> workers.map(50, task -> {
                most.accumulateAndGet(computing.incrementAndGet(), Math::max);
                LockSupport.parkNanos(200_000);
                computing.decrementAndGet();
                return task;
            }));
            for (var result : callers.invokeAll(List.of(job, job, job, job, job, job))) {
                assertThat(result.get())
                        .isEqualTo(IntStream.range(0, 50).boxed().toList());
            }
        } finally {
            callers.shutdown();
        }
        assertThat(most.get()).isLessThanOrEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aJobEndsWhileAnEndlessOneRuns(int threads) throws Exception {
        var started = new CountDownLatch(1);
        var released = new AtomicBoolean();
        try (var pool = new ComputePool(threads)) {
            var endless = CompletableFuture.supplyAsync(() -> pool.run(workers -> {
                while (!released.get()) {
                    workers.forEach(8, task -> started.countDown());
                }
                return "long";
            }));
            started.await();
            String small = pool.run(workers -> "small");
            assertThat(small).isEqualTo("small");
            assertThat(endless).isNotDone();
            released.set(true);
            assertThat(endless.get()).isEqualTo("long");
        }
    }

    @Test
    void aFailedTaskFailsItsJobAlone() {
        try (var pool = new ComputePool(2)) {
            assertThatThrownBy(() -> pool.run(workers -> workers.map(100, task -> 1 / (task - 57))))
                    .isInstanceOf(ArithmeticException.class);
            List<Integer> next = pool.run(workers -> workers.map(2, task -> task));
            assertThat(next).containsExactly(0, 1);
        }
    }
}
