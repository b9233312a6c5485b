package dev.locus.bound.internal.ascent;

import static dev.locus.bound.internal.verify.DistinctRows.AXES;

import dev.locus.bound.Incumbent;
import dev.locus.bound.internal.common.ProofContext;
import dev.locus.bound.internal.verify.DistinctRows;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A clustering, and the duals that would prove it optimal if no other place gained more than its centres do. */
public final class InitialDuals {
    /** Newton's method on a convex broken line is all but done after this many steps. */
    private static final int NEWTON_STEPS = 12;

    /** Duals change by factors, so none may start at 0: this share of a typical one is next to nothing. */
    private static final double LEAST_DUAL = 1e-9;

    /** Halving a normal cluster saves this share of its error along one axis. */
    private static final double SPLIT_SAVING = 2 / Math.PI;

    private final int[] labels;
    private final int fixedCount;
    private final int dimensions;
    private final double[] weights;
    private final double[] errors;
    private final double[][] centers;

    /** Takes a label for each distinct row. The clusters of the fixed centres come first. */
    private InitialDuals(DistinctRows rows, int[] labels, int clusters, int fixedCount) {
        this.labels = labels;
        this.fixedCount = fixedCount;
        dimensions = Math.max(1, rows.dimensions);
        weights = new double[clusters];
        errors = new double[clusters];
        centers = new double[clusters][AXES];
        for (int row = 0; row < rows.size; row++) {
            double[] center = centers[labels[row]];
            weights[labels[row]] += rows.weights[row];
            double share = rows.weights[row] / weights[labels[row]];
            for (int axis = 0; axis < AXES; axis++) {
                center[axis] += share * (rows.coordinates[row * AXES + axis] - center[axis]);
            }
        }
        for (int row = 0; row < rows.size; row++) {
            int cluster = labels[row];
            errors[cluster] += rows.weights[row]
                    * (cluster < fixedCount
                            ? rows.caps[row]
                            : DistinctRows.squaredDistance(rows.coordinates, row, centers[cluster]));
        }
    }

    public static InitialDuals of(DistinctRows rows, Incumbent incumbent, int fixedCount) {
        var labels = new int[rows.size];
        for (int input = 0; input < rows.ofInput.length; input++) {
            labels[rows.ofInput[input]] = incumbent.labels()[input];
        }
        return new InitialDuals(rows, labels, incumbent.clusters(), fixedCount);
    }

    /** A rough clustering for rows that have none: the first cells of a tree. */
    public static InitialDuals bySplitting(DistinctRows rows, int clusters, ProofContext context) {
        var tree = new CellTree(rows, context);
        tree.refine(0, clusters);
        var labels = new int[rows.size];
        List<RowCell> cells = tree.cells();
        for (int label = 0; label < cells.size(); label++) {
            for (int position = cells.get(label).from; position < cells.get(label).to; position++) {
                labels[tree.row(position)] = label;
            }
        }
        return new InitialDuals(rows, labels, cells.size(), 0);
    }

    public double error() {
        return Arrays.stream(errors).sum();
    }

    /** The centroids of the free clusters that have rows. */
    List<double[]> centers() {
        return IntStream.range(fixedCount, centers.length)
                .filter(cluster -> weights[cluster] > 0)
                .mapToObj(cluster -> centers[cluster])
                .toList();
    }

    /** What one more centre would save: the error falls as k^(-2/d), and at least by halving the worst cluster. */
    double likelyPrice() {
        double worst = Arrays.stream(errors).max().orElseThrow();
        return Math.max(2 * error() / errors.length, SPLIT_SAVING * worst) / dimensions;
    }

    /** Fills each cluster with duals up to the level at which its centre gains the price. */
    void fill(CellModel model, double price) {
        var clusterOf = new int[model.size];
        var distances = new double[model.size];
        for (int cell = 0; cell < model.size; cell++) {
            int cluster = labels[model.anyRow(cell)];
            clusterOf[cell] = cluster;
            distances[cell] = cluster < fixedCount ? model.caps[cell] : model.squaredDistance(cell, centers[cluster]);
        }
        double[] levels = levels(model, clusterOf, distances, price);
        double least = LEAST_DUAL * price / Arrays.stream(weights).sum();
        for (int cell = 0; cell < model.size; cell++) {
            double most = Math.min(model.caps[cell], price / model.weights[cell]);
            model.duals[cell] = Math.max(least, Math.min(most, Math.max(levels[clusterOf[cell]], distances[cell])));
        }
    }

    /** Solves sum(weight * max(0, level - distance)) = price in each cluster, from above. */
    private double[] levels(CellModel model, int[] clusterOf, double[] distances, double price) {
        var levels = new double[centers.length];
        Arrays.fill(levels, Double.POSITIVE_INFINITY);
        for (int step = 0; step < NEWTON_STEPS; step++) {
            var insideWeights = new double[centers.length];
            var insideErrors = new double[centers.length];
            for (int cell = 0; cell < model.size; cell++) {
                if (distances[cell] <= levels[clusterOf[cell]]) {
                    insideWeights[clusterOf[cell]] += model.weights[cell];
                    insideErrors[clusterOf[cell]] += model.weights[cell] * distances[cell];
                }
            }
            Arrays.setAll(levels, cluster -> (price + insideErrors[cluster]) / insideWeights[cluster]);
        }
        return levels;
    }
}
