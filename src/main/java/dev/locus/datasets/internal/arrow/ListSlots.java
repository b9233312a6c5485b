package dev.locus.datasets.internal.arrow;

import dev.locus.datasets.internal.typed.CellSink;

/** Lists, each of which is a range of one array of elements. */
record ListSlots(Offsets offsets, Cursor elements) implements Slots {
    @Override
    public void copy(int count, CellSink sink) {
        elements.pass(offsets.lead());
        for (int list = 0; list < count && !sink.isDone(); list++) {
            sink.beginList();
            elements.copy(Math.toIntExact(offsets.lengthOf(1)), sink);
            sink.endList();
        }
    }

    @Override
    public void pass(long count) {
        elements.pass(offsets.lead());
        elements.pass(offsets.lengthOf(count));
    }
}
