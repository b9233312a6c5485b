package dev.locus.bound.internal.verify;

import dev.locus.bound.Instance;
import dev.locus.bound.internal.common.ProofContext;
import dev.locus.bound.internal.common.Rounding;
import dev.locus.bound.internal.common.RowFacts;
import dev.locus.geometry.Points;
import java.util.Arrays;

/**
 * The distinct rows of a problem with few varying columns. Coordinates are copied exactly and padded with zeros to
 * {@link #AXES}, so that the hot loops need no inner loop. Immutable once built.
 */
public final class DistinctRows {
    /** Beyond four dimensions, the boxes needed to price a dual grow out of reach. */
    public static final int AXES = 4;

    /** 2^64 over the golden ratio, which spreads the bits of a coordinate over the hash. */
    private static final long HASH_MULTIPLIER = 0x9E3779B97F4A7C15L;

    public final int dimensions;
    public final int size;
    public final double[] coordinates;
    public final double[] weights;

    /** The squared distance to the nearest fixed centre, rounded down. No dual may pass it. */
    public final double[] caps;

    /** For each row of the problem, its distinct row. */
    public final int[] ofInput;

    public DistinctRows(Instance instance, int[] columns, ProofContext context) {
        Points points = instance.points();
        dimensions = columns.length;
        ofInput = new int[points.size()];
        size = numberDistinct(points, columns, ofInput, context);
        coordinates = new double[Math.multiplyExact(size, AXES)];
        weights = new double[size];
        caps = new double[size];
        double[] fixedDistances = RowFacts.fixedDistances(instance, context);
        context.inOrder(points.size(), (from, to) -> {
            for (int input = from; input < to; input++) {
                int row = ofInput[input];
                weights[row] += points.weight(input);
                caps[row] = Rounding.down(fixedDistances[input], 2.0 * points.dimensions());
                for (int axis = 0; axis < dimensions; axis++) {
                    coordinates[row * AXES + axis] = points.get(input, columns[axis]);
                }
            }
        });
    }

    /** The squared distance from the point at {@code index} of a padded array to {@code place}. */
    public static double squaredDistance(double[] coordinates, int index, double[] place) {
        double x = coordinates[index * AXES] - place[0];
        double y = coordinates[index * AXES + 1] - place[1];
        double z = coordinates[index * AXES + 2] - place[2];
        double t = coordinates[index * AXES + 3] - place[3];
        return (x * x + y * y) + (z * z + t * t);
    }

    /** Fills {@code ofInput} by open addressing, and returns the number of distinct rows. */
    private static int numberDistinct(Points points, int[] columns, int[] ofInput, ProofContext context) {
        var slots = new int[Math.multiplyExact(2, points.size())];
        Arrays.fill(slots, -1);
        var count = new int[1];
        context.inOrder(points.size(), (from, to) -> {
            for (int input = from; input < to; input++) {
                int slot = (int) ((hash(points, columns, input) * slots.length) >>> Integer.SIZE);
                while (slots[slot] >= 0 && !equal(points, columns, slots[slot], input)) {
                    slot = slot + 1 == slots.length ? 0 : slot + 1;
                }
                if (slots[slot] < 0) {
                    slots[slot] = input;
                    ofInput[input] = count[0]++;
                } else {
                    ofInput[input] = ofInput[slots[slot]];
                }
            }
        });
        return count[0];
    }

    /** 32 bits. Adding 0 makes the two zeros one. */
    private static long hash(Points points, int[] columns, int row) {
        long hash = 0;
        for (int column : columns) {
            hash = (hash ^ Double.doubleToLongBits(points.get(row, column) + 0.0)) * HASH_MULTIPLIER;
            hash ^= hash >>> Integer.SIZE;
        }
        return (hash * HASH_MULTIPLIER) >>> Integer.SIZE;
    }

    private static boolean equal(Points points, int[] columns, int first, int second) {
        for (int column : columns) {
            if (points.get(first, column) != points.get(second, column)) {
                return false;
            }
        }
        return true;
    }
}
