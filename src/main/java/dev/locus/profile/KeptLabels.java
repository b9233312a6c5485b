package dev.locus.profile;

import dev.locus.datasets.FileTable;
import dev.locus.datasets.RowMap;
import dev.locus.datasets.internal.cell.Padding;
import java.util.concurrent.ThreadLocalRandom;

/** A kept text column. It remembers a row for each value and no text, so a million names take only a few arrays. */
final class KeptLabels implements LabelColumn {
    /** A point's value, a value's row and hash, and up to four slots. */
    static final int BYTES_PER_POINT = 7 * Integer.BYTES;

    private static final int MAX_SLOTS = 1 << 30;

    /** Strings that collide under {@link String#hashCode} are easily made. No result depends on this seed. */
    private final long seed = ThreadLocalRandom.current().nextLong() | 1;

    private final FileTable table;
    private final int column;
    private final int[] valueOfPoint;
    private final int[] rowOfValue;
    private final int[] hashOfValue;

    /** An open hash table of values, counted from 1. */
    private final int[] slots;

    private int distinct;

    KeptLabels(FileTable table, int column, RowMap rows, Turns turns) {
        this.table = table;
        this.column = column;
        int n = rows.fileRows() - rows.droppedRows();
        valueOfPoint = new int[n];
        rowOfValue = new int[n];
        hashOfValue = new int[n];
        slots = new int[(int) Math.min(MAX_SLOTS, 4L * Integer.highestOneBit(n))];
        turns.inOrder(0, n, point -> valueOfPoint[point] = valueIn(rows.fileRowOf(point)));
    }

    @Override
    public int distinct() {
        return distinct;
    }

    @Override
    public String text(int value) {
        return textIn(rowOfValue[value]);
    }

    @Override
    public void count(int point, double weight, Tally tally) {
        tally.add(valueOfPoint[point], weight);
    }

    private int valueIn(int fileRow) {
        String text = textIn(fileRow);
        int hash = hash(text);
        int slot = hash & (slots.length - 1);
        while (slots[slot] != 0) {
            int value = slots[slot] - 1;
            if (hashOfValue[value] == hash && text(value).equals(text)) {
                return value;
            }
            slot = (slot + 1) & (slots.length - 1);
        }
        rowOfValue[distinct] = fileRow;
        hashOfValue[distinct] = hash;
        slots[slot] = distinct + 1;
        return distinct++;
    }

    /** Padding does not count, as in a categorical column. */
    private String textIn(int fileRow) {
        return Padding.strip(table.cell(fileRow, column));
    }

    private int hash(String text) {
        long hash = seed;
        for (int at = 0; at < text.length(); at++) {
            hash = (hash ^ text.charAt(at)) * seed;
            hash ^= hash >>> Integer.SIZE;
        }
        return (int) hash;
    }
}
