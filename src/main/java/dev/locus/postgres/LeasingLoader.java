package dev.locus.postgres;

import dev.locus.admission.Caller;
import dev.locus.admission.Held;
import dev.locus.admission.Lease;
import dev.locus.admission.MemoryBudget;
import java.util.Optional;
import java.util.function.Function;

/** Brings bulk data onto the heap, under a lease that grows ahead of each array. */
record LeasingLoader(Database database, MemoryBudget memory) {
    /**
     * Runs {@code read} on a snapshot of the database.
     *
     * @param bytes about how much it will read
     */
    <T> Optional<Held<T>> load(Caller owner, long bytes, Function<Lease, Optional<T>> read) {
        return load(memory.lease(owner, 0), bytes, read);
    }

    /** The same under an empty lease, which is taken over. */
    <T> Optional<Held<T>> load(Lease lease, long bytes, Function<Lease, Optional<T>> read) {
        try (lease) {
            return database.moving(bytes, () -> database.inSnapshot(() -> read.apply(lease)))
                    .map(value -> new Held<>(value, lease.share()));
        }
    }
}
