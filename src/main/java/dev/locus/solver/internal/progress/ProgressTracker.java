package dev.locus.solver.internal.progress;

import dev.locus.search.Watch;
import dev.locus.search.internal.summary.SummarySizes;
import dev.locus.solver.Monitor;
import dev.locus.solver.Progress;
import dev.locus.solver.StopReason;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns the progress of single steps into that of the job, and remembers whether an interruption cut in. */
public final class ProgressTracker implements Watch {
    /** Moves may open this share of further centres after the start. */
    private static final double COUNT_MARGIN = 1.0 / 8;

    private final Monitor monitor;
    private final IntToLongFunction extraBytes;
    private volatile @Nullable StopReason interruption;
    private Progress.Phase phase = Progress.Phase.START;
    private double from;
    private double to = 1;
    private double fraction;
    private @Nullable Double bestCost;
    private @Nullable Integer bestCenterCount;
    private int centersWithRoom;
    private long extraBytesHeld;

    /**
     * @param presumed the free centres that the job has memory for, if a price decides their count
     * @param footprint the job's heap with so many free centres
     */
    public ProgressTracker(Monitor monitor, int presumed, IntToLongFunction footprint) {
        this.monitor = monitor;
        this.centersWithRoom = presumed;
        this.extraBytes = centers -> footprint.applyAsLong(centers) - footprint.applyAsLong(presumed);
    }

    /** Runs a part of the job that is expected to take the given share of what is left of the enclosing part. */
    public <T> T part(double share, Supplier<T> work) {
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
    public <T> T step(Progress.Phase next, double share, Supplier<T> work) {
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

    @Override
    public int roomFor(int freeCenters) {
        // What an interrupted start holds is no count that the price calls for, so it makes do with the room it has.
        if (freeCenters > centersWithRoom && !interrupted()) {
            centersWithRoom = (int) (freeCenters * (1 + COUNT_MARGIN));
            makeRoom(freeCenters, extraBytes.applyAsLong(centersWithRoom));
        }
        return Math.min(freeCenters, centersWithRoom);
    }

    @Override
    public boolean hasRoomForCells(int cells, long bytesEach) {
        long beyond = cells - (long) SummarySizes.START_CELLS_PER_CENTER * centersWithRoom;
        if (beyond <= 0) {
            return true;
        }
        if (interrupted()) {
            return false;
        }
        makeRoom(0, extraBytes.applyAsLong(centersWithRoom) + beyond * bytesEach);
        return true;
    }

    private void makeRoom(int centers, long bytes) {
        extraBytesHeld = Math.max(extraBytesHeld, bytes);
        monitor.makeRoom(centers, extraBytesHeld);
    }

    /** Why some step was cut short, or null if none was. */
    public @Nullable StopReason interruption() {
        return interruption;
    }

    @Override
    public void progressed(double stepFraction, double cost, int centerCount) {
        if (bestCost == null || cost < bestCost) {
            bestCost = cost;
            bestCenterCount = centerCount;
        }
        progressed(stepFraction);
    }

    /** For a step that has no cost to tell. */
    public void progressed(double stepFraction) {
        fraction = Math.max(fraction, from + stepFraction * (to - from));
        publish();
    }

    /** This tracker for a search whose costs are not the job's. */
    public Watch withoutCosts() {
        return new Watch() {
            @Override
            public boolean interrupted() {
                return ProgressTracker.this.interrupted();
            }

            @Override
            public void progressed(double stepFraction, double cost, int centerCount) {
                ProgressTracker.this.progressed(stepFraction);
            }

            @Override
            public int roomFor(int freeCenters) {
                return ProgressTracker.this.roomFor(freeCenters);
            }

            @Override
            public boolean hasRoomForCells(int cells, long bytesEach) {
                return ProgressTracker.this.hasRoomForCells(cells, bytesEach);
            }
        };
    }

    public void finished(double cost, int centerCount) {
        monitor.report(new Progress(phase, interruption == null ? 1 : fraction, cost, centerCount));
    }

    private void publish() {
        monitor.report(new Progress(phase, Math.min(1, fraction), bestCost, bestCenterCount));
    }
}
