package dev.locus.jobs;

import dev.locus.geometry.Points;
import dev.locus.solver.Assignment;
import dev.locus.solver.Clustering;
import dev.locus.solver.Goal;
import dev.locus.solver.InfeasibleException;
import dev.locus.solver.Model;
import dev.locus.solver.Monitor;
import dev.locus.solver.Progress;
import dev.locus.solver.Settings;
import dev.locus.solver.Solver;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/** The real solver, except for a few seeds that let a test hold or break a job without relying on how long it takes. */
public final class ScriptedSolver implements Solver {
    /** The job reports a progress of one half, and runs until it is interrupted. Under a minLoad it has no solution. */
    public static final long ENDLESS = 1001;

    public static final long THROWING = 1002;

    /** The job proves that its second point is out of reach. */
    public static final long IMPOSSIBLE = 1003;

    /** A job of sos-fl asks for as many more bytes as its price. */
    public static final long GROWING = 1004;

    /** It does that, and then runs until it is interrupted. */
    public static final long GROWING_ENDLESS = 1005;

    private final Solver real;
    private final AtomicInteger answersAboutRoom = new AtomicInteger();

    public ScriptedSolver(Solver real) {
        this.real = real;
    }

    @Override
    public Clustering solve(Points points, List<String> columns, Settings settings, Monitor monitor) {
        followScript(settings, monitor);
        return real.solve(points, columns, settings, monitor);
    }

    @Override
    public Clustering solveChecked(Points points, List<String> columns, Settings settings, Monitor monitor) {
        followScript(settings, monitor);
        return real.solveChecked(points, columns, settings, monitor);
    }

    /** How often a job has asked for memory, and got it or not. */
    public int answersAboutRoom() {
        return answersAboutRoom.get();
    }

    private void followScript(Settings settings, Monitor monitor) {
        if ((settings.seed() == GROWING || settings.seed() == GROWING_ENDLESS)
                && settings.goal() instanceof Goal.FacilityLocation priced) {
            try {
                monitor.makeRoom(4321, (long) priced.facilityCost());
            } finally {
                answersAboutRoom.incrementAndGet();
            }
        }
        if (settings.seed() == THROWING) {
            throw new OutOfMemoryError("a scripted fault in com.example.Secret");
        }
        while ((settings.seed() == ENDLESS || settings.seed() == GROWING_ENDLESS) && monitor.interruption() == null) {
            monitor.report(new Progress(Progress.Phase.SEARCH, 0.5, 7.0, 2));
            LockSupport.parkNanos(2_000_000);
        }
        if (settings.seed() == ENDLESS && settings.siting().minLoad() > 0) {
            throw new InfeasibleException("minLoad", -1, false, "It had found no solution.");
        }
        if (settings.seed() == IMPOSSIBLE) {
            throw new InfeasibleException("maxDistance", 1, true, "No site reaches this row.");
        }
    }

    @Override
    public void check(Points points, Settings settings) {
        real.check(points, settings);
    }

    @Override
    public Assignment predict(Model model, Points points) {
        return real.predict(model, points);
    }

    @Override
    public long workingBytes(Points points, Settings settings) {
        return real.workingBytes(points, settings);
    }

    @Override
    public long workingBytes(int rows, int dimensions, Settings settings) {
        return real.workingBytes(rows, dimensions, settings);
    }

    @Override
    public String kernel() {
        return real.kernel();
    }

    @Override
    public int threads() {
        return real.threads();
    }

    @Override
    public void warmUp() {
        real.warmUp();
    }
}
