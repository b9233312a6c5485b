package dev.locus.search.internal.loop;

import java.util.List;
import java.util.function.ToLongFunction;

/** Counts the {@link WorkUnits} of a search, and those that no number of threads could shorten. For the job's thread. */
public final class WorkTally {
    private long total;
    private long chain;

    public void serial(long work) {
        total += work;
        chain += work;
    }

    /** Counts the tasks of one parallel loop, and returns their sum. */
    public <T> long parallel(List<T> tasks, ToLongFunction<T> work) {
        long sum = 0;
        long longest = 0;
        for (T task : tasks) {
            long taskWork = work.applyAsLong(task);
            sum += taskWork;
            longest = Math.max(longest, taskWork);
        }
        total += sum;
        chain += longest;
        serial(WorkUnits.TASK * tasks.size());
        return sum;
    }

    public long total() {
        return total;
    }

    /** All serial work, and the longest task of each parallel loop. */
    public long longestChain() {
        return chain;
    }
}
