package dev.locus.bound;

import dev.locus.bound.internal.ascent.DualProver;
import dev.locus.bound.internal.common.ProofContext;
import dev.locus.bound.internal.common.RowFacts;
import dev.locus.bound.internal.subspace.SubspaceProver;
import dev.locus.bound.internal.verify.DistinctRows;
import dev.locus.compute.Workers;
import java.util.function.BooleanSupplier;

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
        var context = new ProofContext(workers, interrupted);
        int[] columns = RowFacts.varyingColumns(instance.points());
        return columns.length <= DistinctRows.AXES
                ? new DualProver(instance, columns, effort, context)
                : new SubspaceProver(instance, effort, context);
    }

    /** The most heap that a prover or an {@link Optimum} takes, beyond the instance. */
    static long workingBytes(int rows, int dimensions, long centers) {
        return DualProver.workingBytes(rows, centers)
                + (dimensions > DistinctRows.AXES ? SubspaceProver.workingBytes(rows, dimensions) : 0);
    }

    /** Works until the bound reaches the goal or stops rising, or the budget is spent. Returns the best so far. */
    Proof tighten(Incumbent incumbent, double goal);
}
