package dev.locus.solver.internal.input;

import dev.locus.compute.Workers;
import dev.locus.geometry.Columns;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.Points;
import dev.locus.geometry.Scaling;
import dev.locus.geometry.Space;
import dev.locus.geometry.internal.PlaceKey;
import dev.locus.search.Problem;
import dev.locus.search.Solution;
import dev.locus.solver.Candidates;
import dev.locus.solver.Model;
import dev.locus.solver.Settings;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A job's rows and settings, with the way from them to the search's problem and back. */
public final class PreparedInput {
    private final Points rows;
    private final Settings settings;
    private final Points fixed;
    private final int[] openCandidates;
    private final Space space;
    private final int weightedCount;

    private PreparedInput(Points rows, Settings settings) {
        this.rows = rows;
        this.settings = settings;
        this.fixed = fixedPlaces(settings, rows.dimensions());
        this.openCandidates = SitingChecks.openCandidates(settings);
        this.space = settings.scaling() == Scaling.STANDARDIZE
                ? Space.standardized(settings.geometry(), Columns.of(rows), settings.categoryColumns())
                : Space.unscaled(settings.geometry());
        double[] weights = rows.weights();
        this.weightedCount = weights == null
                ? rows.size()
                : (int) Arrays.stream(weights).filter(weight -> weight > 0).count();
    }

    /** Throws {@link UnusableInputException} for what cannot be clustered. */
    public static PreparedInput checked(Points rows, Settings settings) {
        double totalWeight = InputChecks.totalWeight(rows);
        InputChecks.settings(rows, settings);
        var input = new PreparedInput(rows, settings);
        InputChecks.places(rows, settings, input.space, totalWeight);
        return input;
    }

    /** For rows and settings that have passed {@link #checked} before. */
    public static PreparedInput trusted(Points rows, Settings settings) {
        return new PreparedInput(rows, settings);
    }

    /** The fixed centres, followed by the candidates that are open. */
    private static Points fixedPlaces(Settings settings, int columns) {
        Points given = settings.fixedCenters();
        Points places = given == null || given.size() == 0 ? Points.of(new double[0], columns) : given;
        Candidates candidates = settings.siting().candidates();
        return candidates == null
                ? places
                : places.followedBy(candidates.points().select(SitingChecks.openCandidates(settings)));
    }

    /** The initial centres that are not also fixed or open, so that an earlier result can be passed back whole. */
    static Optional<Points> freeInitialCenters(Settings settings, int columns) {
        Points initial = settings.initialCenters();
        if (initial == null) {
            return Optional.empty();
        }
        Points places = fixedPlaces(settings, columns);
        Set<PlaceKey> fixed = IntStream.range(0, places.size())
                .mapToObj(row -> PlaceKey.of(places, row))
                .collect(Collectors.toSet());
        return Optional.of(initial.select(IntStream.range(0, initial.size())
                        .filter(row -> !fixed.contains(PlaceKey.of(initial, row)))
                        .toArray()))
                .filter(free -> free.size() > 0);
    }

    /** All rows, in the input's units. */
    public Points rows() {
        return rows;
    }

    public Space space() {
        return space;
    }

    /** The fixed centres and then the open candidates, in the input's units. */
    public Points fixed() {
        return fixed;
    }

    /** The numbers of the candidates that exist already. */
    public int[] openCandidates() {
        return openCandidates;
    }

    public Settings settings() {
        return settings;
    }

    /** The rows of positive weight in the working space. It shares the rows' array where it can, and floats always. */
    public Problem problem(Workers workers) {
        return new Problem(weightedPoints(workers), space.embed(fixed), space.radius());
    }

    private Points weightedPoints(Workers workers) {
        if (weightedCount == rows.size()) {
            return space.view(rows, workers);
        }
        if (rows.floats() == null) {
            return embedWeighted();
        }
        int[] weighted = weightedRows();
        double[] weights = Arrays.stream(weighted).mapToDouble(rows::weight).toArray();
        return space.view(rows.subset(weighted, weights), workers);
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

    /** The number among the rows of each of the problem's points. */
    public int[] weightedRows() {
        return IntStream.range(0, rows.size())
                .filter(row -> rows.weight(row) > 0)
                .toArray();
    }

    public @Nullable Points initialCenters() {
        return freeInitialCenters(settings, rows.dimensions()).map(space::embed).orElse(null);
    }

    /**
     * The solution in the input's units. Fixed centres come back exactly as they were given, and so does a row on which
     * a centre stands.
     */
    public Model model(Problem problem, Solution solution) {
        Points centers = space.restore(solution.centers());
        int columns = rows.dimensions();
        if (!space.isIdentity() && settings.geometry() != Geometry.COSINE) {
            int point = 0;
            for (int row = 0; row < rows.size(); row++) {
                if (rows.weight(row) > 0) {
                    int label = solution.labels()[point];
                    if (problem.points().get(point, 0) == solution.centers().get(label, 0)
                            && problem.points().squaredDistance(point, solution.centers(), label) == 0) {
                        rows.copyRow(row, centers.values(), label * columns);
                    }
                    point++;
                }
            }
        }
        return withFixed(centers);
    }

    /** Centres of the working space in the input's units. Fixed ones come back exactly as they were given. */
    public Model model(Points centers) {
        return withFixed(space.restore(centers));
    }

    private Model withFixed(Points restored) {
        System.arraycopy(fixed.values(), 0, restored.values(), 0, fixed.valueCount());
        return new Model(restored, space);
    }
}
