package dev.locus.siting.internal.proof.verify;

import dev.locus.bound.internal.common.Rounding;

/**
 * The most profit that one centre can take from a few clients if it must serve each whole, by branch and bound (Horowitz
 * and Sahni). This is less than the {@link Knapsack} allows where single clients fill much of a centre. One thread owns it.
 */
public final class WholeKnapsack {
    /** It gives up where more clients have a profit. A checker can then always repeat it by trying two halves' subsets. */
    public static final int MOST_CLIENTS = 32;

    /** It also gives up after this many branches. Most knapsacks take a few dozen. */
    private static final int MOST_BRANCHES = 2000;

    private static final int WORK_PER_BRANCH = 6;

    /** The clients with a profit, from the highest profit per load down. */
    private final int[] indices = new int[MOST_CLIENTS];

    private final double[] ratios = new double[MOST_CLIENTS];
    private final double[] values = new double[MOST_CLIENTS];
    private final double[] sizes = new double[MOST_CLIENTS];
    private int items;
    private int branches;
    private double best;
    private long bestSet;
    private long work;

    /** At least the gain, and infinite if it gives up. */
    public double gain(double[] profits, double[] loads, int count, double capacity) {
        items = 0;
        work += count;
        for (int i = 0; i < count; i++) {
            if (!(profits[i] <= 0) && !insert(i, profits[i], loads[i])) {
                return Double.POSITIVE_INFINITY;
            }
        }
        branches = 0;
        best = 0;
        bestSet = 0;
        branch(0, 0, 0, capacity);
        work += (long) WORK_PER_BRANCH * branches;
        return branches > MOST_BRANCHES ? Double.POSITIVE_INFINITY : Rounding.up(best, 4 * MOST_CLIENTS);
    }

    /** Sets the shares of the clients that the last gain served to 1. */
    public void markServed(double[] shares) {
        for (int item = 0; item < items; item++) {
            shares[indices[item]] = (bestSet >> item) & 1;
        }
    }

    public long work() {
        return work;
    }

    /** Fails if there is no room, or if the client's profit per load is too extreme to be ordered reliably. */
    private boolean insert(int index, double profit, double load) {
        double ratio = profit / Math.abs(load);
        if (items == MOST_CLIENTS || !(ratio >= Double.MIN_NORMAL) || (load > 0 && Double.isInfinite(ratio))) {
            return false;
        }
        int at = items++;
        for (; at > 0 && ratios[at - 1] < ratio; at--) {
            indices[at] = indices[at - 1];
            ratios[at] = ratios[at - 1];
            values[at] = values[at - 1];
            sizes[at] = sizes[at - 1];
        }
        indices[at] = index;
        ratios[at] = ratio;
        values[at] = profit;
        sizes[at] = load;
        return true;
    }

    private void branch(int item, long set, double profit, double room) {
        if (profit > best) {
            best = profit;
            bestSet = set;
        }
        if (item == items || ++branches > MOST_BRANCHES || profit + fractionalGain(item, room) <= best) {
            return;
        }
        if (sizes[item] <= room) {
            branch(item + 1, set | 1L << item, profit + values[item], room - sizes[item]);
        }
        branch(item + 1, set, profit, room);
    }

    private double fractionalGain(int first, double room) {
        double gain = 0;
        double left = room;
        for (int item = first; item < items; item++) {
            if (sizes[item] > left) {
                return gain + ratios[item] * left;
            }
            gain += values[item];
            left -= sizes[item];
        }
        return gain;
    }
}
