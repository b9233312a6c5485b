package dev.locus.solver.internal.input;

import dev.locus.geometry.Geometry;
import dev.locus.geometry.Kernels;
import dev.locus.geometry.Points;
import dev.locus.geometry.Scaling;
import dev.locus.geometry.Space;
import dev.locus.solver.Candidates;
import dev.locus.solver.InfeasibleException;
import dev.locus.solver.Model;
import dev.locus.solver.Settings;
import dev.locus.solver.UnusableInputException;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The refusals of input that is well-formed but cannot be clustered. */
public final class InputChecks {
    /** Costs must stay inside these, which leaves the arithmetic a margin on both sides. */
    static final double MAX_COST = 1e290;

    private static final double MIN_COST = 1e-280;

    /** The inverse of a weight must be a number, and so must sums of them. */
    private static final double MIN_WEIGHT = 1e-270;

    /** Once rows differ by this much, no weight that is allowed makes their costs underflow. */
    private static final double SAFE_SPREAD = 1e-3;

    private InputChecks() {}

    static double totalWeight(Points rows) {
        if (rows.size() == 0) {
            throw new UnusableInputException("points", "There are no rows to cluster.");
        }
        double total = 0;
        for (int row = 0; row < rows.size(); row++) {
            double weight = rows.weight(row);
            total += weight;
            if (weight != 0 && !(weight >= MIN_WEIGHT && total <= MAX_COST)) {
                throw new UnusableInputException(
                        "weights",
                        row,
                        "The weight " + weight + " is too extreme to compute with. Rescale the weights.");
            }
        }
        if (total == 0) {
            throw new UnusableInputException("weights", "Every weight is 0. At least one must be positive.");
        }
        return total;
    }

    static void settings(Points rows, Settings settings) {
        categories(rows, settings);
        if (settings.geometry() == Geometry.GEOGRAPHIC && settings.scaling() != Scaling.NONE) {
            throw new UnusableInputException(
                    "scaling",
                    "Latitude and longitude cannot be scaled. Leave out scaling, or the geographic geometry.");
        }
        if (settings.geometry() == Geometry.GEOGRAPHIC && rows.dimensions() != 2) {
            throw new UnusableInputException(
                    "points",
                    "The geographic geometry takes two columns, latitude and longitude, not " + rows.dimensions()
                            + ".");
        }
        int fixed = count("fixedCenters", settings.fixedCenters(), rows.dimensions());
        SitingChecks.check(rows, settings);
        int initial = count(
                "initialCenters",
                PreparedInput.freeInitialCenters(settings, rows.dimensions()).orElse(null),
                rows.dimensions());
        CenterCount count = CenterCount.of(settings);
        if (!count.isPriced()) {
            room(count.field(), count.fewest(), fixed, SitingChecks.openCandidates(settings).length, initial);
        } else if (count.facilityCost() > MAX_COST) {
            throw new UnusableInputException("facilityCost", "facilityCost must be at most " + MAX_COST + ".");
        }
    }

    private static void categories(Points rows, Settings settings) {
        if (settings.categoryColumns() < 0 || settings.categoryColumns() > rows.dimensions()) {
            throw new IllegalArgumentException("categoryColumns must be from 0 to the number of columns.");
        }
        if (settings.categoryColumns() > 0 && settings.geometry() != Geometry.EUCLIDEAN) {
            throw new UnusableInputException(
                    "geometry",
                    "categoricalColumns cannot be clustered with geometry="
                            + settings.geometry().name().toLowerCase(Locale.ROOT)
                            + ". Leave out geometry, or name those columns in keepColumns instead.");
        }
    }

    private static int count(String field, @Nullable Points centers, int columns) {
        if (centers == null || centers.size() == 0) {
            return 0;
        }
        sameColumns(field, centers, columns);
        return centers.size();
    }

    static void sameColumns(String field, Points rows, int columns) {
        if (rows.dimensions() != columns) {
            throw new UnusableInputException(
                    field,
                    0,
                    "These rows have " + rows.dimensions() + " values, but the fitted data has " + columns + ".");
        }
    }

    private static void room(String name, int k, int given, int open, int initial) {
        int fixed = given + open;
        if (fixed > k && open > 0) {
            throw new InfeasibleException(
                    "k",
                    -1,
                    true,
                    "There are " + fixed + " sites that are open or fixed, but k, which counts them, is " + k
                            + ". Raise k to at least " + fixed + ".");
        }
        if (fixed > k) {
            throw new UnusableInputException(
                    "fixedCenters",
                    "There are " + fixed + " fixed centres, but " + name + ", which counts them, is " + k + ".");
        }
        if (fixed + initial > k) {
            throw new UnusableInputException(
                    "initialCenters",
                    "There are " + initial + " initial centres, but " + name + " = " + k + " has room for "
                            + (k - fixed) + (fixed > 0 ? " beside the fixed ones." : "."));
        }
    }

    /** Checks that rows and centres have a place in the space, and that costs between them are numbers. */
    static void places(Points rows, Settings settings, Space space, double totalWeight) {
        int first = 0;
        while (rows.weight(first) == 0) {
            first++;
        }
        double[] reference = rows.row(first);
        double limit = Math.sqrt(MAX_COST / Math.max(1, totalWeight) / rows.dimensions());
        double spread = places("points", rows, space, reference, limit);
        if (spread > 0 && spread * Math.sqrt(Math.min(1, totalWeight)) < Math.sqrt(MIN_COST)) {
            throw new UnusableInputException(
                    "points",
                    "The rows differ by at most " + spread + ", and so small a weighted square underflows. Rescale"
                            + " the values or the weights, or use scaling=standardize.");
        }
        Points fixed = settings.fixedCenters();
        if (fixed != null) {
            places("fixedCenters", fixed, space, reference, limit);
        }
        Candidates candidates = settings.siting().candidates();
        if (candidates != null) {
            places("candidates", candidates.points(), space, reference, limit);
        }
        Points initial = settings.initialCenters();
        if (initial != null) {
            places("initialCenters", initial, space, reference, limit);
        }
    }

    public static void predictable(Model model, Points rows) {
        sameColumns("points", rows, model.centers().dimensions());
        places("points", rows, model.space(), model.centers().row(0), Math.sqrt(MAX_COST / rows.dimensions()));
    }

    /** Returns how far the rows stray from the reference in any scaled column, or 0 on a sphere. */
    private static double places(String field, Points rows, Space space, double[] reference, double limit) {
        double spread = 0;
        var scaled = new double[rows.dimensions()];
        var origin = new double[rows.dimensions()];
        if (space.geometry() == Geometry.EUCLIDEAN) {
            Arrays.setAll(origin, column -> space.scaled(reference[column], column));
        }
        // Floats as they are cannot overflow a double, so their rows need only be seen to differ.
        boolean cannotOverflow = rows.floats() != null
                && space.isIdentity()
                && limit > 2.0 * Float.MAX_VALUE
                && Arrays.stream(reference).allMatch(value -> Math.abs(value) <= Float.MAX_VALUE);
        for (int row = 0; row < rows.size() && !(cannotOverflow && spread >= SAFE_SPREAD); row++) {
            if (space.geometry() == Geometry.GEOGRAPHIC) {
                onEarth(field, rows, row);
                continue;
            }
            // Nearly every row passes on its length alone, which is quick to compute.
            double square = squaredLength(rows, row, space, origin, scaled);
            if (space.geometry() == Geometry.COSINE) {
                if (!(square > 0 && Double.isFinite(square))) {
                    hasDirection(field, rows, row, space);
                }
            } else if (spread < SAFE_SPREAD || !(square < limit * limit)) {
                spread = Math.max(spread, stray(field, rows, row, space, reference, limit));
            }
        }
        return spread;
    }

    private static double squaredLength(Points rows, int row, Space space, double[] origin, double[] scaled) {
        double[] offsets = space.offsets();
        double[] divisors = space.divisors();
        if (offsets.length == 0) {
            return rows.squaredDistance(row, origin);
        }
        rows.copyRow(row, scaled, 0);
        for (int column = 0; column < scaled.length; column++) {
            scaled[column] = (scaled[column] - offsets[column]) / divisors[column];
        }
        return Kernels.squaredDistance(scaled, 0, origin, 0, scaled.length);
    }

    private static double stray(String field, Points rows, int row, Space space, double[] reference, double limit) {
        double farthest = 0;
        for (int column = 0; column < reference.length; column++) {
            double value = rows.get(row, column);
            double offset = Math.abs(space.scaled(value, column) - space.scaled(reference[column], column));
            if (!(offset <= limit)) {
                throw new UnusableInputException(
                        field,
                        row,
                        column,
                        "The value " + value + " is so far from " + reference[column] + ", in the same column, that"
                                + " weighted squared distances overflow. Rescale the column.");
            }
            farthest = offset > farthest ? offset : farthest;
        }
        return farthest;
    }

    private static void onEarth(String field, Points rows, int row) {
        if (Math.abs(rows.get(row, 0)) > 90) {
            throw new UnusableInputException(
                    field,
                    row,
                    0,
                    "The latitude " + rows.get(row, 0) + " is outside -90 to 90. Are latitude and longitude swapped?");
        }
        if (Math.abs(rows.get(row, 1)) > 180) {
            throw new UnusableInputException(
                    field, row, 1, "The longitude " + rows.get(row, 1) + " is outside -180 to 180.");
        }
    }

    private static void hasDirection(String field, Points rows, int row, Space space) {
        boolean zero = true;
        for (int column = 0; column < rows.dimensions(); column++) {
            double value = space.scaled(rows.get(row, column), column);
            if (!Double.isFinite(value)) {
                throw new UnusableInputException(
                        field, row, column, "Scaling the value " + rows.get(row, column) + " overflows.");
            }
            zero &= value == 0;
        }
        if (zero) {
            throw new UnusableInputException(
                    field,
                    row,
                    "This row is all zeros" + (space.offsets().length > 0 ? " once it is standardized" : "")
                            + ", so it has no direction for the cosine geometry. Remove it.");
        }
    }
}
