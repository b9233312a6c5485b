package dev.locus.spark.internal.fit;

import dev.locus.compute.ComputePool;
import dev.locus.compute.Workers;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.Points;
import dev.locus.geometry.Scaling;
import dev.locus.geometry.Space;
import dev.locus.search.Plan;
import dev.locus.solver.Clustering;
import dev.locus.solver.Effort;
import dev.locus.solver.Model;
import dev.locus.solver.Monitor;
import dev.locus.solver.Progress;
import dev.locus.solver.Settings;
import dev.locus.solver.StopReason;
import dev.locus.solver.UnusableInputException;
import dev.locus.solver.internal.input.PreparedInput;
import dev.locus.solver.internal.progress.ProgressTracker;
import dev.locus.solver.internal.squares.FacilityLocation;
import dev.locus.solver.internal.squares.Plans;
import dev.locus.solver.internal.squares.SquaresSolver;
import dev.locus.spark.internal.fit.DriverHeap.Room;
import dev.locus.spark.internal.model.Centers;
import dev.locus.spark.internal.rows.CachedRows;
import dev.locus.spark.internal.rows.KernelStart;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The service's engine, on a sample on the driver. */
final class DriverSearch {
    /** The default effort makes all its moves from so many rows for each one drawn. With fewer they would outlast the passes. */
    private static final double FULL_THINNING = 5;

    private static final int SPARE_ROWS_PER_CENTER = 3;

    private final CachedRows rows;
    private final FitSettings fit;
    private final Space space;
    private final List<String> columns;
    private final DriverHeap heap;

    /** What a search found. Of its sample only a few spare rows are kept, so that the driver never holds two. */
    record Found(Centers centers, int sampleSize, Points spareRows, List<String> warnings) {}

    DriverSearch(CachedRows rows, FitSettings fit, Space space, List<String> columns) {
        this.rows = rows;
        this.fit = fit;
        this.space = space;
        this.columns = columns;
        this.heap = new DriverHeap(
                Runtime.getRuntime().maxMemory(),
                Runtime.getRuntime().availableProcessors(),
                rows.dimensions(),
                rows.bytesPerRow(),
                !rows.isFloats() && !space.isIdentity());
    }

    /** Makes room for the search of a sample, or refuses it, before it is drawn. */
    void makeRoom(long size) {
        rows.leaveRoomOnDriver(heap.roomFor(size, settings(fit.effort())).bytes());
    }

    Found search(Points sample, Effort effort) {
        KernelStart.await();
        // The scaling is that of all rows. The engine would take the sample's.
        Space scaling = new Space(Geometry.EUCLIDEAN, space.offsets(), space.divisors());
        try {
            Clustering found = solve(scaling.view(sample, Workers.SERIAL), settings(effort));
            Points centers = scaling.restore(found.model().centers());
            return new Found(
                    new Centers(new Model(centers, space)),
                    sample.size(),
                    spareRows(sample, centers.size()),
                    found.warnings());
        } catch (UnusableInputException refusal) {
            throw new IllegalArgumentException(refusal.getMessage(), refusal);
        }
    }

    private static Points spareRows(Points sample, int centers) {
        int step = Math.max(1, sample.size() / (SPARE_ROWS_PER_CENTER * centers));
        return sample.select(
                IntStream.range(0, sample.size() / step).map(row -> row * step).toArray());
    }

    private Clustering solve(Points sample, Settings settings) {
        var input = PreparedInput.checked(sample, settings);
        int n = sample.size();
        int d = sample.dimensions();
        double thinning = (double) rows.weightedCount() / n;
        double shareOfMoves = settings.effort() == Effort.BALANCED ? Math.min(1, thinning / FULL_THINNING) : 1;
        Plan plan = Plans.of(settings).withMoves(shareOfMoves);
        Room room = heap.roomFor(n, settings);
        var monitor = new DriverMonitor(Thread.currentThread(), extraBytes -> {
            heap.require(room.bytes() + extraBytes, n, settings);
            rows.leaveRoomOnDriver(room.bytes() + extraBytes);
        });
        var tracker = new ProgressTracker(
                monitor,
                FacilityLocation.presumedFacilities(d),
                centers -> FacilityLocation.workingBytes(n, d, settings, room.threads(), centers));
        try (var pool = new ComputePool(room.threads())) {
            return pool.run(workers -> SquaresSolver.solve(input, plan, columns, tracker, workers));
        }
    }

    private Settings settings(Effort effort) {
        return new Settings(
                fit.goal(),
                fit.epsilon(),
                false,
                effort,
                effort.defaultSwapSize(),
                fit.seed(),
                Scaling.NONE,
                fit.geometry(),
                null,
                null);
    }

    /** Ends the search once the fitting thread is interrupted, after which Spark's next job throws. */
    private record DriverMonitor(Thread fitter, LongConsumer roomMaker) implements Monitor {
        @Override
        public @Nullable StopReason interruption() {
            return fitter.isInterrupted() ? StopReason.CANCELLED : null;
        }

        @Override
        public void report(Progress progress) {}

        @Override
        public void makeRoom(int centers, long extraBytes) {
            roomMaker.accept(extraBytes);
        }
    }
}
