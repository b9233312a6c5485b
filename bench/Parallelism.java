import dev.locus.compute.Workers;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.Kernels;
import dev.locus.geometry.Points;
import dev.locus.geometry.Scaling;
import dev.locus.search.internal.squares.SquaresFormulation;
import dev.locus.solver.Effort;
import dev.locus.solver.Goal;
import dev.locus.solver.Monitor;
import dev.locus.solver.Settings;
import dev.locus.solver.internal.input.PreparedInput;
import dev.locus.solver.internal.progress.ProgressTracker;
import dev.locus.solver.internal.squares.Plans;
import dev.locus.solver.internal.squares.SquaresSolver;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/**
 * Measures on one core how many a k-means job could use: its total work over its longest chain, which is all serial work
 * and the longest task of each parallel loop. The swap search is measured by its work counters, and the whole job by CPU
 * time. Memory bandwidth, garbage collection and the waking of threads are left out, so real cores gain less.
 *
 * <pre>java --add-modules=jdk.incubator.vector -cp target/classes bench/Parallelism.java DATA COLUMNS K:EFFORT...</pre>
 *
 * DATA is a file of little-endian float32 rows, as NumPy's {@code tofile} writes them, or a number of uniform rows.
 */
public final class Parallelism {
    private static final int CORES = 32;
    private static final int STRETCHES_SHOWN = 8;

    /** Held here, because a logger that nobody holds forgets its settings. */
    private static final Logger SEARCH_LOG = Logger.getLogger(SquaresFormulation.class.getName());

    private Parallelism() {}

    public static void main(String[] args) throws IOException {
        if (args.length < 3) {
            System.err.println("Usage: Parallelism.java DATA COLUMNS K:EFFORT...   For example: 1000000 2 1000:fast");
            System.exit(2);
        }
        Points points = read(args[0], Integer.parseInt(args[1]));
        SEARCH_LOG.setLevel(Level.FINE);
        Kernels.warmUp();
        for (int job = 2; job < args.length; job++) {
            String[] parts = args[job].split(":", 2);
            int k = Integer.parseInt(parts[0]);
            Effort effort = Effort.valueOf(parts[1].toUpperCase(Locale.ROOT));
            solve(points, k, Effort.FAST, Workers.SERIAL); // Lets the JIT compile.
            System.out.printf("%,d x %d, k = %d, %s%n", points.size(), points.dimensions(), k, parts[1]);
            measure(points, k, effort);
        }
    }

    private static Points read(String data, int columns) throws IOException {
        if (data.matches("\\d+")) {
            return Points.of(
                    new SplittableRandom(0)
                            .doubles(Long.parseLong(data) * columns)
                            .toArray(),
                    columns);
        }
        try (var file = FileChannel.open(Path.of(data))) {
            FloatBuffer floats = file.map(FileChannel.MapMode.READ_ONLY, 0, file.size())
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asFloatBuffer();
            var values = new float[floats.remaining()];
            floats.get(values);
            return Points.ofFloats(values, columns, null);
        }
    }

    private static double solve(Points points, int k, Effort effort, Workers workers) {
        var settings = new Settings(
                new Goal.KMeans(k),
                0.1,
                false,
                effort,
                effort.defaultSwapSize(),
                0,
                Scaling.NONE,
                Geometry.EUCLIDEAN,
                null,
                null);
        return SquaresSolver.solve(
                        PreparedInput.trusted(points, settings),
                        Plans.of(settings),
                        List.of(),
                        new ProgressTracker(Monitor.NONE, k, centers -> 0),
                        workers)
                .cost();
    }

    private static void measure(Points points, int k, Effort effort) {
        var counters = new Counters();
        SEARCH_LOG.addHandler(counters);
        var clock = new TimedWorkers();
        double cost = solve(points, k, effort, clock);
        clock.endSerial("the end");
        SEARCH_LOG.removeHandler(counters);
        System.out.printf("  cost %.8g%n", cost);
        System.out.printf(
                "  all searches: %,d units of work, %.1f x their longest chain%n",
                counters.total, (double) counters.total / Math.max(1, counters.chain));
        clock.print();
    }

    /** Adds up what each swap search of a job logs. */
    private static final class Counters extends Handler {
        long total;
        long chain;

        @Override
        public void publish(LogRecord entry) {
            long searchTotal = (Long) entry.getParameters()[0];
            long searchChain = (Long) entry.getParameters()[1];
            System.out.printf("  one search: %,d units of work, %,d in its longest chain%n", searchTotal, searchChain);
            total += searchTotal;
            chain += searchChain;
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }

    /** Runs tasks one after another, and times each of them and the stretches between loops. */
    private static final class TimedWorkers implements Workers {
        private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        private final Map<String, Long> chainByStretch = new HashMap<>();
        private long total;
        private long onCores;
        private long serialStart = threads.getCurrentThreadCpuTime();

        @Override
        public void forEach(int tasks, IntConsumer body) {
            long serialEnd = threads.getCurrentThreadCpuTime();
            String caller = caller();
            addSerial(caller, serialEnd);
            var busyUntil = new PriorityQueue<>(Collections.nCopies(CORES, 0L));
            long longest = 0;
            long start = threads.getCurrentThreadCpuTime();
            for (int task = 0; task < tasks; task++) {
                body.accept(task);
                long end = threads.getCurrentThreadCpuTime();
                total += end - start;
                longest = Math.max(longest, end - start);
                busyUntil.add(busyUntil.remove() + end - start);
                start = end;
            }
            onCores += Collections.max(busyUntil);
            chainByStretch.merge("longest tasks of " + caller, longest, Long::sum);
            serialStart = threads.getCurrentThreadCpuTime();
        }

        void endSerial(String next) {
            addSerial(next, threads.getCurrentThreadCpuTime());
        }

        private void addSerial(String next, long end) {
            total += end - serialStart;
            onCores += end - serialStart;
            chainByStretch.merge("serial before " + next, end - serialStart, Long::sum);
        }

        private static String caller() {
            return StackWalker.getInstance()
                    .walk(frames -> frames.filter(frame -> frame.getClassName().matches("dev\\.locus\\.(?!compute).*"))
                            .findFirst())
                    .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
                    .orElseThrow();
        }

        void print() {
            double chain =
                    chainByStretch.values().stream().mapToLong(Long::longValue).sum();
            System.out.printf(
                    "  whole job: %.0f ms of CPU, %.1f x its longest chain, at best %.1f x as fast on %d cores%n",
                    total / 1e6, total / chain, (double) total / onCores, CORES);
            chainByStretch.entrySet().stream()
                    .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                    .limit(STRETCHES_SHOWN)
                    .forEach(stretch ->
                            System.out.printf("  %8.1f ms  %s%n", stretch.getValue() / 1e6, stretch.getKey()));
        }
    }
}
