package dev.locus.search;

import dev.locus.compute.Workers;
import dev.locus.geometry.Points;
import dev.locus.geometry.Projection;
import dev.locus.geometry.internal.Partitions;
import dev.locus.search.internal.loop.Schedule;
import dev.locus.search.internal.squares.Descent;
import dev.locus.search.internal.squares.Mending;
import dev.locus.search.internal.squares.SquaresFormulation;
import dev.locus.search.internal.squares.TopUp;
import dev.locus.search.internal.summary.Duplicates;
import dev.locus.search.internal.summary.Splitter;
import dev.locus.search.internal.summary.Summary;
import dev.locus.search.internal.summary.SummarySizes;
import java.util.SplittableRandom;

/**
 * The steps from which the algorithms are put together. One instance serves one job, on that job's thread. Every step
 * returns a valid result even when it is interrupted, and the same seed and steps give the same bits.
 */
public final class Search {
    /** A summary has misled the search if splitting and merging on the rows gains this share of the cost. */
    private static final double MISLED_GAIN = 0.01;

    /** Searching again among many wide rows is slow, so there it also takes so many times the polish's tolerance. */
    private static final double MISLED_TOLERANCES = 200;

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
        return fill(new Merging(problem, random, workers, watch).draft(objective, expectedCenters, plan), objective);
    }

    /** The heap that a search of such points may take for their projection. */
    public static long projectionBytes(int rows, int dimensions) {
        return SummarySizes.isProjected(rows, dimensions)
                ? Projection.bytes(rows, dimensions, SummarySizes.PROJECTED_DIMENSIONS)
                : 0;
    }

    /** Takes a solution up again, on a summary that holds it exactly: whatever improves the draft improves it. */
    public Draft resume(Solution solution, Objective objective, Plan plan) {
        return resume(solution, objective.isPriced() ? solution.size() : objective.maxCenters(), plan.cellsPerCenter());
    }

    private Draft resume(Solution solution, long centerCount, int cellsPerCenter) {
        Points rows = problem.points();
        var splitter = new Splitter(
                rows, Partitions.members(solution.labels(), solution.size()), random.nextLong(), workers, watch);
        Summary summary = SummarySizes.summarize(splitter, rows, centerCount, cellsPerCenter);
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
        // A projection hides part of what a centre saves, so there the count stays as it is.
        boolean countStays = objective.isPriced() && draft.problem.dimensions() < problem.dimensions();
        return countStays
                ? swap(draft, Objective.capped(draft.size()), plan, budget, objective.cost(problem, 0, draft.size()))
                : swap(draft, objective, plan, budget, 0);
    }

    private Draft swap(Draft draft, Objective objective, Plan plan, long budget, double openingCost) {
        boolean forced = !objective.isPriced()
                && draft.size() <= Math.max(1, problem.fixed().size());
        Schedule schedule = Schedule.of(plan, forced ? 0 : budget, problem.points());
        return draft.with(new SquaresFormulation(draft.problem, objective)
                .search(draft.solution, schedule, draft.summary.scatter() + openingCost, random, workers, watch));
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
        return mendAfter(descendOnRows(draft, objective, plan), objective, plan);
    }

    /** The same from centres that were found on a sample of the rows. The fixed ones come first. */
    public Solution polish(Points centers, Objective objective, Plan plan) {
        Solution polished = descend(Descent.fromCenters(problem, centers, workers, watch), objective, plan);
        return mendAfter(fill(problem, polished.settledIf(false), objective), objective, plan);
    }

    private Solution mendAfter(Solution polished, Objective objective, Plan plan) {
        Solution mended = mend(problem, polished, objective, plan);
        if (!wasMisled(objective.cost(problem, polished), objective.cost(problem, mended), plan)) {
            return mended;
        }
        // The other centres were placed for a wrong picture of the rows, so they are searched again.
        Draft resumed = swap(resume(mended, objective, plan), objective, plan);
        resumed = resumed.with(mend(resumed.problem, resumed.solution, objective, plan));
        return objective.cheaper(
                problem, mend(problem, descendOnRows(resumed, objective, plan), objective, plan), mended);
    }

    /** Heaps of equal rows move only as cells of a summary, so with them the second search is always worth its time. */
    private boolean wasMisled(double polishedCost, double mendedCost, Plan plan) {
        Points rows = problem.points();
        return mendedCost <= (1 - MISLED_GAIN) * polishedCost
                && (!Descent.isWide(rows)
                        || mendedCost <= (1 - MISLED_TOLERANCES * plan.polishTolerance()) * polishedCost
                        || Duplicates.abound(rows));
    }

    private Solution descendOnRows(Draft draft, Objective objective, Plan plan) {
        int[] labels = draft.summary.rowLabels(draft.solution.labels());
        Solution polished = descend(new Descent(problem, labels, draft.size(), workers, watch), objective, plan);
        // Rows that differ can fall together in a projection, which then has room for too few centres.
        return fill(problem, polished.settledIf(draft.solution.settled()), objective);
    }

    private Solution descend(Descent descent, Objective objective, Plan plan) {
        double openingCost = objective.cost(problem, 0, descent.size());
        return descent.run(
                plan.polishPasses(),
                plan.polishTolerance(),
                (fraction, error) -> watch.progressed(fraction, error + openingCost, descent.size()));
    }

    private Solution mend(Problem level, Solution solution, Objective objective, Plan plan) {
        return new Mending(level, objective, plan, workers, watch).of(solution);
    }
}
