package dev.locus.solver;

import dev.locus.compute.Workers;
import dev.locus.geometry.Points;
import dev.locus.search.Draft;
import dev.locus.search.Objective;
import dev.locus.search.Plan;
import dev.locus.search.Problem;
import dev.locus.search.Search;
import dev.locus.search.Solution;
import dev.locus.solver.Progress.Phase;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One job's engine, in the steps that the algorithms speak of. Used by the job's thread alone. */
final class Run {
    /** Shares of the time that is left, for the progress bar. */
    private static final double START_SHARE = 0.1;

    private static final double SWAP_SHARE = 0.8;

    private final Problem problem;
    private final Settings settings;
    private final @Nullable Points initialCenters;
    private final Plan plan;
    private final Search search;
    private final Workers workers;
    private final Tracker tracker;

    /** The problem and the initial centres are in the working space. */
    Run(Problem problem, Settings settings, @Nullable Points initialCenters, Workers workers, Tracker tracker) {
        this.problem = problem;
        this.settings = settings;
        this.initialCenters = initialCenters;
        this.plan = Plans.of(settings);
        this.search = new Search(problem, settings.seed(), workers, tracker);
        this.workers = workers;
        this.tracker = tracker;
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

    Tracker tracker() {
        return tracker;
    }

    /** The plan of the job's effort. */
    Plan plan() {
        return plan;
    }

    /** See {@link Tracker#part}. */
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
        return tracker.step(Phase.START, START_SHARE, () -> search.merge(objective, expectedCenters, plan));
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

    /** The swap search and its polish. */
    Solution improve(Draft start, Objective objective) {
        return polish(swap(start, objective, plan), objective);
    }

    /** Tops a solution up to the objective's cap and searches on from there. The result is never worse. */
    Solution improve(Solution start, Objective objective, Plan budget) {
        if (tracker.interrupted()) {
            return start;
        }
        Draft draft = topUp(resume(start, objective), objective);
        Solution found = polish(swap(draft, objective, budget), objective);
        return objective.cost(problem, found) <= objective.cost(problem, start) ? found : start;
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
