package dev.locus.profile;

import dev.locus.profile.Profile.Quartiles;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Weighted quartiles in expected linear time.
 *
 * <p>Lay the n values side by side in ascending order, each as wide as its weight, with a mean width of 1. The quantile
 * p is the mean value over the <em>window</em> from p(n - 1) to p(n - 1) + 1. With equal weights, that is the linear
 * interpolation of NumPy and R. One quickselect finds all three, by dividing only the parts in which a window ends.
 */
final class QuartileSelection {
    private final double[] values;
    private final double[] weights;
    private final SplittableRandom pivots;
    private final Window[] windows;

    private QuartileSelection(double[] values, double[] weights, double totalWeight) {
        this.values = values;
        this.weights = weights;
        // No fixed order of the rows is then slow, and the same rows still give the same bits.
        this.pivots = new SplittableRandom(Arrays.hashCode(values));
        double width = totalWeight / values.length;
        double step = (totalWeight - width) / 4;
        this.windows = new Window[] {new Window(step, width), new Window(2 * step, width), new Window(3 * step, width)};
    }

    /** Overwrites both arrays. There is at least one value, and all weights are positive. */
    static Quartiles of(double[] values, double[] weights) {
        double heaviest = 0;
        for (double weight : weights) {
            heaviest = Math.max(heaviest, weight);
        }
        // Equal weights become exactly 1, whose sums are exact.
        double totalWeight = 0;
        for (int i = 0; i < weights.length; i++) {
            weights[i] /= heaviest;
            totalWeight += weights[i];
        }
        var selection = new QuartileSelection(values, weights, totalWeight);
        selection.visit(0, values.length, 0, totalWeight);
        Window[] windows = selection.windows;
        return new Quartiles(windows[0].mean(), windows[1].mean(), windows[2].mean());
    }

    /** Accounts for the values at some indices, which in sorted order would lie between {@code start} and {@code end}. */
    private void visit(int from, int to, double start, double end) {
        if (from == to) {
            return;
        }
        for (Window window : windows) {
            if (window.endsBetween(start, end)) {
                divide(from, to, start, end);
                return;
            }
        }
        for (Window window : windows) {
            if (window.overlap(start, end) > 0) {
                for (int i = from; i < to; i++) {
                    window.add(values[i], weights[i]);
                }
            }
        }
    }

    private void divide(int from, int to, double start, double end) {
        double first = values[pivots.nextInt(from, to)];
        double second = values[pivots.nextInt(from, to)];
        double third = values[pivots.nextInt(from, to)];
        double pivot = Math.max(Math.min(first, second), Math.min(Math.max(first, second), third));
        int equalFrom = moveToFront(from, to, pivot);
        int equalTo = moveToFront(equalFrom, to, Math.nextUp(pivot));
        double equalStart = Math.min(end, start + weightOf(from, equalFrom));
        double equalEnd = equalTo == to ? end : Math.min(end, equalStart + weightOf(equalFrom, equalTo));
        for (Window window : windows) {
            window.add(pivot, window.overlap(equalStart, equalEnd));
        }
        visit(from, equalFrom, start, equalStart);
        visit(equalTo, to, equalEnd, end);
    }

    /** Moves the values below a bound to the front, and returns their end. It always swaps, to have no branch to guess. */
    private int moveToFront(int from, int to, double bound) {
        int front = from;
        for (int i = from; i < to; i++) {
            double value = values[i];
            double weight = weights[i];
            values[i] = values[front];
            weights[i] = weights[front];
            values[front] = value;
            weights[front] = weight;
            front += value < bound ? 1 : 0;
        }
        return front;
    }

    private double weightOf(int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += weights[i];
        }
        return sum;
    }

    /** The stretch over which one quartile is the mean. */
    private static final class Window {
        private final double start;
        private final double end;
        private double covered;
        private double mean;

        Window(double start, double width) {
            this.start = start;
            this.end = start + width;
        }

        boolean endsBetween(double from, double to) {
            return (from < start && start < to) || (from < end && end < to);
        }

        double overlap(double from, double to) {
            return Math.min(to, end) - Math.max(from, start);
        }

        void add(double value, double width) {
            if (width > 0) {
                covered += width;
                double share = width / covered;
                double gap = value - mean;
                // The first form keeps a repeated value exact, and the second cannot overflow.
                mean = Double.isFinite(gap) ? mean + share * gap : (1 - share) * mean + share * value;
            }
        }

        double mean() {
            return mean;
        }
    }
}
