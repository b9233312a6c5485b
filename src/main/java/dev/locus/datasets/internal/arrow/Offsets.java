package dev.locus.datasets.internal.arrow;

import dev.locus.datasets.internal.typed.Damage;
import java.util.function.LongSupplier;

/** Where each slot's elements or bytes end. They are read in order, so what lies between two is passed over. */
final class Offsets {
    private final LongSupplier source;
    private long last = -1;

    private Offsets(LongSupplier source) {
        this.source = source;
    }

    static Offsets stored(BufferInput buffer, boolean large) {
        return new Offsets(() -> large
                ? buffer.next(Long.BYTES).getLong()
                : buffer.next(Integer.BYTES).getInt());
    }

    static Offsets evenlySpaced(int step) {
        var next = new long[1];
        return new Offsets(() -> next[0]++ * step);
    }

    /** What comes before the first slot, at the first call; 0 afterwards. */
    long lead() {
        if (last >= 0) {
            return 0;
        }
        last = 0;
        return lengthOf(1);
    }

    /** The length of the next slots together. Call {@link #lead} first. */
    long lengthOf(long slots) {
        long start = last;
        for (long slot = 0; slot < slots; slot++) {
            long next = source.getAsLong();
            Damage.unless(next >= last, "offsets run backwards");
            last = next;
        }
        return last - start;
    }
}
