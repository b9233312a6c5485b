package dev.locus.siting.internal.proof.verify;

import dev.locus.bound.internal.common.Rounding;
import dev.locus.bound.internal.common.Vectors;

/**
 * The most profit that one centre can take from its clients, if it may serve a part of a client. One thread owns it.
 *
 * <p>Charge every unit of load a <i>surcharge</i>, serve the clients that are still worth it, and pay the surcharge back
 * on the capacity, or on the least load if it is negative. Whatever the surcharge, that is at least the true gain, so no
 * bound rests on how it is found. At the best surcharge the two are equal.
 */
final class Knapsack {
    private final double minLoad;
    private double[] ratios = new double[0];
    private double[] sizes = new double[0];

    Knapsack(double minLoad) {
        this.minLoad = minLoad;
    }

    /** The best surcharge from {@code least} up. It is minus infinity only if no set of clients keeps the limits. */
    double surcharge(double[] profits, double[] loads, int count, double capacity, double least) {
        return capacity < minLoad ? Double.NEGATIVE_INFINITY : Math.max(least, best(profits, loads, count, capacity));
    }

    private double best(double[] profits, double[] loads, int count, double capacity) {
        double wanted = 0;
        double total = 0;
        for (int i = 0; i < count; i++) {
            wanted += profits[i] > 0 ? loads[i] : 0;
            total += loads[i];
        }
        if (total < minLoad) {
            return Double.NEGATIVE_INFINITY;
        }
        if (wanted <= capacity && wanted >= minLoad) {
            return 0;
        }
        if (ratios.length < count) {
            ratios = new double[profits.length];
            sizes = new double[profits.length];
        }
        boolean full = wanted > capacity;
        int items = 0;
        for (int i = 0; i < count; i++) {
            if (loads[i] > 0 && (profits[i] > 0) == full) {
                ratios[items] = profits[i] / loads[i];
                sizes[items++] = loads[i];
            }
        }
        // Only a lack of load may give minus infinity, and an overflow must not pass for it.
        return Math.max(-Double.MAX_VALUE, ratioThatFills(items, full ? capacity : minLoad - wanted));
    }

    /** At least the gain, for any surcharge. Minus infinity where no centre can stand. */
    double gain(double[] profits, double[] loads, int count, double capacity, double surcharge) {
        if (surcharge == Double.NEGATIVE_INFINITY) {
            return surcharge;
        }
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += Vectors.positivePart(profits[i] - surcharge * loads[i]);
        }
        double refund = refund(surcharge, capacity);
        return sum + refund + Rounding.error(count) * (sum + Math.abs(refund)) + Double.MIN_NORMAL;
    }

    double refund(double surcharge, double capacity) {
        return surcharge * (surcharge > 0 ? capacity : minLoad);
    }

    /** The ratio of the item at which the sizes, taken from the highest ratio down, add up to the room. */
    private double ratioThatFills(int items, double room) {
        double left = room;
        double pivot = 0;
        int from = 0;
        int to = items;
        while (from < to) {
            pivot = ratios[(from + to) >>> 1];
            int above = from;
            int below = to;
            double sizeAbove = 0;
            double sizeEqual = 0;
            for (int i = from; i < below; ) {
                if (ratios[i] > pivot) {
                    sizeAbove += sizes[i];
                    swap(i++, above++);
                } else if (ratios[i] < pivot) {
                    swap(i, --below);
                } else {
                    sizeEqual += sizes[i++];
                }
            }
            if (sizeAbove > left) {
                to = above;
            } else if (sizeAbove + sizeEqual < left) {
                left -= sizeAbove + sizeEqual;
                from = below;
            } else {
                break;
            }
        }
        return pivot;
    }

    private void swap(int a, int b) {
        double ratio = ratios[a];
        ratios[a] = ratios[b];
        ratios[b] = ratio;
        double size = sizes[a];
        sizes[a] = sizes[b];
        sizes[b] = size;
    }
}
