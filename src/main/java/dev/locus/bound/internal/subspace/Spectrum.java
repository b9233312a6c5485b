package dev.locus.bound.internal.subspace;

import dev.locus.bound.internal.common.ProofContext;
import dev.locus.bound.internal.common.Rounding;
import dev.locus.bound.internal.common.SymmetricEigen;
import dev.locus.bound.internal.common.Vectors;
import dev.locus.bound.internal.verify.DistinctRows;
import dev.locus.bound.internal.verify.Tangent;
import dev.locus.geometry.Points;
import dev.locus.geometry.internal.Matrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The principal axes of a run of columns, and the least error that any clustering leaves in those columns.
 *
 * <p>A clustering explains a share x of the scatter along each axis. As k centres span k - 1 dimensions, the shares add
 * up to k - 1 at most: the spectral bound. Within a {@link Subspace}, what is explained must also leave that subspace's
 * own bound. The most that can be explained under both rules follows greedily, from the widest axis down.
 */
final class Spectrum {
    /** Covers an axis' scatter as explained, as a part of the total, and in the rounded rows of its subspace. */
    private static final int UNCERTAINTIES_PER_AXIS = 4;

    /** Axes beyond these seldom add to the bound, so they get no subspace. */
    static final int SUBSPACE_AXES = 64;

    private final Points points;
    private final Scatter scatter;
    private final List<Subspace> subspaces = new ArrayList<>();

    /** Along each axis, descending up to rounding, as a share of the scatter's scale. */
    private final double[] spreads;

    /** At least the norm of all that the true scatter along the axes has beside the diagonal matrix of spreads. */
    private final double uncertainty;

    /** A few neighbouring axes, and what is known of the error in the space that they span. */
    final class Subspace {
        private final double[][] axes;
        private final int firstAxis;
        private final List<Tangent> tangents = new ArrayList<>();

        private Subspace(double[][] axes, int firstAxis) {
            this.axes = axes;
            this.firstAxis = firstAxis;
        }

        double scatter() {
            return scatter.scale
                    * Arrays.stream(spreads, firstAxis, firstAxis + axes.length).sum();
        }

        Points project(ProofContext context) {
            var values = new double[points.size() * axes.length];
            context.workers().forRanges(points.size(), ProofContext.ROWS_PER_TASK / spreads.length, (from, to) -> {
                var offset = new double[spreads.length];
                for (int row = from; row < to; row++) {
                    scatter.center(row, offset);
                    for (int axis = 0; axis < axes.length; axis++) {
                        values[row * axes.length + axis] = Vectors.dot(axes[axis], offset);
                    }
                }
            });
            return Points.of(values, axes.length, points.weights());
        }

        /** Takes note of duals that were priced on the {@link #project projected} rows. */
        void add(Tangent tangent) {
            tangents.add(tangent);
        }

        double errorBound(int centers) {
            double bound = 0;
            for (Tangent tangent : tangents) {
                bound = Math.max(bound, tangent.errorBound(centers));
            }
            return bound;
        }
    }

    Spectrum(Points points, int firstColumn, int width, ProofContext context) {
        this.points = points;
        scatter = new Scatter(points, firstColumn, width, context);
        Matrix vectors = SymmetricEigen.of(new Matrix(
                        width,
                        width,
                        Points.ofRows(List.of(scatter.matrix), width).values()))
                .vectors();
        double[][] axes = IntStream.range(0, width).mapToObj(vectors::row).toArray(double[][]::new);
        spreads = new double[width];
        double squaredResidue = 0;
        for (int i = 0; i < width; i++) {
            context.checkpoint();
            double[] axis = axes[i];
            double[] image = Arrays.stream(scatter.matrix)
                    .mapToDouble(row -> Vectors.dot(row, axis))
                    .toArray();
            spreads[i] = Math.max(0, Vectors.dot(axis, image));
            for (int j = 0; j < width; j++) {
                // How far the axes are from principal, and from orthonormal.
                double coupling = Vectors.dot(axes[j], image) - (i == j ? spreads[i] : 0);
                double overlap = Vectors.dot(axes[j], axis) - (i == j ? 1 : 0);
                squaredResidue += coupling * coupling + overlap * overlap;
            }
        }
        uncertainty = 2 * Math.sqrt(squaredResidue)
                + 4 * Rounding.error(points.size() + (double) width * width)
                + points.size() * (Double.MIN_NORMAL / scatter.scale);
        for (int first = 0; first < Math.min(width, SUBSPACE_AXES); first += DistinctRows.AXES) {
            subspaces.add(new Subspace(
                    Arrays.copyOfRange(axes, first, Math.min(width, first + DistinctRows.AXES)), first));
        }
    }

    /** Along all axes. */
    double scatter() {
        return scatter.scale * Arrays.stream(spreads).sum();
    }

    List<Subspace> subspaces() {
        return subspaces;
    }

    /** At most the error that so many centres leave in these columns. */
    double errorBound(int centers) {
        double shares = centers - 1;
        double unexplained = 0;
        double explicable = 0;
        for (int axis = 0; axis < spreads.length; axis++) {
            if (axis % DistinctRows.AXES == 0) {
                explicable = explicable(axis / DistinctRows.AXES, centers);
            }
            double spread = spreads[axis] + uncertainty;
            double share = Math.max(0, Math.min(Math.min(1, shares), explicable / spread));
            shares -= share;
            explicable -= share * spread;
            unexplained += (1 - share) * spread - UNCERTAINTIES_PER_AXIS * uncertainty;
        }
        return Rounding.down(unexplained * scatter.scale, spreads.length);
    }

    private double explicable(int index, int centers) {
        if (index >= subspaces.size()) {
            return Double.POSITIVE_INFINITY;
        }
        Subspace subspace = subspaces.get(index);
        return (subspace.scatter() - subspace.errorBound(centers)) / scatter.scale + subspace.axes.length * uncertainty;
    }
}
