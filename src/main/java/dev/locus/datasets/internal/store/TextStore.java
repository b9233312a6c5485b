package dev.locus.datasets.internal.store;

import dev.locus.datasets.DatasetException;
import dev.locus.datasets.RowIds;
import dev.locus.datasets.internal.ReadContext;
import dev.locus.datasets.internal.kept.CellTexts;
import dev.locus.geometry.Points;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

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
            throw DatasetException.tooLarge(
                    "The text of one column takes more than 2 GiB. Shorten it, or leave it out of"
                            + " idColumn and keepColumns.");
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

    /** Whether every string is empty. */
    public boolean isBlank() {
        return bytes.size() == 0;
    }

    public RowIds toIds(String column) {
        CellTexts cells = toCells(null);
        return new RowIds(column, cells.utf8(), cells.ends());
    }

    /**
     * Hands the strings over, and is of no use afterwards.
     *
     * @param rows the row of each string; null if there is one for every row
     */
    public CellTexts toCells(int @Nullable [] rows) {
        var cells = new CellTexts(rows, bytes.toBytes(), ends.toInts());
        discard();
        return cells;
    }

    public void discard() {
        bytes.discard();
        ends.discard();
    }
}
