package dev.locus.compute;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;

/**
 * One job's access to the compute threads.
 *
 * <p>Results stay independent of the thread count as long as callers cut their work into tasks by the data alone, and
 * combine the parts in task order. Jobs take turns between tasks, so a task should last milliseconds. Loops do not
 * nest: a task must not start another loop.
 */
@FunctionalInterface
public interface Workers {
    /** Runs every task on the calling thread. */
    Workers SERIAL = (tasks, body) -> {
        for (int task = 0; task < tasks; task++) {
            body.accept(task);
        }
    };

    /** Runs tasks {@code 0..tasks-1} in any order, returns when all have ended, and rethrows a task's failure. */
    void forEach(int tasks, IntConsumer body);

    /** The tasks' results, in task order. */
    default <T> List<T> map(int tasks, IntFunction<T> body) {
        var results = new AtomicReferenceArray<T>(tasks);
        forEach(tasks, task -> results.set(task, body.apply(task)));
        var ordered = new ArrayList<T>(tasks);
        for (int task = 0; task < tasks; task++) {
            ordered.add(results.get(task));
        }
        return ordered;
    }

    /** Covers {@code 0..size-1} with consecutive ranges of {@code chunk} items. */
    default void forRanges(int size, int chunk, RangeTask body) {
        forEach(rangeCount(size, chunk), task -> body.run(task * chunk, rangeEnd(size, chunk, task)));
    }

    /** As {@link #forRanges}, with the results in range order. */
    default <T> List<T> mapRanges(int size, int chunk, RangeFunction<T> body) {
        return map(rangeCount(size, chunk), task -> body.apply(task * chunk, rangeEnd(size, chunk, task)));
    }

    private static int rangeCount(int size, int chunk) {
        return (int) ((size + (long) chunk - 1) / chunk);
    }

    private static int rangeEnd(int size, int chunk, int task) {
        return (int) Math.min(size, (task + 1L) * chunk);
    }

    /** Work on the items from {@code from} up to but excluding {@code to}. */
    @FunctionalInterface
    interface RangeTask {
        void run(int from, int to);
    }

    /** A result for the items from {@code from} up to but excluding {@code to}. */
    @FunctionalInterface
    interface RangeFunction<T> {
        T apply(int from, int to);
    }
}
