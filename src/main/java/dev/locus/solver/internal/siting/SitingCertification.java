package dev.locus.solver.internal.siting;

import dev.locus.bound.Proof;
import dev.locus.compute.Workers;
import dev.locus.geometry.internal.Metric;
import dev.locus.siting.internal.SitingSearch;
import dev.locus.siting.internal.model.SitingProblem;
import dev.locus.siting.internal.model.SitingSolution;
import dev.locus.siting.internal.proof.SitingProver;
import dev.locus.solver.Progress;
import dev.locus.solver.Settings;
import dev.locus.solver.internal.progress.ProgressTracker;
import dev.locus.solver.internal.result.ProofBudget;

/** Sets out to prove that a siting solution is within 1 + epsilon of the optimum, searching on while it cannot. */
final class SitingCertification {
    /** Aims a hair higher, so that pricing the result from scratch cannot undo the proof. */
    private static final double MARGIN = 1 + 1e-10;

    /** No further search lowers a cost by more than this share, so it is no use against a bound further off. */
    private static final double SEARCH_REACH = 0.01;

    private SitingCertification() {}

    /** A solution that is no worse than the one given, and its proof. */
    record Certified(SitingSolution solution, Proof proof) {}

    static Certified certify(
            SitingProblem problem,
            SitingSearch search,
            SitingSearch.Outcome outcome,
            Settings settings,
            ProgressTracker tracker,
            Workers workers) {
        ProofBudget budget = ProofBudget.of(settings.effort());
        SitingProver prover = SitingProver.of(problem, budget.boundWork(), workers, tracker);
        SitingSolution solution = outcome.solution();
        for (int searches = 0; ; searches++) {
            SitingSolution incumbent = solution;
            double goal = MARGIN * incumbent.cost() / (1 + settings.epsilon());
            Proof proof = tracker.step(Progress.Phase.CERTIFY, 0.6, () -> prover.tighten(incumbent, goal));
            // Only a place that is found by iteration leaves a doubt about an optimum for which all was tried.
            boolean exactPlaces = problem.sites() != null
                    || problem.freeCount() == 0
                    || (problem.metric() == Metric.SQUARED && !problem.hasRadius());
            if (outcome.exhaustive() && exactPlaces && proof.lowerBound() < goal) {
                return new Certified(solution, new Proof(solution.cost(), Proof.Method.EXACT, null));
            }
            boolean withinReach = proof.lowerBound() < goal && proof.lowerBound() > (1 - SEARCH_REACH) * goal;
            if (!withinReach || outcome.exhaustive() || searches == budget.searches() || tracker.interrupted()) {
                return new Certified(solution, proof);
            }
            solution = tracker.part(0.5, () -> search.searchFurther(incumbent));
        }
    }

    /** Why the bound falls short when it runs to its end. */
    static String shortfall(SitingProblem problem) {
        if (problem.sites() == null && problem.clients().dimensions() > 4) {
            return "For centres anywhere in more than 4 dimensions the bound is valid but loose, so the solution is probably much better than the ratio says.";
        }
        return "The bound is valid, but did not get that close within the budget. Raise effort or epsilon."
                + (problem.limits() != null || problem.hasRadius()
                        ? " Under tight limits it stays short at any effort, as it lets centres open in part."
                        : "");
    }
}
