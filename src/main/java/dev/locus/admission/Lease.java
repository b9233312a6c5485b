package dev.locus.admission;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Heap that is counted against the {@link MemoryBudget}. One thread sizes it; any thread may share or close it. */
public final class Lease implements AutoCloseable {
    private final Account account;
    private final AtomicBoolean closed = new AtomicBoolean();

    Lease(MemoryBudget budget, Caller owner) {
        this(new Account(budget, owner));
    }

    /** One that grants everything and counts nothing, because a claim counts the same data. */
    static Lease coveredByClaim(Caller owner) {
        return new Lease(new Account(null, owner));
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
        if (account.budget != null) {
            account.budget.resize(account, wanted);
        }
        account.bytes = wanted;
    }

    /** Sets the size to that of data which exists already, and so cannot be refused. */
    public void settle(long bytes) {
        if (account.budget != null) {
            account.budget.record(account, bytes);
        }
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

    Account account() {
        return account;
    }

    /** What the handles on one room have in common. */
    static final class Account {
        final @Nullable MemoryBudget budget;
        final Caller owner;
        final AtomicInteger handles = new AtomicInteger(1);
        volatile long bytes;

        Account(@Nullable MemoryBudget budget, Caller owner) {
            this.budget = budget;
            this.owner = owner;
        }
    }
}
