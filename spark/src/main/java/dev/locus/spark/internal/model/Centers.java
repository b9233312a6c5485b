package dev.locus.spark.internal.model;

import dev.locus.compute.Workers;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.Indices;
import dev.locus.geometry.NearestCenters;
import dev.locus.geometry.Points;
import dev.locus.geometry.Space;
import dev.locus.geometry.internal.Widths;
import dev.locus.solver.Model;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A {@link Model} that can travel to the executors, where it labels rows as the service would. Thread-safe. */
public final class Centers implements Serializable {
    private static final long serialVersionUID = 1L;

    private final double[] values;
    private final int dimensions;
    private final Geometry geometry;
    private final double[] offsets;
    private final double[] divisors;

    /** Made again wherever it is needed. Two threads may both do so, with the same result. */
    private transient volatile @Nullable Index index;

    private record Index(Space space, Points places, NearestCenters nearest) {}

    /** Receives a row and its nearest centre. */
    @FunctionalInterface
    public interface Listener {
        /** The rows are in the model's space. */
        void labelled(Points rows, int row, int center);
    }

    public Centers(Model model) {
        values = model.centers().values();
        dimensions = model.centers().dimensions();
        geometry = model.space().geometry();
        offsets = model.space().offsets();
        divisors = model.space().divisors();
    }

    public Model model() {
        return new Model(Points.of(values, dimensions), new Space(geometry, offsets, divisors));
    }

    public int size() {
        return values.length / dimensions;
    }

    public int dimensions() {
        return dimensions;
    }

    public boolean isCosine() {
        return geometry == Geometry.COSINE;
    }

    /** The centres in the model's space. */
    public Points places() {
        return index().places;
    }

    /** Reports on each row in turn. They are in the input's units. */
    public void label(Points rows, Listener listener) {
        Index known = index();
        // Narrow floats are quicker to widen all at once than whenever a row is read.
        Points widened =
                dimensions < Widths.MIN_WIDE_DIMENSIONS ? Points.of(rows.values(), dimensions, rows.weights()) : rows;
        Points placed = known.space.view(widened, Workers.SERIAL);
        known.nearest.find(
                placed,
                Indices.range(0, rows.size()),
                rows.size(),
                (row, nearest, rough, second, far) -> listener.labelled(placed, row, nearest));
    }

    /** The label of one row. */
    public int nearest(double[] row) {
        Index known = index();
        return known.nearest.nearest(known.space.embed(Points.of(row, dimensions)), 0);
    }

    /** Not squared, and in the units of the model's space. */
    public double distance(double[] row, int center) {
        Index known = index();
        return Math.sqrt(known.space.embed(Points.of(row, dimensions)).squaredDistance(0, known.places, center));
    }

    private Index index() {
        Index known = index;
        if (known == null) {
            Model model = model();
            Points places = model.space().embed(model.centers());
            known = new Index(model.space(), places, NearestCenters.of(places));
            index = known;
        }
        return known;
    }
}
