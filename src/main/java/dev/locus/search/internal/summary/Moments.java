package dev.locus.search.internal.summary;

/** The weight of some rows, and for each axis their mean and their weighted squared distances from it. */
final class Moments {
    private final double[] mean;
    private final double[] scatter;
    private double weight;

    /** Of no rows. */
    Moments(int d) {
        this(0, new double[d], new double[d]);
    }

    private Moments(double weight, double[] mean, double[] scatter) {
        this.weight = weight;
        this.mean = mean;
        this.scatter = scatter;
    }

    /** From the weighted sums of the rows' offsets from an anchor, and of their squares. Takes the arrays over. */
    static Moments ofSums(double weight, double[] anchor, double[] sums, double[] squares) {
        for (int axis = 0; axis < anchor.length; axis++) {
            double shift = sums[axis] / weight;
            anchor[axis] += shift;
            // The floor keeps unequal rows splittable when the difference is lost to rounding.
            squares[axis] = Math.max(squares[axis] - shift * sums[axis], Math.ulp(1.0) * squares[axis]);
        }
        return new Moments(weight, anchor, squares);
    }

    /** Takes in further rows, as Chan, Golub and LeVeque do. Rows that are all equal keep a scatter of exactly 0. */
    void add(Moments other) {
        if (other.weight == 0) {
            return;
        }
        double share = other.weight / (weight + other.weight);
        for (int axis = 0; axis < mean.length; axis++) {
            double offset = other.mean[axis] - mean[axis];
            mean[axis] += share * offset;
            scatter[axis] += other.scatter[axis] + weight * share * offset * offset;
        }
        weight += other.weight;
    }

    /** The cell of these rows, to be cut across its widest axis, so many standard deviations from the mean. */
    Cell cell(int from, int to, double stray) {
        double error = 0;
        int widest = 0;
        for (int axis = 0; axis < mean.length; axis++) {
            error += scatter[axis];
            widest = scatter[axis] > scatter[widest] ? axis : widest;
        }
        return new Cell(from, to, error, widest, mean[widest] + stray * Math.sqrt(scatter[widest] / weight));
    }
}
