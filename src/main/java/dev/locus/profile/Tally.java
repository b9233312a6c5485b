package dev.locus.profile;

/** The weight of each value of a column. Listing and clearing it take time only for the values that occurred. */
final class Tally {
    static final int BYTES_PER_VALUE = Double.BYTES + Integer.BYTES;

    private final double[] weights;
    private final int[] occurring;
    private int size;

    Tally(int distinct) {
        weights = new double[distinct];
        occurring = new int[distinct];
    }

    void add(int value, double weight) {
        if (weight > 0) {
            if (weights[value] == 0) {
                occurring[size++] = value;
            }
            weights[value] += weight;
        }
    }

    /** How many values have any weight. */
    int size() {
        return size;
    }

    int valueAt(int index) {
        return occurring[index];
    }

    double weightOf(int value) {
        return weights[value];
    }

    double totalWeight() {
        double total = 0;
        for (int index = 0; index < size; index++) {
            total += weights[occurring[index]];
        }
        return total;
    }

    void clear() {
        while (size > 0) {
            weights[occurring[--size]] = 0;
        }
    }
}
