package dev.locus.datasets.internal;

import dev.locus.datasets.MemoryReservation;
import dev.locus.datasets.ReadOptions;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the parts of one read share: its options, limits, warnings and account of memory. */
public final class ReadContext {
    /** Memory is asked for in steps of at least this size, which spares the caller a call per small array. */
    private static final long RESERVATION_STEP = 1 << 18;

    /** A file with thousands of doubtful columns must not bury its result in warnings. */
    private static final int MOST_WARNINGS = 30;

    private final ReadOptions options;
    private final LimitGuard limits;
    private final MemoryReservation memory;
    private final List<String> warnings = new ArrayList<>();
    private @Nullable RuntimeException refusal;
    private long used;
    private long held;

    public ReadContext(ReadOptions options, LimitGuard limits, MemoryReservation memory) {
        this.options = options;
        this.limits = limits;
        this.memory = memory;
    }

    public ReadOptions options() {
        return options;
    }

    public LimitGuard limits() {
        return limits;
    }

    public void warn(String warning) {
        if (warnings.size() < MOST_WARNINGS && !warnings.contains(warning)) {
            warnings.add(warning);
        } else if (warnings.size() == MOST_WARNINGS) {
            warnings.add("Further warnings about the file are not shown.");
        }
    }

    public List<String> warnings() {
        return warnings;
    }

    /** Call before allocating. */
    public void reserve(long bytes) {
        used += bytes;
        if (used > held) {
            hold(Math.max(used, held + RESERVATION_STEP));
        }
    }

    public double[] allocate(int length) {
        reserve((long) Double.BYTES * length);
        return new double[length];
    }

    public float[] allocateFloats(int length) {
        reserve((long) Float.BYTES * length);
        return new float[length];
    }

    /** See {@link MemoryReservation#expectNoCopy}. */
    public void expectNoCopy() {
        memory.expectNoCopy();
    }

    /** Lets later allocations use this much again. */
    public void free(long bytes) {
        used -= bytes;
    }

    /** For a reader that takes any exception for damage to the file: the caller's refusal of memory is none. */
    public void rethrowIfRefused() {
        if (refusal != null) {
            throw refusal;
        }
    }

    /** Makes the caller's account hold exactly this much. */
    public void hold(long bytes) {
        if (bytes > held) {
            try {
                memory.reserve(bytes - held);
            } catch (RuntimeException refused) {
                refusal = refused;
                throw refused;
            }
        } else if (bytes < held) {
            memory.release(held - bytes);
        }
        held = bytes;
    }
}
