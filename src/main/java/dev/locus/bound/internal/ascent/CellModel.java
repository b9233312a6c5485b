package dev.locus.bound.internal.ascent;

import static dev.locus.bound.internal.common.Vectors.positivePart;
import static dev.locus.bound.internal.verify.DistinctRows.AXES;

import dev.locus.bound.internal.verify.DistinctRows;
import java.util.List;

/**
 * The optimiser's model of the rows: cells with one dual each. A row's dual is its cell's plus its squared distance
 * from the centroid, so the surpluses in a cell scatter evenly about the centroid's. The model allows for that by
 * rounding off the corner of max(0, surplus) over a band as wide as the scatter, which also makes the gain smooth.
 */
final class CellModel {
    final int size;
    final double[] centroids;
    final double[] weights;
    final double[] caps;
    final double[] duals;

    /** The width of the band of surpluses, centred on 0, over which a cell goes from outside to inside. */
    final double[] bands;

    private final double[] inverseBands;

    /** The sum of the cells' errors. */
    private final double error;

    private final DistinctRows rows;
    private final CellTree tree;
    private final List<RowCell> cells;

    CellModel(DistinctRows rows, CellTree tree) {
        this.rows = rows;
        this.tree = tree;
        cells = tree.cells();
        size = cells.size();
        error = tree.error();
        centroids = new double[size * AXES];
        weights = new double[size];
        caps = new double[size];
        duals = new double[size];
        bands = new double[size];
        inverseBands = new double[size];
        for (int index = 0; index < size; index++) {
            RowCell cell = cells.get(index);
            System.arraycopy(cell.centroid, 0, centroids, index * AXES, AXES);
            weights[index] = cell.weight;
            double cap = -cell.error;
            for (int i = cell.from; i < cell.to; i++) {
                cap += rows.weights[tree.row(i)] * rows.caps[tree.row(i)];
            }
            caps[index] = Math.max(0, cap / cell.weight);
        }
    }

    /** Gives each cell the dual of the coarser cell that it was cut from. */
    void inherit(CellModel coarser) {
        int parent = 0;
        for (int cell = 0; cell < size; cell++) {
            if (cells.get(cell).from >= coarser.cells.get(parent).to) {
                parent++;
            }
            duals[cell] = coarser.duals[parent] + coarser.squaredDistance(parent, cells.get(cell).centroid);
        }
    }

    /** Fits the bands to the present duals. None is narrower than {@code smoothing} times its dual. */
    void fitBands(double smoothing) {
        for (int cell = 0; cell < size; cell++) {
            // At distance r, surpluses have a variance of 4 r^2 v; an even spread over a band b has b^2 / 12.
            double scatter = Math.sqrt(4 * 12 * cells.get(cell).widestVariance) * Math.sqrt(duals[cell]);
            bands[cell] = Math.max(scatter, smoothing * duals[cell]);
            inverseBands[cell] = 1 / bands[cell];
        }
    }

    /** The share of a cell that has a surplus, given the centroid's. */
    double share(int cell, double surplus) {
        return positivePart(1 - positivePart(0.5 - surplus * inverseBands[cell]));
    }

    /** The mean of max(0, surplus) over a cell, whose derivative is the {@link #share}. */
    double meanSurplus(int cell, double surplus, double share) {
        return share * (surplus + 0.5 * (1 - share) * bands[cell]);
    }

    /** The share of a cell whose dual would pass its cap. */
    double cappedShare(int cell, double dual) {
        return dual + bands[cell] > caps[cell] ? share(cell, dual - caps[cell]) : 0;
    }

    /** The mean of a cell's dual once fixed centres have capped it. */
    double capped(int cell, double dual) {
        double share = cappedShare(cell, dual);
        return share > 0 ? dual - meanSurplus(cell, dual - caps[cell], share) : dual;
    }

    /** The model's sum of weight * dual over the rows. */
    double value(double[] cellDuals) {
        double value = error;
        for (int cell = 0; cell < size; cell++) {
            value += weights[cell] * capped(cell, cellDuals[cell]);
        }
        return value;
    }

    double squaredDistance(int cell, double[] place) {
        return DistinctRows.squaredDistance(centroids, cell, place);
    }

    int dimensions() {
        return rows.dimensions;
    }

    /** One of a cell's rows. */
    int anyRow(int cell) {
        return tree.row(cells.get(cell).from);
    }

    double[] rowDuals(double[] cellDuals) {
        var rowDuals = new double[rows.size];
        for (int index = 0; index < size; index++) {
            RowCell cell = cells.get(index);
            for (int i = cell.from; i < cell.to; i++) {
                int row = tree.row(i);
                rowDuals[row] = cellDuals[index] + DistinctRows.squaredDistance(rows.coordinates, row, cell.centroid);
            }
        }
        return rowDuals;
    }
}
