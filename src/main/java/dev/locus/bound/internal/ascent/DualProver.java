package dev.locus.bound.internal.ascent;

import dev.locus.bound.Incumbent;
import dev.locus.bound.Instance;
import dev.locus.bound.Proof;
import dev.locus.bound.Proof.Certificate;
import dev.locus.bound.Proof.Method;
import dev.locus.bound.Prover;
import dev.locus.bound.internal.common.ProofContext;
import dev.locus.bound.internal.verify.DistinctRows;
import org.jspecify.annotations.Nullable;

/** The dual bound, for at most four varying columns. */
public final class DualProver implements Prover {
    /** The usual budget in the plane: a few times what proving 2 % takes on evenly spread rows, the hardest kind. */
    private static final double BASE_WORK = 3e8;

    private static final double WORK_PER_CENTER = 2e6;
    private static final double WORK_PER_ROW = 4e3;

    /** Each further dimension multiplies the constraints and the boxes around a centre. */
    private static final double WORK_PER_DIMENSION = 2.5;

    /** The rows, three sets of duals, labels, the order of the cells, and the verifier's copy and lists. */
    private static final long BYTES_PER_ROW = 212;

    /** Most proofs end within this share of the usual budget, so the progress bar is half full there. */
    private static final double USUAL_SHARE = 0.1;

    private final Instance instance;
    private final int[] columns;
    private final double effort;
    private final ProofContext context;
    private @Nullable DualAscent ascent;

    public DualProver(Instance instance, int[] columns, double effort, ProofContext context) {
        this.instance = instance;
        this.columns = columns;
        this.effort = effort;
        this.context = context;
    }

    public static long workingBytes(int rows, long centers) {
        return rows * BYTES_PER_ROW + OptimiserLimits.of(rows, centers).bytes();
    }

    @Override
    public Proof tighten(Incumbent incumbent, double goal) {
        double budget = effort
                * (BASE_WORK
                        + WORK_PER_CENTER * incumbent.clusters()
                        + WORK_PER_ROW * instance.points().size())
                * StrictMath.pow(WORK_PER_DIMENSION, Math.max(0, columns.length - 2));
        if (goal > 0 && context.spent() < budget) {
            context.expectWork((long) (USUAL_SHARE * budget / effort));
            var target = new DualAscent.Target(goal, incumbent.cost());
            context.untilInterrupted(() -> ascent(incumbent, target).run(target, (long) budget - context.spent()));
        }
        return ascent == null
                ? new Proof(
                        0,
                        Method.DUAL,
                        new Certificate(0, new double[instance.points().size()]))
                : ascent.certifier().proof();
    }

    private DualAscent ascent(Incumbent incumbent, DualAscent.Target target) {
        if (ascent == null) {
            var rows = new DistinctRows(instance, columns, context);
            var start = InitialDuals.of(rows, incumbent, instance.fixedCenters().size());
            ascent = new DualAscent(rows, instance.opening(), start, target, context);
        }
        return ascent;
    }
}
