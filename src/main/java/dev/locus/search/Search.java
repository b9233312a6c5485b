package dev.locus.search;

import dev.locus.compute.Workers;
import dev.locus.geometry.Indices;
import dev.locus.geometry.Points;
import dev.locus.geometry.Projection;
import dev.locus.geometry.internal.Partitions;
import dev.locus.search.internal.loop.Annealing;
import dev.locus.search.internal.loop.Schedule;
import dev.locus.search.internal.squares.Descent;
import dev.locus.search.internal.squares.Mending;
import dev.locus.search.internal.squares.SquaresFormulation;
import dev.locus.search.internal.squares.TopUp;
import dev.locus.search.internal.squares.WardMerger;
import dev.locus.search.internal.summary.Duplicates;
import dev.locus.search.internal.summary.Splitter;
import dev.locus.search.internal.summary.Summary;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * The steps from which the algorithms are put together. One instance serves one job, on that job's thread. Every step
 * returns a valid result even when it is interrupted, and the same seed and steps give the same bits.
 */
public final class Search {
    /** Merging starts from so many cells for each centre wanted. */
    private static final int START_CELLS_PER_CENTER = 8;

    /** Under a price, merging starts from cells with at most this share of it as their error, per dimension. */
    private static final double START_ERROR_PER_DIMENSION = 1.0 / 16;

    /** Up to this many rows a summary is always made, if only to collapse duplicates. */
    private static final int FEW_ROWS = 1000;

    private static final int PROJECTED_DIMENSIONS = 48;
    private static final int MIN_PROJECTED_ROWS = 3000;

    /** The swaps need only a rough descent before them. */
    private static final double DRAFT_TOLERANCE = 1e-4;

    private static final int DRAFT_PASSES = 30;

    /** A summary has misled the search if splitting and merging on the rows gains this share of the cost. */
    private static final double MISLED_GAIN = 0.01;

    private final Problem problem;
    private final SplittableRandom random;
    private final Workers workers;
    private final Watch watch;

    public Search(Problem problem, long seed, Workers workers, Watch watch) {
        this.problem = problem;
        this.random = new SplittableRandom(seed);
        this.workers = workers;
        this.watch = watch;
    }

    /**
     * Opens a centre on every row, or every small cell of rows, and merges the cheapest pairs.
     *
     * @param expectedCenters under a price, the most free centres to keep; else the most that any later step will have
     */
    public Draft merge(Objective objective, int expectedCenters, Plan plan) {
        Optional<Projection> projection = project(objective);
        Problem space = projection.map(it -> Problem.unconstrained(it.points())).orElse(problem);
        Points rows = space.points();
        var splitter =
                new Splitter(rows, new int[][] {Indices.range(0, rows.size())}, random.nextLong(), workers, watch);
        splitter.split(
                (long) START_CELLS_PER_CENTER * Math.min(expectedCenters, objective.maxCenters()),
                objective.facilityCost() * Math.min(1, START_ERROR_PER_DIMENSION * rows.dimensions()));
        int maxKept = objective.isPriced() ? problem.fixed().size() + expectedCenters : objective.maxCenters();
        Points centers =
                new WardMerger(space.on(splitter.summary().cells())).merge(objective, maxKept, random, workers, watch);

        int centerCount = objective.isPriced() ? centers.size() : expectedCenters;
        Summary summary = summarize(splitter, rows, (long) plan.cellsPerCenter() * centerCount)
                .hiding(projection.map(Projection::residual).orElse(0.0));
        Problem cells = space.on(summary.cells());
        Solution start = Descent.fromCenters(cells, centers, workers, watch).run(DRAFT_PASSES, DRAFT_TOLERANCE);
        return fill(new Draft(summary, cells, start), objective);
    }

    /** A projection hides part of what a centre saves, and of how far a fixed one is, so those problems get none. */
    private Optional<Projection> project(Objective objective) {
        boolean worthwhile = isLargeEnoughToProject(problem.points().size(), problem.dimensions())
                && !objective.isPriced()
                && problem.fixed().size() == 0;
        return worthwhile
                ? Projection.of(problem.points(), PROJECTED_DIMENSIONS, random, workers, watch::interrupted)
                : Optional.empty();
    }

    private static boolean isLargeEnoughToProject(int rows, int dimensions) {
        return dimensions >= 2 * PROJECTED_DIMENSIONS && rows >= MIN_PROJECTED_ROWS;
    }

    /** The heap that a search of such points may take for their projection. */
    public static long projectionBytes(int rows, int dimensions) {
        return isLargeEnoughToProject(rows, dimensions) ? Projection.bytes(rows, dimensions, PROJECTED_DIMENSIONS) : 0;
    }

    /** A summary that is hardly smaller than the rows is only worth making if it collapses many duplicates. */
    private static Summary summarize(Splitter splitter, Points rows, long cellCount) {
        if (rows.size() > FEW_ROWS && rows.size() < 2 * cellCount && !Duplicates.abound(rows)) {
            return Summary.ofEveryRow(rows);
        }
        splitter.split(cellCount, 0);
        return splitter.summary();
    }

    /** Takes a solution up again, on a summary that holds it exactly: whatever improves the draft improves it. */
    public Draft resume(Solution solution, Objective objective, Plan plan) {
        return resume(solution, objective.isPriced() ? solution.size() : objective.maxCenters(), plan.cellsPerCenter());
    }

    private Draft resume(Solution solution, long centerCount, int cellsPerCenter) {
        Points rows = problem.points();
        var splitter = new Splitter(
                rows, Partitions.members(solution.labels(), solution.size()), random.nextLong(), workers, watch);
        Summary summary = summarize(splitter, rows, cellsPerCenter * centerCount);
        Problem cells = problem.on(summary.cells());
        Solution start =
                new Descent(cells, summary.cellLabels(solution.labels()), solution.size(), workers, watch).run(0, 0);
        return new Draft(summary, cells, start);
    }

    /** Descends from the given free centres beside the fixed ones. */
    public Solution adopt(Points freeCenters, Plan plan) {
        return Descent.fromCenters(problem, problem.fixed().followedBy(freeCenters), workers, watch)
                .run(plan.polishPasses(), plan.polishTolerance());
    }

    /** Adds centres up to the objective's cap, if it has one. */
    public Draft fill(Draft draft, Objective objective) {
        return draft.with(fill(draft.problem, draft.solution, objective));
    }

    private Solution fill(Problem level, Solution solution, Objective objective) {
        return objective.isPriced() ? solution : TopUp.to(objective.maxCenters(), level, solution, workers, watch);
    }

    /** Swaps groups of centres, and under a price also opens and closes them, until the plan's budget is spent. */
    public Draft swap(Draft draft, Objective objective, Plan plan) {
        return swap(draft, objective, plan, plan.budget(draft));
    }

    private Draft swap(Draft draft, Objective objective, Plan plan, long budget) {
        boolean forced = !objective.isPriced()
                && draft.size() <= Math.max(1, problem.fixed().size());
        var squares = new SquaresFormulation(draft.problem, objective);
        var schedule = new Schedule(forced ? 0 : budget, plan.heat(), plan.swapSize());
        var outcome = new Annealing<>(squares, squares.clusters(draft.solution), schedule, random, workers, watch)
                .run(draft.summary.scatter());
        return draft.with(squares.solution(outcome.clusters(), outcome.settled()));
    }

    /**
     * Swaps on a finer summary, in all dimensions. A coarse one hides enough to rank close solutions wrongly, the more
     * so in many dimensions.
     */
    public Draft refine(Solution polished, Draft coarse, Objective objective, Plan plan) {
        Draft fine = resume(polished, polished.size(), plan.finestCellsPerCenter());
        return swap(fine, objective, plan, (long) (plan.refinement() * plan.budget(coarse)));
    }

    /** Descends on all rows, in all dimensions, and mends what the draft's summary hid. */
    public Solution polish(Draft draft, Objective objective, Plan plan) {
        Solution polished = descendOnRows(draft, objective, plan);
        Solution mended = mend(problem, polished, objective, plan);
        if (objective.cost(problem, mended) > (1 - MISLED_GAIN) * objective.cost(problem, polished)) {
            return mended;
        }
        // The other centres were placed for a wrong picture of the rows, so they are searched again.
        Draft resumed = swap(resume(mended, objective, plan), objective, plan);
        resumed = resumed.with(mend(resumed.problem, resumed.solution, objective, plan));
        return objective.cheaper(
                problem, mend(problem, descendOnRows(resumed, objective, plan), objective, plan), mended);
    }

    private Solution descendOnRows(Draft draft, Objective objective, Plan plan) {
        double openingCost = objective.cost(problem, 0, draft.size());
        Solution polished = new Descent(
                        problem, draft.summary.rowLabels(draft.solution.labels()), draft.size(), workers, watch)
                .run(
                        plan.polishPasses(),
                        plan.polishTolerance(),
                        (fraction, error) -> watch.progressed(fraction, error + openingCost, draft.size()));
        // Rows that differ can fall together in a projection, which then has room for too few centres.
        return fill(problem, polished.settledIf(draft.solution.settled()), objective);
    }

    private Solution mend(Problem level, Solution solution, Objective objective, Plan plan) {
        return new Mending(level, objective, plan, workers, watch).of(solution);
    }
}
