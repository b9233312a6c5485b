package dev.locus.profile;

/**
 * The weighted mean and standard deviation of a set of points, on every axis. Sets are merged as by Chan, Golub and
 * LeVeque. A mean is held as its offset from a heavy member, so that a large offset in the data costs no digits and a
 * constant stays exact. No square is taken before it is scaled, so none overflows or underflows.
 */
final class Moments {
    /** Values are held at this fraction of their size, so that no difference of two means overflows. */
    private static final double SCALE = 0.25;

    private final double[] anchors;
    private final double[] offsets;
    private final double[] deviations;
    private double weight;

    /** Of no points. */
    Moments(int axes) {
        anchors = new double[axes];
        offsets = new double[axes];
        deviations = new double[axes];
    }

    static long bytes(int axes) {
        return 3L * Double.BYTES * axes + 100;
    }

    /** Of the members at some consecutive positions, which are read twice. Those without weight have no effect at all. */
    static Moments of(Axes axes, Members members, int from, int to) {
        var moments = new Moments(axes.count());
        int heaviest = members.pointAt(from);
        for (int position = from; position < to; position++) {
            int point = members.pointAt(position);
            moments.weight += axes.points().weight(point);
            heaviest = axes.points().weight(point) > axes.points().weight(heaviest) ? point : heaviest;
        }
        if (moments.weight > 0) {
            moments.measure(axes, members, from, to, heaviest);
        }
        return moments;
    }

    private void measure(Axes axes, Members members, int from, int to, int heaviest) {
        double[] row = axes.newRow();
        var units = new double[anchors.length];
        axes.copyRow(heaviest, row);
        for (int axis = 0; axis < anchors.length; axis++) {
            anchors[axis] = SCALE * row[axis];
        }
        for (int position = from; position < to; position++) {
            double share = load(axes, members.pointAt(position), row);
            if (share > 0) {
                addOffsets(row, share, units);
            }
        }
        for (int axis = 0; axis < units.length; axis++) {
            units[axis] = 1 / Math.max(units[axis], Double.MIN_NORMAL);
        }
        for (int position = from; position < to; position++) {
            double share = load(axes, members.pointAt(position), row);
            if (share > 0) {
                addSquares(row, share, units);
            }
        }
        for (int axis = 0; axis < units.length; axis++) {
            deviations[axis] = Math.sqrt(deviations[axis]) / units[axis];
        }
    }

    /** Copies a point's row, and returns its share of the weight. */
    private double load(Axes axes, int point, double[] row) {
        axes.copyRow(point, row);
        return axes.points().weight(point) / weight;
    }

    private void addOffsets(double[] row, double share, double[] reaches) {
        for (int axis = 0; axis < anchors.length; axis++) {
            double offset = SCALE * row[axis] - anchors[axis];
            offsets[axis] += share * offset;
            reaches[axis] = Math.max(reaches[axis], Math.abs(offset));
        }
    }

    private void addSquares(double[] row, double share, double[] units) {
        for (int axis = 0; axis < anchors.length; axis++) {
            double offset = (SCALE * row[axis] - anchors[axis] - offsets[axis]) * units[axis];
            deviations[axis] += share * offset * offset;
        }
    }

    /** Takes in a set that shares no point with this one. */
    void add(Moments other) {
        if (other.weight == 0) {
            return;
        }
        Moments heavy = other.weight > weight ? other : this;
        Moments light = other.weight > weight ? this : other;
        double total = weight + other.weight;
        double heavyShare = heavy.weight / total;
        double lightShare = light.weight / total;
        for (int axis = 0; axis < anchors.length; axis++) {
            double gap = lightShare == 0 ? 0 : light.gapFrom(heavy, axis);
            double heavyDeviation = heavy.deviations[axis];
            double lightDeviation = light.deviations[axis];
            double reach = Math.max(Math.max(heavyDeviation, lightDeviation), Math.abs(gap));
            if (reach > 0) {
                double variance = heavyShare * square(heavyDeviation / reach)
                        + lightShare * (square(lightDeviation / reach) + heavyShare * square(gap / reach));
                deviations[axis] = reach * Math.sqrt(variance);
            }
            offsets[axis] = heavy.offsets[axis] + lightShare * gap;
            anchors[axis] = heavy.anchors[axis];
        }
        weight = total;
    }

    double weight() {
        return weight;
    }

    double mean(int axis) {
        return (anchors[axis] + offsets[axis]) / SCALE;
    }

    double deviation(int axis) {
        return deviations[axis] / SCALE;
    }

    /** How far this mean lies above that of a larger set, in the larger set's deviations. */
    double shiftFrom(Moments whole, int axis) {
        return whole.deviations[axis] == 0 ? 0 : gapFrom(whole, axis) / whole.deviations[axis];
    }

    private double gapFrom(Moments other, int axis) {
        return (anchors[axis] - other.anchors[axis]) + (offsets[axis] - other.offsets[axis]);
    }

    private static double square(double value) {
        return value * value;
    }
}
