package dev.locus.solver;

import dev.locus.compute.ComputePool;
import dev.locus.compute.Workers;
import dev.locus.geometry.Kernels;
import dev.locus.geometry.Points;
import dev.locus.search.Problem;
import java.util.ArrayList;
import java.util.List;

/** The engine: checks a job's input, runs its algorithm on the shared pool, and prices the result from scratch. */
public final class LocalSearchSolver implements Solver {
    private final ComputePool pool;

    public LocalSearchSolver(ComputePool pool) {
        this.pool = pool;
    }

    @Override
    public void check(Points points, Settings settings) {
        var unused = new Input(points, settings);
    }

    @Override
    public Clustering solve(Points points, List<String> columns, Settings settings, Monitor monitor) {
        return pool.run(workers -> solve(points, columns, settings, new Tracker(monitor), workers));
    }

    private static Clustering solve(
            Points points, List<String> columns, Settings settings, Tracker tracker, Workers workers) {
        var input = new Input(points, settings);
        Problem problem = input.problem();
        var run = new Run(problem, settings, input.initialCenters(), workers, tracker);
        Answer found = run.part(settings.certify() ? Certification.SEARCH_SHARE : 1, () -> search(run, settings));
        Certified certified = settings.certify() ? Certification.certify(run, found) : null;
        Answer answer = certified == null ? found : certified.answer();

        int fixedCount = problem.fixed().size();
        Tally tally = Tally.withoutEmptyCenters(
                input.model(problem, answer.solution()),
                fixedCount,
                !answer.objective().isPriced(),
                points,
                workers);
        int centerCount = tally.sizes().length;
        double openingCost = answer.objective().facilityCost() * (centerCount - fixedCount);
        StopReason interruption = tracker.interruption();
        StopReason natural = answer.solution().settled() ? StopReason.CONVERGED : StopReason.BUDGET;

        var warnings = new ArrayList<>(answer.warnings());
        Warnings.fewerCenters(answer.objective(), centerCount, interruption != null)
                .ifPresent(warnings::add);
        Warnings.dominantColumn(problem.points(), columns, settings).ifPresent(warnings::add);
        Bound bound = null;
        if (certified != null) {
            Certified checked = certified.checkedAgainst(tally.sse() + openingCost, centerCount);
            bound = checked.bound(tally.sse() + openingCost, input);
            checked.warning(bound, interruption != null).ifPresent(warnings::add);
            natural = bound.proven() ? StopReason.PROVEN : StopReason.BUDGET;
        }
        tracker.finished(tally.sse() + openingCost, centerCount);
        return new Clustering(
                tally.model(),
                tally.assignment(),
                tally.sizes(),
                tally.weights(),
                tally.costs(),
                tally.sse(),
                openingCost,
                interruption == null ? natural : interruption,
                bound,
                answer.baselineCost(),
                CostCurve.of(answer.curve().apply(answer.solution()), centerCount, tally.sse()),
                List.copyOf(warnings));
    }

    private static Answer search(Run run, Settings settings) {
        Goal goal = settings.goal();
        if (goal instanceof Goal.KMeans kMeans) {
            return KMeans.solve(run, kMeans.k());
        }
        if (goal instanceof Goal.Bicriteria bicriteria) {
            return BicriteriaKMeans.solve(run, bicriteria.k(), settings.epsilon());
        }
        if (goal instanceof Goal.ChooseK range) {
            return ChooseK.solve(run, range.kMin(), range.kMax());
        }
        return FacilityLocation.solve(run, ((Goal.FacilityLocation) goal).facilityCost());
    }

    @Override
    public Assignment predict(Model model, Points points) {
        InputChecks.predictable(model, points);
        return pool.run(workers -> Labeller.takeRoots(Labeller.squared(model, points, workers)));
    }

    @Override
    public long workingBytes(int rows, int dimensions, Settings settings) {
        return Footprint.bytes(rows, dimensions, settings, pool.threads())
                + Certification.workingBytes(rows, dimensions, settings);
    }

    @Override
    public String kernel() {
        return Kernels.name();
    }

    @Override
    public int threads() {
        return pool.threads();
    }

    @Override
    public void warmUp() {
        WarmUp.run(this);
        Certification.warmUp(this);
    }
}
