package dev.locus.siting.internal.assign;

import dev.locus.geometry.internal.Shortlist;

/**
 * For each row, the few centres that it may go to and what each costs beyond the cheapest. This is what keeps an
 * assignment's memory linear in the rows. Threads may fill different rows at once.
 */
public final class Options {
    /** Fills the slots that a row has no centre for. */
    static final int NONE = -1;

    /** Leaves floats room for sums and quotients. */
    private static final double MAX_COST = 1e30;

    private final int width;
    private final double[] loads;
    private final double unit;
    private final int[] centers;
    private final float[] costs;

    /**
     * Options that are still to be set.
     *
     * @param width the most options of a row
     * @param unit a usual cost, by which costs are divided to fit into floats
     */
    public Options(double[] loads, int width, double unit) {
        this.width = width;
        this.loads = loads;
        this.unit = unit;
        this.centers = new int[Math.multiplyExact(loads.length, width)];
        this.costs = new float[centers.length];
    }

    /** Gives a row the offers of the shortlist, which must hold at least one and at most the width. */
    public void set(int row, Shortlist offers) {
        double least = Double.POSITIVE_INFINITY;
        for (int slot = 0; slot < offers.size(); slot++) {
            least = offers.value(slot) < least ? offers.value(slot) : least;
        }
        double scale = 1 / unit;
        for (int slot = 0; slot < width; slot++) {
            boolean offered = slot < offers.size();
            double extra = offered ? (offers.value(slot) - least) * scale : 0;
            centers[row * width + slot] = offered ? offers.item(slot) : NONE;
            costs[row * width + slot] = (float) (extra < MAX_COST ? extra : MAX_COST);
        }
    }

    public int rows() {
        return loads.length;
    }

    public int width() {
        return width;
    }

    double load(int row) {
        return loads[row];
    }

    double unit() {
        return unit;
    }

    int center(int row, int slot) {
        return centers[row * width + slot];
    }

    double cost(int row, int slot) {
        return unit * costs[row * width + slot];
    }

    /** {@link #NONE} if the centre is no option of the row. */
    int slotOf(int row, int center) {
        for (int slot = 0; slot < width && center != NONE; slot++) {
            if (center(row, slot) == center) {
                return slot;
            }
        }
        return NONE;
    }

    /** By how much an option is cheaper than the next best, under the surcharges. */
    double lead(int row, int slot, double[] surcharges) {
        double next = Double.POSITIVE_INFINITY;
        for (int other = 0; other < width && center(row, other) != NONE; other++) {
            double charged = charged(row, other, surcharges);
            next = other != slot && charged < next ? charged : next;
        }
        return next - charged(row, slot, surcharges);
    }

    private double charged(int row, int slot, double[] surcharges) {
        return cost(row, slot) + surcharges[center(row, slot)] * loads[row];
    }

    /** The cheapest option, when each centre also charges so much for each unit of load. */
    int cheapestSlot(int row, double[] surcharges) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int slot = 0; slot < width && center(row, slot) != NONE; slot++) {
            double charged = charged(row, slot, surcharges);
            if (charged < least) {
                least = charged;
                best = slot;
            }
        }
        return best;
    }
}
