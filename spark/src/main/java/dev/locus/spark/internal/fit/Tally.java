package dev.locus.spark.internal.fit;

import dev.locus.geometry.Points;
import dev.locus.spark.internal.model.Centers;
import dev.locus.spark.internal.rows.Block;
import dev.locus.spark.internal.rows.KernelStart;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;

/** What some rows add up to at their nearest centres. It is all that a pass sends back. */
final class Tally implements Serializable {
    private static final long serialVersionUID = 1L;

    final long[] sizes;
    final double[] weights;
    final double[] errors;

    /** The weighted sums of the rows' offsets from their centres, which a large offset in the data cannot spoil. */
    final double[] offsets;

    private Tally(int centerCount, int dimensions) {
        sizes = new long[centerCount];
        weights = new double[centerCount];
        errors = new double[centerCount];
        offsets = new double[centerCount * dimensions];
    }

    static Tally of(Iterator<Block> blocks, Centers centers) {
        KernelStart.await();
        int d = centers.dimensions();
        var tally = new Tally(centers.size(), d);
        double[] places = centers.places().values();
        Centers.Listener add = (rows, row, center) -> tally.add(rows, row, center, places, center * d);
        blocks.forEachRemaining(block -> centers.label(block.points(), add));
        return tally;
    }

    private void add(Points rows, int row, int center, double[] places, int at) {
        double weight = rows.weight(row);
        sizes[center]++;
        if (weight > 0) {
            weights[center] += weight;
            errors[center] += weight * rows.addOffset(row, weight, places, offsets, at);
        }
    }

    /** Takes in other rows, and returns itself. */
    Tally add(Tally other) {
        Arrays.setAll(sizes, center -> sizes[center] + other.sizes[center]);
        Arrays.setAll(weights, center -> weights[center] + other.weights[center]);
        Arrays.setAll(errors, center -> errors[center] + other.errors[center]);
        Arrays.setAll(offsets, value -> offsets[value] + other.offsets[value]);
        return this;
    }

    double sse() {
        return Arrays.stream(errors).sum();
    }
}
