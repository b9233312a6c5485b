package dev.locus.solver;

import dev.locus.bound.Incumbent;
import dev.locus.bound.Instance;
import dev.locus.bound.Optimum;
import dev.locus.bound.Proof;
import dev.locus.bound.Proof.Method;
import dev.locus.bound.Prover;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.Points;
import dev.locus.geometry.Scaling;
import dev.locus.search.Objective;
import dev.locus.search.Problem;
import dev.locus.search.Solution;
import dev.locus.solver.Progress.Phase;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Sets out to prove that an answer costs at most 1 + epsilon times the optimum. While it cannot, it works on the two
 * sides in turn: a tighter bound, and a search with larger swaps.
 */
final class Certification {
    /** The part of the progress bar that the usual search gets when a proof follows. */
    static final double SEARCH_SHARE = 0.5;

    /** Aims a hair higher, so that pricing the result from scratch cannot undo the proof. */
    private static final double MARGIN = 1 + 1e-10;

    /** No search lowers a cost by more than this share, so it is no use against a subspace bound further off. */
    private static final double SEARCH_REACH = 0.03;

    private static final int WARM_UP_ROUNDS = 9;

    /** Of a warm-up in the plane. Each further dimension has half as many, in about the same time. */
    private static final int WARM_UP_VALUES = 2400;

    private final Run run;
    private final Instance instance;
    private Answer answer;

    /**
     * What an effort buys.
     *
     * @param boundWork as a multiple of the prover's usual budget
     * @param searches further searches, each as long as the first
     */
    private record Budget(double boundWork, int searches) {
        static Budget of(Effort effort) {
            return switch (effort) {
                case FAST -> new Budget(0.3, 2);
                case BALANCED -> new Budget(1, 3);
                case THOROUGH -> new Budget(8, 4);
            };
        }
    }

    private Certification(Run run, Answer answer) {
        this.run = run;
        this.answer = answer;
        this.instance = instance(run.problem(), answer.reference());
    }

    /** The result is never worse than the answer given. */
    static Certified certify(Run run, Answer answer) {
        var certification = new Certification(run, answer);
        Proof proof = run.tracker().step(Phase.CERTIFY, 1, certification::prove);
        return new Certified(certification.answer, proof, run.settings(), false);
    }

    /** The most heap that a proof takes, beside the search's. */
    static long workingBytes(int rows, int columns, Settings settings) {
        return settings.certify()
                ? Prover.workingBytes(rows, columns, Math.min(rows, Footprint.maxCenters(settings, columns)))
                : 0;
    }

    /** A few small proofs, which run the hot loops often enough for the JIT to compile them. */
    static void warmUp(Solver solver) {
        var random = new SplittableRandom(0);
        for (int round = 0; round < WARM_UP_ROUNDS; round++) {
            int d = 2 + round % 3;
            Points points = Points.of(random.doubles(WARM_UP_VALUES >> (d - 2)).toArray(), d);
            Goal goal = round % 2 == 0 ? new Goal.KMeans(8) : new Goal.FacilityLocation(2);
            var settings =
                    new Settings(goal, 0.04, true, Effort.FAST, 1, 0, Scaling.NONE, Geometry.EUCLIDEAN, null, null);
            solver.solve(points, List.of(), settings, Monitor.NONE);
        }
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
            boolean same = answer.objective().equals(answer.reference());
            (same ? optimum : optimum(instance(run.problem(), answer.objective())))
                    .ifPresent(best -> keepIfBetter(run.adopt(best.centers())));
        }
        return optimum.map(best -> new Proof(best.cost(), Method.EXACT, null));
    }

    private Optional<Optimum> optimum(Instance wanted) {
        return Optimum.find(wanted, cost(), run.workers(), run.tracker()::interrupted);
    }

    private Proof closeGap() {
        Budget budget = Budget.of(run.settings().effort());
        Prover prover = Prover.of(instance, budget.boundWork(), run.workers(), run.tracker()::interrupted);
        Proof proof = tighten(prover);
        for (int search = 1; search <= budget.searches() && worthSearching(proof); search++) {
            int swapSize = run.settings().swapSize() + search;
            keepIfBetter(run.part(
                    1.0 / (budget.searches() - search + 2),
                    () -> run.searchFurther(answer.solution(), answer.objective(), 1, swapSize)));
            proof = tighten(prover);
        }
        return proof;
    }

    private Proof tighten(Prover prover) {
        Solution solution = answer.solution();
        var incumbent = new Incumbent(solution.labels(), solution.size(), cost());
        return run.tracker().step(Phase.CERTIFY, 0.25, () -> prover.tighten(incumbent, goal()));
    }

    private boolean worthSearching(Proof proof) {
        return proof.lowerBound() < goal()
                && (proof.method() == Method.DUAL || proof.lowerBound() > (1 - SEARCH_REACH) * goal())
                && !run.tracker().interrupted();
    }

    private void keepIfBetter(Solution found) {
        if (answer.objective().cost(run.problem(), found) < cost()) {
            answer = answer.with(found);
        }
    }

    private double cost() {
        return answer.objective().cost(run.problem(), answer.solution());
    }

    private double goal() {
        return MARGIN * cost() / (1 + run.settings().epsilon());
    }
}
