package dev.locus.admission;

import java.util.function.Function;

/** Bulk data, with the lease that counts it against the heap. Whoever is handed one closes it. */
public record Held<T>(T value, Lease lease) implements AutoCloseable {
    /** Another hold on the same data, which stays counted once, until the last hold is closed. */
    public Held<T> share() {
        return new Held<>(value, lease.share());
    }

    /** Hands this hold over to a part of the data, or to a wrapper around it. */
    public <R> Held<R> map(Function<T, R> view) {
        return new Held<>(view.apply(value), lease);
    }

    @Override
    public void close() {
        lease.close();
    }
}
