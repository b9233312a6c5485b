package dev.locus.admission;

import dev.locus.admission.Refusal.Reason;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * Counts the heap before it is allocated. Thread-safe.
 *
 * <p>Data, whether it is arriving or stored, holds a {@link Lease}. The scratch space of a job is a {@link Claim},
 * which waits until it fits. Leases never grow into the room that the largest waiting claim needs, so every accepted
 * job can start once the running ones have ended.
 */
public final class MemoryBudget {
    private static final long MIB = 1 << 20;
    /** What the server takes for itself: classes, caches, and the buffers of open connections. */
    private static final long SERVER_BYTES = 64 * MIB;
    /** The rest is the collector's room to move things. */
    private static final double USABLE_HEAP = 0.75;
    /** The part that large leases leave free, so that small requests go on while a huge upload grows. */
    private static final double HEADROOM = 1.0 / 16;

    private static final long LARGE_LEASE = 8 * MIB;
    /** About how many large arrays one lease stands for. */
    private static final int ARRAYS_PER_LEASE = 3;

    private final long capacity;
    private final Shares shares;
    private final long regionBytes;
    private final Map<Caller, Long> heldBy = new HashMap<>();
    private final TreeMap<Long, Integer> waitingClaims = new TreeMap<>();
    private long held;
    private long working;

    public MemoryBudget(long capacity, Shares shares) {
        this.capacity = capacity;
        this.shares = shares;
        // G1 cuts the heap into 1,024 regions or more, of 1 to 32 MiB.
        this.regionBytes = Math.min(32 * MIB, Math.max(MIB, (long) (capacity / USABLE_HEAP / 1024)));
    }

    /** The capacity that is safe in this process. */
    public static long capacityOfHeap() {
        return Math.max(MIB, (long) (USABLE_HEAP * (Runtime.getRuntime().maxMemory() - SERVER_BYTES)));
    }

    /**
     * Takes room for data.
     *
     * @throws Refusal if it does not fit
     */
    public Lease lease(Caller owner, long bytes) {
        var lease = new Lease(this, owner);
        lease.grow(bytes);
        return lease;
    }

    /**
     * Promises scratch space to a job.
     *
     * @throws Refusal if stored data leaves no room for it even when no job runs
     */
    public synchronized Claim claim(long bytes) {
        if (held + bytes > capacity) {
            throw full(bytes, capacity - held);
        }
        waitingClaims.merge(bytes, 1, Integer::sum);
        return new Claim(bytes);
    }

    /**
     * Refuses what would not fit on an idle server.
     *
     * @param scratchBytes the size of a claim
     * @param leaseBytes the sizes of the leases that are needed beside it
     */
    public void requireCanFit(Caller owner, long scratchBytes, long... leaseBytes) {
        long data = Arrays.stream(leaseBytes).map(this::footprint).sum();
        if (data + scratchBytes > capacity) {
            throw new Refusal(
                    Reason.TOO_LARGE,
                    "This needs about %s of memory, and the server has %s for data. Send fewer rows or columns, or raise the heap (-Xmx) and, where it is set, locus.limits.memory."
                            .formatted(Sizes.describe(data + scratchBytes), Sizes.describe(capacity)));
        }
        long share = shares.of(owner, capacity);
        if (data > share) {
            throw new Refusal(
                    Reason.TOO_LARGE,
                    "This needs about %s of memory, and one caller may hold %s. Send fewer rows or columns, or raise locus.limits.caller-share or the heap (-Xmx)."
                            .formatted(Sizes.describe(data), Sizes.describe(share)));
        }
    }

    public long capacity() {
        return capacity;
    }

    /** The bytes of all leases. */
    public synchronized long held() {
        return held;
    }

    /** The bytes of all claims that have been taken. */
    public synchronized long working() {
        return working;
    }

    synchronized void resize(Caller owner, long from, long to) {
        long more = footprint(to) - footprint(from);
        if (more > 0) {
            long headroom = to > LARGE_LEASE ? (long) (HEADROOM * capacity) : 0;
            requireCanFit(owner, headroom, to);
            long share = shares.of(owner, capacity);
            if (share < capacity && heldBy.getOrDefault(owner, 0L) + more > share) {
                throw new Refusal(
                        Reason.SHARE_USED_UP,
                        "Your jobs and datasets fill your share of the memory, %s. Delete those you no longer need, or try again when they have expired."
                                .formatted(Sizes.describe(share)));
            }
            long free = capacity
                    - headroom
                    - held
                    - Math.max(working, waitingClaims.isEmpty() ? 0 : waitingClaims.lastKey());
            if (more > free) {
                throw full(more, free);
            }
        }
        record(owner, from, to);
    }

    synchronized void record(Caller owner, long from, long to) {
        long more = footprint(to) - footprint(from);
        held += more;
        heldBy.merge(owner, more, Long::sum);
        heldBy.remove(owner, 0L);
    }

    /** G1 rounds an array of half a region or more up to whole regions, which can double its size. */
    private long footprint(long bytes) {
        return bytes < regionBytes / 2 ? bytes : bytes + Math.min(bytes, ARRAYS_PER_LEASE * regionBytes);
    }

    private static Refusal full(long needed, long free) {
        return new Refusal(
                Reason.STORE_FULL,
                "The server's memory is taken: this needs another %s, and %s are free. Try again later, or delete jobs and datasets that you no longer need."
                        .formatted(Sizes.describe(needed), Sizes.describe(Math.max(0, free))));
    }

    /** Scratch space that is promised until it is taken, and counted until it is closed. */
    public final class Claim implements AutoCloseable {
        private final long bytes;
        private boolean taken;
        private boolean closed;

        private Claim(long bytes) {
            this.bytes = bytes;
        }

        /** Takes the space if it is free now. */
        public boolean tryTake() {
            synchronized (MemoryBudget.this) {
                if (!taken && !closed && held + working + bytes <= capacity) {
                    stopWaiting();
                    working += bytes;
                    taken = true;
                }
                return taken && !closed;
            }
        }

        @Override
        public void close() {
            synchronized (MemoryBudget.this) {
                if (closed) {
                    return;
                }
                closed = true;
                if (taken) {
                    working -= bytes;
                } else {
                    stopWaiting();
                }
            }
        }

        private void stopWaiting() {
            waitingClaims.computeIfPresent(bytes, (same, count) -> count == 1 ? null : count - 1);
        }
    }
}
