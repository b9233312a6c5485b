package dev.locus.spark.internal.rows;

import dev.locus.geometry.Points;
import org.jspecify.annotations.Nullable;

/** Valid rows of one length, in a flat array. Nobody writes to it. */
public final class Block implements Piece {
    private static final long serialVersionUID = 1L;

    private final int dimensions;

    /** Null where the values are in {@link #doubles}. */
    private final float @Nullable [] floats;

    private final double[] doubles;
    private final double @Nullable [] weights;

    Block(int dimensions, float @Nullable [] floats, double[] doubles, double @Nullable [] weights) {
        this.dimensions = dimensions;
        this.floats = floats;
        this.doubles = doubles;
        this.weights = weights;
    }

    public Points points() {
        return floats == null ? Points.of(doubles, dimensions, weights) : Points.ofFloats(floats, dimensions, weights);
    }

    public int size() {
        return (floats == null ? doubles.length : floats.length) / dimensions;
    }

    int dimensions() {
        return dimensions;
    }

    boolean isFloats() {
        return floats != null;
    }
}
