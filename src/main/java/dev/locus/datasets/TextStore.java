package dev.locus.datasets;

import dev.locus.geometry.Points;
import java.nio.charset.StandardCharsets;

/** A list of strings that takes their UTF-8 bytes and four more each. */
final class TextStore {
    private final ByteStore bytes;
    private final ByteStore ends;
    private int size;

    TextStore(Reading reading) {
        bytes = new ByteStore(reading);
        ends = new ByteStore(reading);
    }

    int size() {
        return size;
    }

    void add(String text) {
        bytes.add(text.getBytes(StandardCharsets.UTF_8));
        if (bytes.size() > Points.MAX_VALUES) {
            throw DatasetException.tooLarge("The file's texts take more than 2 GiB. Send shorter ids.");
        }
        ends.addInt((int) bytes.size());
        size++;
    }

    String get(int index) {
        int start = index == 0 ? 0 : ends.intAt(index - 1);
        return new String(bytes.copy(start, ends.intAt(index) - start), StandardCharsets.UTF_8);
    }

    /** Adds empty strings up to the given size. */
    void padTo(int wanted) {
        while (size < wanted) {
            add("");
        }
    }

    RowIds toIds(String column) {
        var ids = new RowIds(column, bytes.toBytes(), ends.toInts());
        discard();
        return ids;
    }

    void discard() {
        bytes.discard();
        ends.discard();
    }
}
