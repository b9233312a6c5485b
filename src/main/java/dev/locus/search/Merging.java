package dev.locus.search;

import dev.locus.compute.Workers;
import dev.locus.geometry.Indices;
import dev.locus.geometry.Points;
import dev.locus.geometry.Projection;
import dev.locus.search.internal.squares.Descent;
import dev.locus.search.internal.squares.WardMerger;
import dev.locus.search.internal.summary.Splitter;
import dev.locus.search.internal.summary.Summary;
import dev.locus.search.internal.summary.SummarySizes;
import java.util.Optional;
import java.util.SplittableRandom;

/** The start of a search: a centre on every row, or on every small cell of rows, of which the cheapest pairs are merged. */
record Merging(Problem problem, SplittableRandom random, Workers workers, Watch watch) {
    /** Under a price, merging starts from cells with at most this share of it as their error, per dimension. */
    private static final double START_ERROR_PER_DIMENSION = 1.0 / 16;

    /** A projection keeps about this much less of a small cell's error than it does of the whole. */
    private static final double KEPT_IN_CELLS = 0.5;

    /** The swaps need only a rough descent before them. */
    private static final double START_TOLERANCE = 1e-4;

    private static final int START_PASSES = 30;

    /** See {@link Search#merge}. The draft may have fewer centres than a cap allows. */
    Draft draft(Objective objective, int expectedCenters, Plan plan) {
        Optional<Projection> projection = project();
        if (projection.isPresent() && objective.isPriced()) {
            return pricedDraft(projection.get(), objective, expectedCenters, plan);
        }
        Problem space = projection.map(it -> Problem.unconstrained(it.points())).orElse(problem);
        Points rows = space.points();
        double errorShare = Math.min(1, START_ERROR_PER_DIMENSION * rows.dimensions());
        Splitter splitter = split(splitter(rows), rows, objective, expectedCenters, errorShare);
        int maxKept = objective.isPriced() ? problem.fixed().size() + expectedCenters : objective.maxCenters();
        Points centers =
                new WardMerger(space.on(splitter.summary().cells())).merge(objective, maxKept, random, workers, watch);

        int centerCount = objective.isPriced() ? centers.size() : expectedCenters;
        Summary summary = SummarySizes.summarize(splitter, rows, centerCount, plan.cellsPerCenter())
                .hiding(projection.map(Projection::residual).orElse(0.0));
        Problem cells = space.on(summary.cells());
        return descended(summary, cells, Descent.fromCenters(cells, centers, workers, watch), plan);
    }

    /**
     * A projection hides part of what a centre saves. So it only cuts the cells, which are then merged in all dimensions.
     * The draft returns to the projection with the number of centres that this leaves.
     */
    private Draft pricedDraft(Projection projection, Objective objective, int expectedCenters, Plan plan) {
        Points rows = projection.points();
        Splitter whole = splitter(rows);
        double kept = whole.error() / (whole.error() + projection.residual());
        Splitter splitter = split(whole, rows, objective, expectedCenters, kept > 0 ? KEPT_IN_CELLS * kept : 0);
        Summary coarse = splitter.summary();
        var merger = new WardMerger(problem.on(coarse.meansOf(problem.points(), workers)));
        int count =
                merger.merge(objective, expectedCenters, random, workers, watch).size();
        int[] labels = coarse.rowLabels(merger.labels());

        Summary summary = SummarySizes.summarize(splitter, rows, count, plan.cellsPerCenter())
                .hiding(projection.residual());
        Problem cells = Problem.unconstrained(summary.cells());
        return descended(summary, cells, new Descent(cells, summary.cellLabels(labels), count, workers, watch), plan);
    }

    private static Draft descended(Summary summary, Problem cells, Descent descent, Plan plan) {
        double tolerance =
                Descent.isWide(cells.points()) ? Math.max(START_TOLERANCE, plan.polishTolerance()) : START_TOLERANCE;
        return new Draft(summary, cells, descent.run(START_PASSES, tolerance));
    }

    private Splitter splitter(Points rows) {
        return new Splitter(rows, new int[][] {Indices.range(0, rows.size())}, random.nextLong(), workers, watch);
    }

    /**
     * Cuts the cells that are merged. If a job is stopped without the memory for them, it starts from a single cell.
     *
     * @param errorShare of the price, which no cell's error is to pass
     */
    private Splitter split(
            Splitter splitter, Points rows, Objective objective, int expectedCenters, double errorShare) {
        splitter.split(
                (long) SummarySizes.START_CELLS_PER_CENTER * Math.min(expectedCenters, objective.maxCenters()),
                objective.facilityCost() * errorShare);
        // A cell's mean, and the merger's copy of it.
        long bytesEach = 2L * Double.BYTES * problem.dimensions();
        boolean counted = !objective.isPriced() || !Descent.isWide(problem.points());
        return counted || watch.hasRoomForCells(splitter.size(), bytesEach) ? splitter : splitter(rows);
    }

    /** A projection hides how far a fixed centre is, so those problems get none. */
    private Optional<Projection> project() {
        Points rows = problem.points();
        return SummarySizes.isProjected(rows.size(), rows.dimensions())
                        && problem.fixed().size() == 0
                ? Projection.of(rows, SummarySizes.PROJECTED_DIMENSIONS, random, workers, watch::interrupted)
                : Optional.empty();
    }
}
