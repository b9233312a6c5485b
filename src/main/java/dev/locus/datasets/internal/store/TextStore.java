package dev.locus.datasets.internal.store;

import dev.locus.datasets.DatasetException;
import dev.locus.datasets.RowIds;
import dev.locus.datasets.internal.ReadContext;
import dev.locus.geometry.Points;
import java.nio.charset.StandardCharsets;

/** A list of strings that takes their UTF-8 bytes and four more each. */
public final class TextStore {
    private final ByteStore bytes;
    private final ByteStore ends;
    private int size;

    public TextStore(ReadContext context) {
        bytes = new ByteStore(context);
        ends = new ByteStore(context);
    }

    public int size() {
        return size;
    }

    public void add(String text) {
        bytes.add(text.getBytes(StandardCharsets.UTF_8));
        if (bytes.size() > Points.MAX_VALUES) {
            throw DatasetException.tooLarge("The file's texts take more than 2 GiB. Send shorter ids.");
        }
        ends.addInt((int) bytes.size());
        size++;
    }

    public String get(int index) {
        int start = index == 0 ? 0 : ends.intAt(index - 1);
        return new String(bytes.copy(start, ends.intAt(index) - start), StandardCharsets.UTF_8);
    }

    /** Adds empty strings up to the given size. */
    public void padTo(int wanted) {
        while (size < wanted) {
            add("");
        }
    }

    public RowIds toIds(String column) {
        var ids = new RowIds(column, bytes.toBytes(), ends.toInts());
        discard();
        return ids;
    }

    public void discard() {
        bytes.discard();
        ends.discard();
    }
}
