package dev.locus.admission;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;

/** Heap that is counted against the {@link MemoryBudget}. One thread sizes it; any thread may share or close it. */
public final class Lease implements AutoCloseable {
    private final Account account;
    private final AtomicBoolean closed = new AtomicBoolean();

    Lease(MemoryBudget budget, Caller owner) {
        this(new Account(budget, owner));
    }

    private Lease(Account account) {
        this.account = account;
    }

    /**
     * Asks for room before it is allocated or, with a negative count, gives it back.
     *
     * @throws Refusal if it does not fit, which leaves the lease as it was
     */
    public void grow(long bytes) {
        long wanted = Math.max(0, account.bytes + bytes);
        account.budget.resize(account.owner, account.bytes, wanted);
        account.bytes = wanted;
    }

    /** Sets the size to that of data which exists already, and so cannot be refused. */
    public void settle(long bytes) {
        account.budget.record(account.owner, account.bytes, bytes);
        account.bytes = bytes;
    }

    public long bytes() {
        return account.bytes;
    }

    /** Another handle on the same room, which is freed when the last handle is closed. This one must be open. */
    public Lease share() {
        account.handles.incrementAndGet();
        return new Lease(account);
    }

    @Override
    public void close() {
        if (closed.compareAndSet(false, true) && account.handles.decrementAndGet() == 0) {
            settle(0);
        }
    }

    private static final class Account {
        final MemoryBudget budget;
        final Caller owner;
        final AtomicInteger handles = new AtomicInteger(1);
        volatile long bytes;

        Account(MemoryBudget budget, Caller owner) {
            this.budget = budget;
            this.owner = owner;
        }
    }
}
