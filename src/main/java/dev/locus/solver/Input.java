package dev.locus.solver;

import dev.locus.geometry.Columns;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.Points;
import dev.locus.geometry.Scaling;
import dev.locus.geometry.Space;
import dev.locus.search.Problem;
import dev.locus.search.Solution;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A job's rows and settings, checked, with the way from them to the search's problem and back. */
final class Input {
    private final Points rows;
    private final Settings settings;
    private final Points fixed;
    private final Space space;
    private final int weightedCount;

    /** Throws {@link UnusableInputException} for what cannot be clustered. */
    Input(Points rows, Settings settings) {
        this.rows = rows;
        this.settings = settings;
        Points given = settings.fixedCenters();
        this.fixed = given == null ? Points.of(new double[0], rows.dimensions()) : given;
        double totalWeight = InputChecks.totalWeight(rows);
        InputChecks.settings(rows, settings);
        this.space = settings.scaling() == Scaling.STANDARDIZE
                ? Space.standardized(settings.geometry(), Columns.of(rows))
                : Space.unscaled(settings.geometry());
        InputChecks.places(rows, settings, space, totalWeight);
        double[] weights = rows.weights();
        this.weightedCount = weights == null
                ? rows.size()
                : (int) Arrays.stream(weights).filter(weight -> weight > 0).count();
    }

    /** The rows of positive weight in the working space. It shares the rows' array where it can. */
    Problem problem() {
        Points points = weightedCount == rows.size() ? space.embed(rows) : embedWeighted();
        return new Problem(points, space.embed(fixed), space.radius());
    }

    private Points embedWeighted() {
        int d = space.dimensions(rows.dimensions());
        var values = new double[weightedCount * d];
        var weights = new double[weightedCount];
        int kept = 0;
        for (int row = 0; row < rows.size(); row++) {
            if (rows.weight(row) > 0) {
                space.embed(rows, row, values, kept * d);
                weights[kept++] = rows.weight(row);
            }
        }
        return Points.of(values, d, weights);
    }

    /** One value for each of the problem's points becomes one for each row, with 0 for a row without weight. */
    double[] perRow(double[] perPoint) {
        if (weightedCount == rows.size()) {
            return perPoint;
        }
        var values = new double[rows.size()];
        int point = 0;
        for (int row = 0; row < values.length; row++) {
            values[row] = rows.weight(row) > 0 ? perPoint[point++] : 0;
        }
        return values;
    }

    @Nullable
    Points initialCenters() {
        return settings.freeInitialCenters().map(space::embed).orElse(null);
    }

    /**
     * The solution in the input's units. Fixed centres come back exactly as they were given, and so does a row on which
     * a centre stands.
     */
    Model model(Problem problem, Solution solution) {
        Points centers = space.restore(solution.centers());
        int columns = rows.dimensions();
        if (!space.isIdentity() && settings.geometry() != Geometry.COSINE) {
            int point = 0;
            for (int row = 0; row < rows.size(); row++) {
                if (rows.weight(row) > 0) {
                    int label = solution.labels()[point];
                    if (problem.points().squaredDistance(point++, solution.centers(), label) == 0) {
                        System.arraycopy(rows.values(), row * columns, centers.values(), label * columns, columns);
                    }
                }
            }
        }
        System.arraycopy(fixed.values(), 0, centers.values(), 0, fixed.values().length);
        return new Model(centers, space);
    }
}
