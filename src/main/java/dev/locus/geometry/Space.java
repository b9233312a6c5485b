package dev.locus.geometry;

import dev.locus.compute.Workers;
import java.util.Arrays;

/**
 * The map from a user's rows to the Euclidean space in which they are clustered: each column is shifted and divided,
 * then the geometry applies.
 *
 * @param offsets what is subtracted from each column; empty without scaling
 * @param divisors what each column is then divided by; empty without scaling
 */
@SuppressWarnings("ArrayRecordComponent")
public record Space(Geometry geometry, double[] offsets, double[] divisors) {
    /** The IUGG's mean radius. */
    public static final double EARTH_RADIUS_KM = 6371.0088;

    private static final int TASK_VALUES = 1 << 18;
    private static final double SAFE_SQUARE = 1e-280;

    public static Space unscaled(Geometry geometry) {
        return new Space(geometry, new double[0], new double[0]);
    }

    /** A constant column is only shifted. */
    public static Space standardized(Geometry geometry, Columns columns) {
        return standardized(geometry, columns, 0);
    }

    /** The same, but the last columns are left as they are. */
    public static Space standardized(Geometry geometry, Columns columns, int unscaledColumns) {
        var divisors = new double[columns.count()];
        var offsets = new double[columns.count()];
        Arrays.fill(divisors, 1);
        for (int column = 0; column < divisors.length - unscaledColumns; column++) {
            offsets[column] = columns.mean(column);
            divisors[column] = columns.deviation(column) > 0 ? columns.deviation(column) : 1;
        }
        return new Space(geometry, offsets, divisors);
    }

    /** Whether rows are clustered as they are. */
    public boolean isIdentity() {
        return geometry == Geometry.EUCLIDEAN && offsets.length == 0;
    }

    /** The radius of the sphere on which rows and centres lie, or 0 where they may lie anywhere. */
    public double radius() {
        return switch (geometry) {
            case EUCLIDEAN -> 0;
            case COSINE -> 1;
            case GEOGRAPHIC -> EARTH_RADIUS_KM;
        };
    }

    /** The dimensions of this space, for rows of so many columns. */
    public int dimensions(int columns) {
        return geometry == Geometry.GEOGRAPHIC ? 3 : columns;
    }

    /** A value after shifting and dividing. */
    public double scaled(double value, int column) {
        return offsets.length == 0 ? value : (value - offsets[column]) / divisors[column];
    }

    /** The rows in this space, with their weights. */
    public Points embed(Points rows) {
        if (isIdentity()) {
            return rows;
        }
        int d = dimensions(rows.dimensions());
        var values = new double[rows.size() * d];
        for (int row = 0; row < rows.size(); row++) {
            embed(rows, row, values, row * d);
        }
        return Points.of(values, d, rows.weights());
    }

    /**
     * As {@link #embed}, but floats are not copied: they are mapped whenever they are read. Under the cosine geometry, the
     * places may then differ from those of {@code embed} in their last bits.
     */
    public Points view(Points rows, Workers workers) {
        FloatRows stored = rows.floatRows();
        if (isIdentity() || geometry == Geometry.GEOGRAPHIC || stored == null || !stored.isUnscaled()) {
            return embed(rows);
        }
        int d = rows.dimensions();
        FloatRows scaled = stored.scaled(offsets, divisors);
        if (geometry == Geometry.COSINE) {
            var inverseLengths = new double[rows.size()];
            var zero = new double[d];
            workers.forRanges(rows.size(), TASK_VALUES / d + 1, (from, to) -> {
                for (int row = from; row < to; row++) {
                    inverseLengths[row] = 1 / length(scaled.buffered(row), zero);
                }
            });
            return Points.of(scaled.times(inverseLengths), d, rows.weights());
        }
        return Points.of(scaled, d, rows.weights());
    }

    /** Only where the squares overflow or underflow is the slow way needed. */
    private static double length(double[] values, double[] zero) {
        double squares = Kernels.squaredDistance(values, 0, zero, 0, zero.length);
        if (squares > SAFE_SQUARE && squares < 1 / SAFE_SQUARE) {
            return Math.sqrt(squares);
        }
        return Arrays.stream(values, 0, zero.length).reduce(0, StrictMath::hypot);
    }

    /** Writes one row's place in this space into {@code out}. */
    public void embed(Points rows, int row, double[] out, int at) {
        if (geometry == Geometry.GEOGRAPHIC) {
            placeOnEarth(rows.get(row, 0), rows.get(row, 1), out, at);
            return;
        }
        rows.copyRow(row, out, at);
        for (int column = 0; column < offsets.length; column++) {
            out[at + column] = (out[at + column] - offsets[column]) / divisors[column];
        }
        if (geometry == Geometry.COSINE) {
            normalize(out, at, rows.dimensions());
        }
    }

    /** Places of this space in the input's units. */
    public Points restore(Points places) {
        boolean geographic = geometry == Geometry.GEOGRAPHIC;
        int columns = geographic ? 2 : places.dimensions();
        var values = new double[places.size() * columns];
        for (int row = 0; row < places.size(); row++) {
            if (geographic) {
                double x = places.get(row, 0);
                double y = places.get(row, 1);
                values[2 * row] = Math.toDegrees(StrictMath.atan2(places.get(row, 2), StrictMath.hypot(x, y)));
                values[2 * row + 1] = Math.toDegrees(StrictMath.atan2(y, x));
            } else {
                for (int column = 0; column < columns; column++) {
                    double value = places.get(row, column);
                    values[row * columns + column] =
                            offsets.length == 0 ? value : offsets[column] + value * divisors[column];
                }
            }
        }
        return Points.of(values, columns);
    }

    /** StrictMath, because Math's results may differ between interpreted and compiled code. */
    private static void placeOnEarth(double latitude, double longitude, double[] out, int at) {
        // The two names of the date line, and all the names of a pole, must give one place.
        double east = Math.toRadians(longitude == -180 ? 180 : longitude);
        double north = Math.toRadians(latitude);
        double fromAxis = Math.abs(latitude) == 90 ? 0 : EARTH_RADIUS_KM * StrictMath.cos(north);
        out[at] = fromAxis * StrictMath.cos(east) + 0.0;
        out[at + 1] = fromAxis * StrictMath.sin(east) + 0.0;
        out[at + 2] = EARTH_RADIUS_KM * StrictMath.sin(north);
    }

    /** Divides by the largest value first, so that no square overflows or underflows. */
    private static void normalize(double[] values, int at, int length) {
        double largest = 0;
        for (int i = at; i < at + length; i++) {
            largest = Math.max(largest, Math.abs(values[i]));
        }
        double squares = 0;
        for (int i = at; i < at + length; i++) {
            values[i] /= largest;
            squares += values[i] * values[i];
        }
        double norm = Math.sqrt(squares);
        for (int i = at; i < at + length; i++) {
            values[i] /= norm;
        }
    }
}
