package dev.locus.solver;

import dev.locus.compute.ComputePool;
import dev.locus.geometry.Kernels;
import dev.locus.geometry.Points;
import dev.locus.solver.internal.WarmUp;
import dev.locus.solver.internal.input.Engine;
import dev.locus.solver.internal.input.InputChecks;
import dev.locus.solver.internal.input.PreparedInput;
import dev.locus.solver.internal.progress.ProgressTracker;
import dev.locus.solver.internal.result.Labeller;
import dev.locus.solver.internal.siting.SitingSolver;
import dev.locus.solver.internal.squares.FacilityLocation;
import dev.locus.solver.internal.squares.Footprint;
import dev.locus.solver.internal.squares.Plans;
import dev.locus.solver.internal.squares.SquaresSolver;
import java.util.List;
import java.util.function.Supplier;

/** The engine: checks a job's input, runs its algorithm on the shared pool, and prices the result from scratch. */
public final class LocalSearchSolver implements Solver {
    private final ComputePool pool;

    public LocalSearchSolver(ComputePool pool) {
        this.pool = pool;
    }

    @Override
    public void check(Points points, Settings settings) {
        var unused = checked(points, settings);
    }

    private static PreparedInput checked(Points points, Settings settings) {
        PreparedInput input = PreparedInput.checked(points, settings);
        if (Engine.needsSiting(settings)) {
            SitingSolver.refuseWhatIsPlainlyInfeasible(input);
        }
        return input;
    }

    @Override
    public Clustering solve(Points points, List<String> columns, Settings settings, Monitor monitor) {
        return solve(() -> checked(points, settings), columns, monitor);
    }

    @Override
    public Clustering solveChecked(Points points, List<String> columns, Settings settings, Monitor monitor) {
        return solve(() -> PreparedInput.trusted(points, settings), columns, monitor);
    }

    private Clustering solve(Supplier<PreparedInput> input, List<String> columns, Monitor monitor) {
        return pool.run(workers -> {
            PreparedInput prepared = input.get();
            var tracker = new ProgressTracker(
                    monitor,
                    FacilityLocation.presumedFacilities(prepared.rows().dimensions()),
                    centers -> bytesUnderPrice(prepared.rows(), prepared.settings(), centers));
            return Engine.needsSiting(prepared.settings())
                    ? SitingSolver.solve(prepared, columns, tracker, workers)
                    : SquaresSolver.solve(prepared, Plans.of(prepared.settings()), columns, tracker, workers);
        });
    }

    private long bytesUnderPrice(Points rows, Settings settings, int centers) {
        return Engine.needsSiting(settings)
                ? SitingSolver.workingBytes(rows.size(), rows.dimensions(), settings, pool.threads(), centers)
                : FacilityLocation.workingBytes(rows.size(), rows.dimensions(), settings, pool.threads(), centers);
    }

    @Override
    public Assignment predict(Model model, Points points) {
        InputChecks.predictable(model, points);
        return pool.run(workers -> Labeller.unsquare(model, Labeller.squared(model, points, workers)));
    }

    @Override
    public long workingBytes(int rows, int dimensions, Settings settings) {
        return Engine.needsSiting(settings)
                ? SitingSolver.workingBytes(rows, dimensions, settings, pool.threads())
                : SquaresSolver.workingBytes(rows, dimensions, settings, pool.threads());
    }

    @Override
    public long workingBytes(Points points, Settings settings) {
        return workingBytes(points.size(), points.dimensions(), settings) - Footprint.savedBytes(points, settings);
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
    }
}
