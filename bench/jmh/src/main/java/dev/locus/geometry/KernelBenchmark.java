package dev.locus.geometry;

import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The time to find the two nearest centres of 4,096 rows that are already floats, on one thread. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 3, time = 1)
public class KernelBenchmark {
    private static final int ROWS = 4096;

    /** Dimensions by centres. */
    @Param({"2x16", "784x1000", "784x100", "128x1000"})
    public String shape;

    @Param({"vector", "scalar"})
    public String kernel;

    private Tile tile;
    private Sites sites;

    @Setup(Level.Trial)
    public void load() {
        Kernels.warmUp();
        String[] sizes = shape.split("x", -1);
        int d = Integer.parseInt(sizes[0]);
        int k = Integer.parseInt(sizes[1]);
        var random = new SplittableRandom(0);
        var frame = new Frame(new double[d], 1);
        tile = new Tile(d, kernel.equals("vector") ? new VectorKernel() : new ScalarKernel());
        tile.load(frame, Points.of(random.doubles((long) ROWS * d).toArray(), d), Indices.range(0, ROWS), 0, ROWS);
        sites = new Sites(d);
        sites.load(frame, random.doubles((long) k * d).toArray(), k);
    }

    @Benchmark
    public int rank() {
        tile.rank(sites);
        return tile.nearest(0);
    }
}
