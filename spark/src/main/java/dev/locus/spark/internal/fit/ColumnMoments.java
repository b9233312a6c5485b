package dev.locus.spark.internal.fit;

import dev.locus.geometry.Columns;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.Points;
import dev.locus.geometry.Space;
import dev.locus.spark.internal.rows.Block;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.stream.IntStream;

/** The {@link Columns} of many blocks together. A constant column keeps a deviation of exactly 0. */
final class ColumnMoments implements Serializable {
    private static final long serialVersionUID = 1L;

    private final double[] means;
    private final double[] deviations;
    private double weight;

    private ColumnMoments(int dimensions) {
        means = new double[dimensions];
        deviations = new double[dimensions];
    }

    static ColumnMoments of(Iterator<Block> blocks, int dimensions) {
        var all = new ColumnMoments(dimensions);
        blocks.forEachRemaining(block -> all.add(of(block.points())));
        return all;
    }

    private static ColumnMoments of(Points rows) {
        var moments = new ColumnMoments(rows.dimensions());
        moments.weight =
                IntStream.range(0, rows.size()).mapToDouble(rows::weight).sum();
        if (moments.weight > 0) {
            Columns columns = Columns.of(rows);
            Arrays.setAll(moments.means, columns::mean);
            Arrays.setAll(moments.deviations, columns::deviation);
        }
        return moments;
    }

    /** Takes in other rows, and returns itself. */
    ColumnMoments add(ColumnMoments other) {
        if (other.weight == 0) {
            return this;
        }
        double ownShare = weight / (weight + other.weight);
        double otherShare = other.weight / (weight + other.weight);
        for (int axis = 0; axis < means.length; axis++) {
            double gap = other.means[axis] - means[axis];
            double within = StrictMath.hypot(
                    Math.sqrt(ownShare) * deviations[axis], Math.sqrt(otherShare) * other.deviations[axis]);
            deviations[axis] = StrictMath.hypot(within, Math.sqrt(ownShare * otherShare) * gap);
            means[axis] += otherShare * gap;
        }
        weight += other.weight;
        return this;
    }

    /** A constant column is only shifted. */
    Space standardized() {
        double[] divisors = Arrays.stream(deviations)
                .map(deviation -> deviation > 0 ? deviation : 1)
                .toArray();
        return new Space(Geometry.EUCLIDEAN, means, divisors);
    }
}
