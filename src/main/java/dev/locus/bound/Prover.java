package dev.locus.bound;

import dev.locus.bound.internal.WideProver;
import dev.locus.bound.internal.ascent.DualProver;
import dev.locus.bound.internal.common.ProofContext;
import dev.locus.bound.internal.common.RowFacts;
import dev.locus.bound.internal.verify.DistinctRows;
import dev.locus.compute.Workers;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;

/**
 * Raises a lower bound, call by call. Used by one thread. Its results depend on neither the number of threads nor the
 * clock, unless it is interrupted, and then they are still valid.
 */
public interface Prover {
    /**
     * The prover for an instance with at least one free centre.
     *
     * @param effort the work that all calls together may do, as a multiple of the usual budget for such an instance
     */
    static Prover of(Instance instance, double effort, Workers workers, BooleanSupplier interrupted) {
        return of(instance, effort, workers, interrupted, fraction -> {});
    }

    /** The same, with a listener that is told on the calling thread what share of a call's work is done. */
    static Prover of(
            Instance instance, double effort, Workers workers, BooleanSupplier interrupted, DoubleConsumer progress) {
        var context = new ProofContext(workers, interrupted, progress);
        int[] columns = RowFacts.varyingColumns(instance.points());
        return columns.length <= DistinctRows.AXES
                ? new DualProver(instance, columns, effort, context)
                : new WideProver(instance, effort, context);
    }

    /** The most heap that a prover or an {@link Optimum} takes at any effort, beyond the instance. */
    static long workingBytes(int rows, int dimensions, long centers) {
        return workingBytes(rows, dimensions, centers, Double.MAX_VALUE);
    }

    /** The same at a given effort. */
    static long workingBytes(int rows, int dimensions, long centers, double effort) {
        return dimensions > DistinctRows.AXES
                ? WideProver.workingBytes(rows, dimensions, centers, effort)
                : DualProver.workingBytes(rows, centers);
    }

    /** Works until the bound reaches the goal or stops rising, or the budget is spent. Returns the best so far. */
    Proof tighten(Incumbent incumbent, double goal);
}
