package dev.locus.solver.internal.squares;

import dev.locus.bound.Incumbent;
import dev.locus.bound.Instance;
import dev.locus.bound.Optimum;
import dev.locus.bound.Proof;
import dev.locus.bound.Proof.Method;
import dev.locus.bound.Prover;
import dev.locus.search.Objective;
import dev.locus.search.Problem;
import dev.locus.search.Solution;
import dev.locus.solver.Progress.Phase;
import dev.locus.solver.Settings;
import dev.locus.solver.internal.result.ProofBudget;
import java.util.Optional;

/**
 * Sets out to prove that an outcome costs at most 1 + epsilon times the optimum. While it cannot, it works on the two
 * sides in turn: a tighter bound, and a search with larger swaps.
 */
final class Certification {
    /** The part of the progress bar that the usual search gets when a proof follows. */
    static final double SEARCH_SHARE = 0.5;

    /** Aims a hair higher, so that pricing the result from scratch cannot undo the proof. */
    private static final double MARGIN = 1 + 1e-10;

    /** No search lowers a cost by more than this share, so it is no use against a bound of many dimensions that is further off. */
    private static final double SEARCH_REACH = 0.03;

    /** The part of what is left of the bar that one turn of the prover gets. The first is usually the last. */
    private static final double BOUND_SHARE = 0.8;

    private final SearchSteps steps;
    private final Instance instance;
    private SearchOutcome outcome;

    private Certification(SearchSteps steps, SearchOutcome outcome) {
        this.steps = steps;
        this.outcome = outcome;
        this.instance = instance(steps.problem(), outcome.reference());
    }

    /** The result is never worse than the outcome given. */
    static CertifiedOutcome certify(SearchSteps steps, SearchOutcome outcome) {
        var certification = new Certification(steps, outcome);
        Proof proof = steps.tracker().step(Phase.CERTIFY, 1, certification::prove);
        return new CertifiedOutcome(certification.outcome, proof, steps.settings());
    }

    /** The most heap that a proof takes, beside the search's. */
    static long workingBytes(int rows, int columns, Settings settings) {
        return settings.certify()
                ? Prover.workingBytes(
                        rows,
                        columns,
                        Math.min(rows, Footprint.maxCenters(settings, columns)),
                        ProofBudget.of(settings.effort()).boundWork())
                : 0;
    }

    private static Instance instance(Problem problem, Objective objective) {
        Instance.Opening opening = objective.isPriced()
                ? new Instance.Priced(objective.facilityCost())
                : new Instance.Limited(objective.maxCenters() - problem.fixed().size());
        return new Instance(problem.points(), problem.fixed(), opening, problem.radius());
    }

    private Proof prove() {
        return solveExactly().orElseGet(this::closeGap);
    }

    private Optional<Proof> solveExactly() {
        Optional<Optimum> optimum = optimum(instance);
        if (optimum.isPresent()) {
            boolean same = outcome.objective().equals(outcome.reference());
            (same ? optimum : optimum(instance(steps.problem(), outcome.objective())))
                    .ifPresent(best -> keepIfBetter(steps.adopt(best.centers())));
        }
        return optimum.map(best -> new Proof(best.cost(), Method.EXACT, null));
    }

    private Optional<Optimum> optimum(Instance wanted) {
        return Optimum.find(wanted, cost(), steps.workers(), steps.tracker()::interrupted);
    }

    private Proof closeGap() {
        ProofBudget budget = ProofBudget.of(steps.settings().effort());
        Prover prover = Prover.of(
                instance,
                budget.boundWork(),
                steps.workers(),
                steps.tracker()::interrupted,
                steps.tracker()::progressed);
        Proof proof = tighten(prover);
        for (int search = 1; search <= budget.searches() && worthSearching(proof); search++) {
            int swapSize = steps.settings().swapSize() + search;
            keepIfBetter(steps.part(
                    1.0 / (budget.searches() - search + 2),
                    () -> steps.searchFurther(outcome.solution(), outcome.objective(), 1, swapSize)));
            proof = tighten(prover);
        }
        return proof;
    }

    private Proof tighten(Prover prover) {
        Solution solution = outcome.solution();
        var incumbent = new Incumbent(solution.labels(), solution.size(), cost());
        return steps.tracker().step(Phase.CERTIFY, BOUND_SHARE, () -> prover.tighten(incumbent, goal()));
    }

    private boolean worthSearching(Proof proof) {
        return proof.lowerBound() < goal()
                && (proof.method() == Method.DUAL || proof.lowerBound() > (1 - SEARCH_REACH) * goal())
                && !steps.tracker().interrupted();
    }

    private void keepIfBetter(Solution found) {
        if (outcome.objective().cost(steps.problem(), found) < cost()) {
            outcome = outcome.with(found);
        }
    }

    private double cost() {
        return outcome.objective().cost(steps.problem(), outcome.solution());
    }

    private double goal() {
        return MARGIN * cost() / (1 + steps.settings().epsilon());
    }
}
