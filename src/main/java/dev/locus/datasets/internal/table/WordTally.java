package dev.locus.datasets.internal.table;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Counts the cells of a column that are no numbers, and keeps the start of the latest. */
public final class WordTally {
    /** Enough to tell words apart, and to know the label of a totals row. */
    private static final int KEPT_BYTES = 32;

    private static final Pattern INFINITY = Pattern.compile("(?i)[-+]?(inf(inity)?|∞)");

    private final byte[] latest = new byte[KEPT_BYTES];
    private int latestLength;
    private int latestRow = -1;
    private int count;
    private boolean varied;
    private boolean allInfinite = true;

    void add(int row, String word) {
        allInfinite = allInfinite && INFINITY.matcher(word).matches();
        byte[] utf8 = word.getBytes(StandardCharsets.UTF_8);
        addAnother(row, utf8, 0, utf8.length);
    }

    /** Whether {@link #addAnother} will do from now on, as a word that is no infinity has been seen. */
    public boolean hasOrdinaryWord() {
        return !allInfinite;
    }

    public void addAnother(int row, byte[] utf8, int from, int to) {
        int length = Math.min(to - from, KEPT_BYTES);
        varied = varied || (count > 0 && !Arrays.equals(latest, 0, latestLength, utf8, from, from + length));
        System.arraycopy(utf8, from, latest, 0, length);
        latestLength = length;
        latestRow = row;
        count++;
    }

    public int count() {
        return count;
    }

    /** Whether the words are not all the same. */
    public boolean isVaried() {
        return varied;
    }

    /** The latest word, if it is in this row. */
    @Nullable
    public String latestIn(int row) {
        return latestRow == row ? latest() : null;
    }

    /** The start of the latest word; empty before the first. */
    public String latest() {
        return new String(latest, 0, latestLength, StandardCharsets.UTF_8);
    }

    /** Takes the latest word back, if it is in this row. */
    void forget(int row) {
        count -= latestRow == row ? 1 : 0;
    }
}
