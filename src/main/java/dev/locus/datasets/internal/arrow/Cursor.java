package dev.locus.datasets.internal.arrow;

import dev.locus.datasets.internal.typed.CellSink;
import dev.locus.datasets.internal.typed.Damage;
import org.jspecify.annotations.Nullable;

/** An array's slots together with its bits of validity. It also serves as the slots of a struct around it. */
final class Cursor implements Slots {
    private final @Nullable Bits validity;
    private final Slots slots;
    private long left;

    /** @param validity null if no value is null */
    Cursor(long length, @Nullable Bits validity, Slots slots) {
        this.left = length;
        this.validity = validity;
        this.slots = slots;
    }

    @Override
    public void copy(int count, CellSink sink) {
        advance(count);
        for (int done = 0; done < count && !sink.isDone(); ) {
            boolean valid = validity == null || validity.peek();
            int run = validity == null ? count : validity.passRun(count - done);
            if (valid) {
                slots.copy(run, sink);
            } else {
                slots.pass(run);
                sink.skip(run);
            }
            done += run;
        }
    }

    @Override
    public void pass(long count) {
        advance(count);
        if (validity != null) {
            validity.pass(count);
        }
        slots.pass(count);
    }

    private void advance(long count) {
        Damage.unless(count >= 0 && count <= left, "an array is shorter than the one around it needs");
        left -= count;
    }
}
