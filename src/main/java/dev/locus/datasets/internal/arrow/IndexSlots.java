package dev.locus.datasets.internal.arrow;

import dev.locus.datasets.internal.typed.CellSink;
import dev.locus.datasets.internal.typed.Dictionary;
import dev.locus.datasets.internal.typed.NumberType;
import dev.locus.datasets.internal.typed.ValueSource;

/** Indices into a dictionary, whose entries may be null as well. */
record IndexSlots(LeafSlots indices, NumberType type, Dictionary dictionary) implements Slots {
    @Override
    public void copy(int count, CellSink sink) {
        var index = new double[1];
        ValueSource entry = dictionary.lookUp(() -> (int) index[0]);
        for (int slot = 0; slot < count; slot++) {
            type.read(indices.values().next(1), index, 0, 1);
            if (dictionary.isNull((int) index[0])) {
                sink.skip(1);
            } else {
                sink.take(entry, 1);
            }
        }
    }

    @Override
    public void pass(long count) {
        indices.pass(count);
    }
}
