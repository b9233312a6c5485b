package dev.locus.bound;

import dev.locus.bound.Proof.Certificate;
import dev.locus.bound.Proof.Method;
import org.jspecify.annotations.Nullable;

/** The dual bound, for at most four varying columns. */
final class DualProver implements Prover {
    /** The usual budget in the plane: a few times what proving 2 % takes on evenly spread rows, the hardest kind. */
    private static final double BASE_WORK = 3e8;

    private static final double WORK_PER_CENTER = 2e6;
    private static final double WORK_PER_ROW = 4e3;

    /** Each further dimension multiplies the sites and the boxes around a centre. */
    private static final double WORK_PER_DIMENSION = 2.5;

    /** The rows, three sets of duals, labels, the order of the cells, and the verifier's copy and lists. */
    private static final long BYTES_PER_ROW = 212;

    private final Instance instance;
    private final int[] columns;
    private final double effort;
    private final Meter meter;
    private @Nullable DualAscent ascent;

    DualProver(Instance instance, int[] columns, double effort, Meter meter) {
        this.instance = instance;
        this.columns = columns;
        this.effort = effort;
        this.meter = meter;
    }

    static long workingBytes(int rows, long centers) {
        return rows * BYTES_PER_ROW + Capacity.of(rows, centers).bytes();
    }

    @Override
    public Proof tighten(Incumbent incumbent, double goal) {
        double budget = effort
                * (BASE_WORK
                        + WORK_PER_CENTER * incumbent.clusters()
                        + WORK_PER_ROW * instance.points().size())
                * StrictMath.pow(WORK_PER_DIMENSION, Math.max(0, columns.length - 2));
        if (goal > 0 && meter.spent() < budget) {
            var target = new DualAscent.Target(goal, incumbent.cost());
            meter.untilInterrupted(() -> ascent(incumbent, target).run(target, (long) budget - meter.spent()));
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
            var rows = new Rows(instance, columns, meter);
            var start = Start.of(rows, incumbent, instance.fixedCenters().size());
            ascent = new DualAscent(rows, instance.opening(), start, target, meter);
        }
        return ascent;
    }
}
