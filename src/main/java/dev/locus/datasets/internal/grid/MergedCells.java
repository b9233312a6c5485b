package dev.locus.datasets.internal.grid;

import dev.locus.datasets.internal.ReadContext;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** The cells that a sheet merges in its first lines. A text table has none. */
public final class MergedCells {
    /** So many lines are covered, from the first that is read: the header is looked for in fewer. */
    private static final int LINES = 256;

    private final ReadContext context;
    private final Map<Integer, BitSet> continuingLeft = new HashMap<>();
    private final BitSet reachingNextLine = new BitSet();

    public MergedCells(ReadContext context) {
        this.context = context;
    }

    /** Adds a range, whose lines count from 1 and whose columns count from 0. */
    public void add(int firstLine, int lastLine, int firstColumn, int lastColumn) {
        int first = offsetOf(firstLine);
        if (first < 0 || first >= LINES || lastLine < firstLine) {
            return;
        }
        reachingNextLine.set(first, Math.min(offsetOf(lastLine), LINES));
        int end = Math.min(lastColumn + 1, context.limits().maxColumns());
        if (firstColumn + 1 < end) {
            continuingLeft.computeIfAbsent(firstLine, line -> newLine()).set(firstColumn + 1, end);
        }
    }

    /** Whether a range of several columns starts in the line. */
    boolean spanColumnsIn(int line) {
        return continuingLeft.containsKey(line);
    }

    /** Whether a cell belongs to a range that starts further left in its line. */
    boolean continuesLeft(int line, int column) {
        BitSet columns = continuingLeft.get(line);
        return columns != null && columns.get(column);
    }

    /** Whether a range covers both the line and the next. */
    boolean reachNextLine(int line) {
        return offsetOf(line) >= 0 && reachingNextLine.get(offsetOf(line));
    }

    private BitSet newLine() {
        context.reserve(context.limits().maxColumns() / Byte.SIZE);
        return new BitSet(context.limits().maxColumns());
    }

    private int offsetOf(int line) {
        return line - 1 - context.options().skipLines();
    }
}
