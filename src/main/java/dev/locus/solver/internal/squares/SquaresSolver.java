package dev.locus.solver.internal.squares;

import dev.locus.compute.Workers;
import dev.locus.search.Plan;
import dev.locus.search.Problem;
import dev.locus.solver.Bound;
import dev.locus.solver.Clustering;
import dev.locus.solver.Goal;
import dev.locus.solver.Settings;
import dev.locus.solver.StopReason;
import dev.locus.solver.internal.input.PreparedInput;
import dev.locus.solver.internal.progress.ProgressTracker;
import dev.locus.solver.internal.result.CheckedBound;
import dev.locus.solver.internal.result.EvaluatedModel;
import dev.locus.solver.internal.result.Warnings;
import java.util.ArrayList;
import java.util.List;

/** Runs a job that minimises squared distance to the nearest centre, and prices its result from scratch. */
public final class SquaresSolver {
    private SquaresSolver() {}

    public static Clustering solve(
            PreparedInput input, Plan plan, List<String> columns, ProgressTracker tracker, Workers workers) {
        Settings settings = input.settings();
        Problem problem = input.problem(workers);
        var evaluator = new Evaluator(input, problem, workers);
        var steps = new SearchSteps(problem, settings, plan, input.initialCenters(), workers, tracker, evaluator);
        SearchOutcome found = steps.part(
                settings.certify() ? Certification.SEARCH_SHARE : 1,
                () -> settings.goal().accept(new Algorithms(steps)));
        CertifiedOutcome certified = settings.certify() ? Certification.certify(steps, found) : null;
        SearchOutcome outcome = certified == null ? found : certified.outcome();

        int fixedCount = problem.fixed().size();
        EvaluatedModel evaluated = evaluator.evaluate(outcome.solution(), outcome.objective());
        int centerCount = evaluated.sizes().length;
        double openingCost = outcome.objective().facilityCost() * (centerCount - fixedCount);
        StopReason interruption = tracker.interruption();
        StopReason natural = outcome.solution().settled() ? StopReason.CONVERGED : StopReason.BUDGET;

        var warnings = new ArrayList<>(outcome.warnings());
        if (!outcome.objective().isPriced() && centerCount < outcome.objective().maxCenters()) {
            warnings.add(Warnings.fewerCenters(centerCount, outcome.objective().maxCenters(), interruption != null));
        }
        Warnings.dominantColumn(problem.points(), columns, settings).ifPresent(warnings::add);
        Bound bound = null;
        if (certified != null) {
            CheckedBound checked = certified.check(evaluated.serviceCost() + openingCost, centerCount, input);
            bound = checked.bound();
            checked.warning(interruption != null, certified.shortfall()).ifPresent(warnings::add);
            natural = checked.stopReason();
        }
        tracker.finished(evaluated.serviceCost() + openingCost, centerCount);
        return new Clustering(
                evaluated.model(),
                evaluated.assignment(),
                evaluated.sizes(),
                evaluated.weights(),
                evaluated.costs(),
                evaluated.serviceCost(),
                openingCost,
                interruption == null ? natural : interruption,
                bound,
                outcome.baselineCost(),
                CostCurve.of(outcome.curve().apply(outcome.solution()), centerCount, evaluated.serviceCost()),
                List.copyOf(warnings),
                null,
                evaluated.details());
    }

    /** The most heap that {@link #solve} takes beyond the points. */
    public static long workingBytes(int rows, int columns, Settings settings, int threads) {
        return Footprint.bytes(rows, columns, settings, threads) + Certification.workingBytes(rows, columns, settings);
    }

    private record Algorithms(SearchSteps steps) implements Goal.Visitor<SearchOutcome> {
        @Override
        public SearchOutcome kMeans(Goal.KMeans goal) {
            return KMeans.solve(steps, goal.k());
        }

        @Override
        public SearchOutcome bicriteria(Goal.Bicriteria goal) {
            return BicriteriaKMeans.solve(steps, goal.k());
        }

        @Override
        public SearchOutcome facilityLocation(Goal.FacilityLocation goal) {
            return FacilityLocation.solve(steps, goal.facilityCost());
        }

        @Override
        public SearchOutcome chooseK(Goal.ChooseK goal) {
            return ChooseK.solve(steps, goal.kMin(), goal.kMax());
        }

        @Override
        public SearchOutcome kMedian(Goal.KMedian goal) {
            throw notSquared(goal);
        }

        @Override
        public SearchOutcome distanceFacilityLocation(Goal.DistanceFacilityLocation goal) {
            throw notSquared(goal);
        }

        private static IllegalArgumentException notSquared(Goal goal) {
            return new IllegalArgumentException(goal + " is for the siting solver");
        }
    }
}
