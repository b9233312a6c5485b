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
import dev.locus.spark.internal.model.Centers;
import dev.locus.spark.internal.rows.CachedRows;
import dev.locus.spark.internal.rows.KernelStart;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The service's engine, on the driver's cores and within its heap. */
final class DriverSearch implements AutoCloseable {
    /** What Spark keeps aside for itself in every JVM. */
    private static final long SPARK_BYTES = 300L << 20;

    /** The default effort spends all its moves from so many rows for each one drawn. With fewer, they would outlast the passes. */
    private static final double FULL_THINNING = 5;

    private static final int SPARE_ROWS_PER_CENTER = 3;

    private final ComputePool pool = new ComputePool(Runtime.getRuntime().availableProcessors());
    private final CachedRows rows;
    private final FitSettings fit;
    private final Space space;
    private final List<String> columns;

    /** What a search found. Of its sample only a few spare rows are kept, so that the driver never holds two. */
    record Found(Centers centers, int sampleSize, Points spareRows, List<String> warnings) {}

    DriverSearch(CachedRows rows, FitSettings fit, Space space, List<String> columns) {
        this.rows = rows;
        this.fit = fit;
        this.space = space;
        this.columns = columns;
    }

    /** Refuses a sample that the driver cannot search, before it is drawn. */
    void requireRoom(long size, Effort effort) {
        if (size > 0.9 * Points.MAX_VALUES / rows.dimensions()) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT,
                    "The search needs a sample of %,d rows, which is more than one array holds. Ask for %s.",
                    size,
                    fewerCenters()));
        }
        requireHeap(size, bytes(size, effort));
    }

    private long bytes(long size, Effort effort) {
        // The solver's estimate allows for a copy of the rows, which it makes only of doubles that it must map.
        long spared = rows.isFloats() || space.isIdentity() ? size * rows.dimensions() * Double.BYTES : 0;
        return size * (rows.bytesPerRow() + Double.BYTES)
                + SquaresSolver.workingBytes((int) size, rows.dimensions(), settings(effort), pool.threads())
                - spared;
    }

    private void requireHeap(long size, long bytes) {
        long heap = Runtime.getRuntime().maxMemory();
        if (bytes + SPARK_BYTES > heap) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT,
                    "The search on a sample of %,d rows needs a driver with %,d MB of heap, and this one has %,d MB."
                            + " Raise spark.driver.memory, or ask for %s.",
                    size,
                    (bytes + SPARK_BYTES) >> 20,
                    heap >> 20,
                    fewerCenters()));
        }
        rows.leaveRoomOnDriver(bytes + SPARK_BYTES);
    }

    private String fewerCenters() {
        return (fit.count().isPriced() ? "a higher facilityCost" : "a lower k") + " or a smaller sampleSize";
    }

    Found search(Points sample, Effort effort) {
        KernelStart.await();
        // The scaling is that of all rows. The engine would take the sample's.
        Space scaling = new Space(Geometry.EUCLIDEAN, space.offsets(), space.divisors());
        try {
            Clustering found = solve(scaling.view(sample, Workers.SERIAL), settings(effort));
            var model = new Model(scaling.restore(found.model().centers()), space);
            return new Found(
                    new Centers(model),
                    sample.size(),
                    spareRows(sample, model.centers().size()),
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
        double thinning = (double) rows.weightedCount() / sample.size();
        double shareOfMoves = settings.effort() == Effort.BALANCED ? Math.min(1, thinning / FULL_THINNING) : 1;
        Plan plan = Plans.of(settings).withMoves(shareOfMoves);
        int d = sample.dimensions();
        var tracker = new ProgressTracker(
                new DriverMonitor(sample.size(), bytes(sample.size(), settings.effort())),
                FacilityLocation.presumedFacilities(d),
                centers -> FacilityLocation.workingBytes(sample.size(), d, settings, pool.threads(), centers));
        return pool.run(workers -> SquaresSolver.solve(input, plan, columns, tracker, workers));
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

    @Override
    public void close() {
        pool.close();
    }

    /** Ends the search once the fitting thread is interrupted, after which Spark's next job throws. */
    private final class DriverMonitor implements Monitor {
        private final Thread fitter = Thread.currentThread();
        private final int sampleSize;
        private final long presumedBytes;

        DriverMonitor(int sampleSize, long presumedBytes) {
            this.sampleSize = sampleSize;
            this.presumedBytes = presumedBytes;
        }

        @Override
        public @Nullable StopReason interruption() {
            return fitter.isInterrupted() ? StopReason.CANCELLED : null;
        }

        @Override
        public void report(Progress progress) {}

        @Override
        public void makeRoom(int centers, long extraBytes) {
            requireHeap(sampleSize, presumedBytes + extraBytes);
        }
    }
}
