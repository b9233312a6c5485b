package dev.locus.profile;

import dev.locus.compute.ComputePool;
import dev.locus.compute.Workers;
import java.util.function.IntConsumer;

/**
 * Runs tasks on the shared pool, a few at a time. Between those it holds no seat, and lets the caller check that the
 * profile is still wanted, which may block.
 */
record Turns(ComputePool pool, Runnable check) implements Workers {
    private static final int TASKS_PER_THREAD = 16;
    private static final int ITEMS_PER_TASK = 1 << 15;

    @Override
    public void forEach(int tasks, IntConsumer body) {
        int step = TASKS_PER_THREAD * pool.threads();
        for (int done = 0; done < tasks; done += step) {
            int first = done;
            check.run();
            var unused = pool.run(workers -> {
                workers.forEach(Math.min(step, tasks - first), task -> body.accept(first + task));
                return first;
            });
        }
    }

    /** Visits the items from {@code from} up to {@code to} one after another. */
    void inOrder(int from, int to, IntConsumer body) {
        long step = ITEMS_PER_TASK;
        for (long done = from; done < to; done += step) {
            int first = (int) done;
            int end = (int) Math.min(to, done + step);
            forEach(1, task -> {
                for (int item = first; item < end; item++) {
                    body.accept(item);
                }
            });
        }
    }
}
