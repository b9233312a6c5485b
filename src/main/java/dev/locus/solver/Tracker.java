package dev.locus.solver;

import dev.locus.search.Watch;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns the progress of single steps into that of the job, and remembers whether an interruption cut in. */
final class Tracker implements Watch {
    private final Monitor monitor;
    private volatile @Nullable StopReason interruption;
    private Progress.Phase phase = Progress.Phase.START;
    private double from;
    private double to = 1;
    private double fraction;
    private @Nullable Double bestCost;
    private @Nullable Integer bestCenterCount;

    Tracker(Monitor monitor) {
        this.monitor = monitor;
    }

    /** Runs a part of the job that is expected to take the given share of what is left of the enclosing part. */
    <T> T part(double share, Supplier<T> work) {
        double enclosingEnd = to;
        double end = fraction + share * (to - fraction);
        from = fraction;
        to = end;
        T result = work.get();
        fraction = interruption == null ? Math.max(fraction, end) : fraction;
        from = fraction;
        to = enclosingEnd;
        return result;
    }

    /** As {@link #part}, in a new phase. */
    <T> T step(Progress.Phase next, double share, Supplier<T> work) {
        phase = next;
        publish();
        return part(share, work);
    }

    @Override
    public boolean interrupted() {
        if (interruption == null) {
            StopReason reason = monitor.interruption();
            if (reason != null) {
                interruption = reason;
            }
        }
        return interruption != null;
    }

    /** Why some step was cut short, or null if none was. */
    @Nullable
    StopReason interruption() {
        return interruption;
    }

    @Override
    public void progressed(double stepFraction, double cost, int centerCount) {
        fraction = Math.max(fraction, from + stepFraction * (to - from));
        if (bestCost == null || cost < bestCost) {
            bestCost = cost;
            bestCenterCount = centerCount;
        }
        publish();
    }

    void finished(double cost, int centerCount) {
        monitor.report(new Progress(phase, interruption == null ? 1 : fraction, cost, centerCount));
    }

    private void publish() {
        monitor.report(new Progress(phase, Math.min(1, fraction), bestCost, bestCenterCount));
    }
}
