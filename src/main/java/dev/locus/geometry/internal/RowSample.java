package dev.locus.geometry.internal;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Distinct rows, one from each of as many equal slices of the total importance. A row whose importance is a slice or
 * more is certain to be among them.
 *
 * @param rows ascending
 * @param chances of each to be drawn; a drawn row stands for the inverse of that many
 */
@SuppressWarnings("ArrayRecordComponent")
public record RowSample(int[] rows, double[] chances) {
    /** Draws about {@code size} rows or fewer, and none of importance 0. */
    public static RowSample draw(double[] importance, int size, SplittableRandom random) {
        double total = 0;
        for (double value : importance) {
            total += value;
        }
        var rows = new int[2 * size];
        var chances = new double[2 * size];
        int count = 0;
        int slice = 0;
        double mark = random.nextDouble();
        double passed = 0;
        for (int row = 0; row < importance.length && total > 0; row++) {
            double share = importance[row] / total * size;
            passed += share;
            boolean drawn = share >= 1 || passed > mark;
            while (passed > mark) {
                mark = ++slice < size ? slice + random.nextDouble() : Double.POSITIVE_INFINITY;
            }
            if (drawn) {
                rows[count] = row;
                chances[count++] = Math.min(1, share);
            }
        }
        return new RowSample(Arrays.copyOf(rows, count), Arrays.copyOf(chances, count));
    }

    public int size() {
        return rows.length;
    }
}
