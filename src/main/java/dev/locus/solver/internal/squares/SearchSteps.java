package dev.locus.solver.internal.squares;

import dev.locus.compute.Workers;
import dev.locus.geometry.Points;
import dev.locus.search.Draft;
import dev.locus.search.Objective;
import dev.locus.search.Plan;
import dev.locus.search.Problem;
import dev.locus.search.Search;
import dev.locus.search.Solution;
import dev.locus.search.Watch;
import dev.locus.solver.Progress.Phase;
import dev.locus.solver.Settings;
import dev.locus.solver.internal.progress.ProgressTracker;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One job's engine, in the steps that the algorithms speak of. Used by the job's thread alone. */
final class SearchSteps {
    /** Shares of the time that is left, for the progress bar. */
    private static final double START_SHARE = 0.05;

    private static final double SWAP_SHARE = 0.8;

    private final Problem problem;
    private final Settings settings;
    private final @Nullable Points initialCenters;
    private final Plan plan;
    private final Search search;
    private final Workers workers;
    private final ProgressTracker tracker;
    private final Evaluator evaluator;

    /** The problem and the initial centres are in the working space. */
    SearchSteps(
            Problem problem,
            Settings settings,
            Plan plan,
            @Nullable Points initialCenters,
            Workers workers,
            ProgressTracker tracker,
            Evaluator evaluator) {
        this(problem, settings, plan, initialCenters, workers, tracker, evaluator, tracker);
    }

    private SearchSteps(
            Problem problem,
            Settings settings,
            Plan plan,
            @Nullable Points initialCenters,
            Workers workers,
            ProgressTracker tracker,
            Evaluator evaluator,
            Watch watch) {
        this.problem = problem;
        this.settings = settings;
        this.initialCenters = initialCenters;
        this.plan = plan;
        this.search = new Search(problem, settings.seed(), workers, watch);
        this.workers = workers;
        this.tracker = tracker;
        this.evaluator = evaluator;
    }

    /** The same steps on a sample of the points. Its costs are only estimates, so the job's progress does not show them. */
    SearchSteps on(Points sample) {
        var sampled = new Problem(sample, problem.fixed(), problem.radius());
        return new SearchSteps(sampled, settings, plan, null, workers, tracker, evaluator, tracker.withoutCosts());
    }

    Evaluator evaluator() {
        return evaluator;
    }

    Problem problem() {
        return problem;
    }

    Settings settings() {
        return settings;
    }

    Workers workers() {
        return workers;
    }

    ProgressTracker tracker() {
        return tracker;
    }

    /** How hard the job searches. */
    Plan plan() {
        return plan;
    }

    /** See {@link ProgressTracker#part}. */
    <T> T part(double share, Supplier<T> work) {
        return tracker.part(share, work);
    }

    /** The local optimum nearest to the user's initial centres, if there are any. */
    Optional<Solution> warmStart() {
        return Optional.ofNullable(initialCenters)
                .map(centers -> tracker.step(Phase.START, START_SHARE, () -> search.adopt(centers, plan)));
    }

    /** A centre on every client, merged down as far as the objective asks. */
    Draft mergeFromEveryClient(Objective objective, int expectedCenters) {
        return search.merge(objective, expectedCenters, plan);
    }

    /** A draft that holds the solution, with room for as many centres as the objective allows. */
    Draft resume(Solution solution, Objective objective) {
        return search.resume(solution, objective, plan);
    }

    Draft topUp(Draft draft, Objective objective) {
        return search.fill(draft, objective);
    }

    Draft swap(Draft draft, Objective objective, Plan budget) {
        return tracker.step(Phase.SEARCH, SWAP_SHARE, () -> search.swap(draft, objective, budget));
    }

    Solution polish(Draft draft, Objective objective) {
        return tracker.step(Phase.POLISH, 1, () -> search.polish(draft, objective, plan));
    }

    /** Descends on all rows from centres that were found on a sample. */
    Solution polish(Points centers, Objective objective) {
        return tracker.step(Phase.POLISH, 1, () -> search.polish(centers, objective, plan));
    }

    Draft start(Supplier<Draft> starts) {
        return tracker.step(Phase.START, START_SHARE, starts);
    }

    /**
     * The swap search and its polish, from as many fresh starts as the budget is worth. The best is searched once more on
     * a finer summary if the plan provides for that.
     */
    Solution improve(Draft first, Supplier<Draft> starts, Objective objective) {
        boolean refining = first.isCoarse() && plan.refinement() > 0;
        Solution best = part(refining ? 1 / (1 + plan.refinement()) : 1, () -> bestAttempt(first, starts, objective));
        if (!refining || tracker.interrupted()) {
            return best;
        }
        Draft refined = tracker.step(Phase.SEARCH, SWAP_SHARE, () -> search.refine(best, first, objective, plan));
        return cheaper(polish(refined, objective), best, objective);
    }

    private Solution bestAttempt(Draft first, Supplier<Draft> starts, Objective objective) {
        int attempts = plan.attempts(first);
        Plan each = plan.withMoves(1.0 / attempts);
        Solution best = part(1.0 / attempts, () -> polish(swap(first, objective, each), objective));
        for (int left = attempts - 1; left > 0 && !tracker.interrupted(); left--) {
            best = cheaper(
                    best, part(1.0 / left, () -> polish(swap(starts.get(), objective, each), objective)), objective);
        }
        return best;
    }

    /** The first, unless the second costs less. */
    Solution cheaper(Solution first, Solution second, Objective objective) {
        return objective.cheaper(problem, first, second);
    }

    /** Tops a solution up to the objective's cap and searches on from there. The result is never worse. */
    Solution improve(Solution start, Objective objective, Plan budget) {
        if (tracker.interrupted()) {
            return start;
        }
        Draft draft = topUp(resume(start, objective), objective);
        return cheaper(polish(swap(draft, objective, budget), objective), start, objective);
    }

    /** A further search from a solution, with so many times the effort's moves and the given swap size. */
    Solution searchFurther(Solution start, Objective objective, double moveFactor, int swapSize) {
        return improve(start, objective, plan.withMoves(moveFactor).withSwapSize(swapSize));
    }

    /** Descends from free centres that were found some other way. */
    Solution adopt(Points freeCenters) {
        return search.adopt(freeCenters, plan);
    }
}
