package dev.locus.admission;

import dev.locus.admission.Lease.Account;
import dev.locus.admission.Room.Use;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;

/**
 * Counts the heap before it is allocated, and puts every question to the rule of {@link Room}. Thread-safe.
 *
 * <p>Data, whether it is arriving or stored, holds a {@link Lease}. What a job needs to run is a {@link Claim}, which
 * waits until it fits. Both count in their owner's share. Leases never grow into the room that the largest waiting
 * claim needs, so every accepted job can start once the running ones have ended.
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

    private final Room room;
    private final long regionBytes;
    private final Map<Caller, Long> heldBy = new HashMap<>();
    private final Claims claims;
    private long held;

    public MemoryBudget(long capacity, Shares shares) {
        this.room = new Room(capacity, shares);
        this.claims = new Claims(room, this::leased);
        // G1 cuts the heap into 1,024 regions or more, of 1 to 32 MiB.
        this.regionBytes = Math.min(32 * MIB, Math.max(MIB, (long) (capacity / USABLE_HEAP / 1024)));
    }

    /** The capacity that is safe in this process. */
    public static long capacityOfHeap() {
        return Math.max(MIB, (long) (USABLE_HEAP * (Runtime.getRuntime().maxMemory() - SERVER_BYTES)));
    }

    /** For a server that has a single caller, whose jobs keep nobody out. Call it before the first claim. */
    public void exemptClaimsFromShares() {
        claims.exemptFromShares();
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

    /** Promises scratch space that counts in nobody's share. */
    public Claim claim(long bytes) {
        return claim(Caller.ANONYMOUS, bytes, false);
    }

    /**
     * Promises scratch space to a job whose input is on the heap.
     *
     * @param small whether the job ends within moments
     * @throws Refusal if stored data leaves no room for it even when no job runs
     */
    public synchronized Claim claim(Caller owner, long bytes, boolean small) {
        requireRoom(owner, bytes, 0);
        var entry = new Claims.Entry(owner, bytes, small);
        claims.promise(entry);
        return new Claim(entry, 0);
    }

    /**
     * Claims the input and the scratch space, as one, of an accepted job that has yet to be loaded.
     *
     * @throws Refusal if they exceed the whole budget
     */
    public Claim claimWithInput(Caller owner, long scratchBytes, long inputBytes, boolean small) {
        Use use = job(scratchBytes, inputBytes);
        room.requireFitsAlone(Caller.ANONYMOUS, use);
        return new Claim(new Claims.Entry(owner, use.total(), small), footprint(inputBytes));
    }

    /**
     * Refuses a job that would not fit on an idle server.
     *
     * @param scratchBytes the size of a claim
     * @param leaseBytes the sizes of the leases that are needed beside it
     */
    public void requireCanFit(Caller owner, long scratchBytes, long... leaseBytes) {
        room.requireFitsAlone(owner, job(scratchBytes, leaseBytes));
    }

    /** Refuses a job whose claim and new lease would not fit beside the stored data, even when no other job runs. */
    public synchronized void requireRoom(Caller owner, long scratchBytes, long leaseBytes) {
        room.requireFits(new Demand(owner, job(scratchBytes, leaseBytes), null), leased(owner));
    }

    /** Refuses a lease of that size if it would not fit on an idle server. */
    public void requireCanLease(Caller owner, long bytes) {
        room.requireFitsAlone(owner, data(bytes));
    }

    /**
     * Refuses for good what was refused for now, if the request is in its own way so that no retry can succeed.
     *
     * @param needed the leases that the request cannot do without
     */
    public void requireCanRetry(Refusal refusal, Collection<Lease> needed) {
        Demand demand = refusal.demand();
        if (demand != null) {
            long beside = needed.stream()
                    .map(Lease::account)
                    .distinct()
                    .filter(account -> !account.equals(demand.growing()))
                    .mapToLong(account -> footprint(account.bytes))
                    .sum();
            room.requireFitsAlone(demand.owner(), demand.use().plus(Use.owned(beside)));
        }
    }

    public long capacity() {
        return room.capacity();
    }

    /** The bytes of all leases. */
    public synchronized long held() {
        return held;
    }

    /** The bytes of all claims that have been taken. */
    public synchronized long working() {
        return claims.working();
    }

    synchronized void resize(Account account, long to) {
        if (to > account.bytes) {
            Use others = leased(account.owner).plus(Use.owned(-footprint(account.bytes)));
            room.requireFits(new Demand(account.owner, data(to), account), others.plus(claims.reserved(account.owner)));
        }
        record(account, to);
    }

    synchronized void record(Account account, long to) {
        long more = footprint(to) - footprint(account.bytes);
        held += more;
        heldBy.merge(account.owner, more, Long::sum);
        heldBy.remove(account.owner, 0L);
    }

    private Use leased(Caller owner) {
        return new Use(held, heldBy.getOrDefault(owner, 0L));
    }

    private Use job(long scratchBytes, long... leaseBytes) {
        return claims.ofSize(scratchBytes)
                .plus(Use.owned(Arrays.stream(leaseBytes).map(this::footprint).sum()));
    }

    private Use data(long bytes) {
        long headroom = bytes > LARGE_LEASE ? (long) (HEADROOM * capacity()) : 0;
        return new Use(footprint(bytes) + headroom, footprint(bytes));
    }

    /** G1 rounds an array of half a region or more up to whole regions, which can double its size. */
    private long footprint(long bytes) {
        return bytes < regionBytes / 2 ? bytes : bytes + Math.min(bytes, ARRAYS_PER_LEASE * regionBytes);
    }

    /** A job's memory, which waits until it is taken, and is counted until it is closed. */
    public final class Claim implements AutoCloseable {
        private final Claims.Entry entry;
        private final long inputBytes;
        private final Lease result;
        private long wantedScratch;
        private boolean taken;
        private boolean closed;

        private Claim(Claims.Entry entry, long inputBytes) {
            this.entry = entry;
            this.inputBytes = inputBytes;
            this.result = new Lease(MemoryBudget.this, entry.owner);
        }

        /** Whether the space is free now, and not kept for a job that has waited longer. */
        public boolean canTake() {
            synchronized (MemoryBudget.this) {
                return !taken && !closed && claims.mayStart(entry);
            }
        }

        /** Takes the space if it can. */
        public boolean tryTake() {
            synchronized (MemoryBudget.this) {
                if (canTake()) {
                    claims.start(entry);
                    taken = true;
                }
                return taken && !closed;
            }
        }

        /** The lease to load the job's input under. Where the claim covers the input, it is never refused. */
        public Lease inputLease() {
            return inputBytes > 0 ? Lease.coveredByClaim(entry.owner) : lease(entry.owner, 0);
        }

        /**
         * Grows the claim of a running job. It never waits, as two jobs that waited with their claims could wait for each
         * other.
         *
         * @param scratchBytes the new size, without the input
         * @param leasedBytes what the job keeps on the heap so far, unless the claim covers its input
         * @param resultBytes how much more it will keep then
         * @return false if running jobs have the room; the job should then give way, and claim {@link #wantedScratch}
         * @throws Refusal if it would not fit when those have ended either
         */
        public boolean tryGrow(long scratchBytes, long leasedBytes, long resultBytes) {
            synchronized (MemoryBudget.this) {
                long bytes = inputBytes + scratchBytes;
                if (inputBytes > 0) {
                    room.requireFitsAlone(entry.owner, job(scratchBytes).plus(Use.owned(inputBytes)));
                } else {
                    requireRoomToKeep(scratchBytes, leasedBytes, resultBytes);
                }
                if (bytes > entry.bytes && !claims.tryGrow(entry, bytes)) {
                    wantedScratch = scratchBytes;
                    return false;
                }
                result.settle(inputBytes > 0 ? 0 : resultBytes);
                return true;
            }
        }

        /** The result outlasts the claim, so like any data it must leave the waiting jobs their room. */
        private void requireRoomToKeep(long scratchBytes, long leasedBytes, long resultBytes) {
            requireCanFit(entry.owner, scratchBytes, leasedBytes, resultBytes);
            Use others = leased(entry.owner).plus(Use.owned(-footprint(result.bytes())));
            room.requireFits(new Demand(entry.owner, job(scratchBytes, resultBytes), null), others);
            room.requireFits(
                    new Demand(entry.owner, job(0, resultBytes), null),
                    others.plus(claims.largestPromise(entry.owner)));
        }

        /** The scratch space that {@link #tryGrow} could not give yet, or else 0. */
        public long wantedScratch() {
            synchronized (MemoryBudget.this) {
                return wantedScratch;
            }
        }

        /** Gives back all but the input's part of a claim that was taken. */
        public void releaseScratch() {
            releaseScratch(0);
        }

        /** The same, but a claim that covers the input goes on covering the result, which no lease counts. */
        public void releaseScratch(long resultBytes) {
            synchronized (MemoryBudget.this) {
                if (taken) {
                    entry.bytes = inputBytes > 0 ? inputBytes + resultBytes : 0;
                }
            }
        }

        @Override
        public void close() {
            synchronized (MemoryBudget.this) {
                closed = true;
                claims.remove(entry);
                result.close();
            }
        }
    }
}
