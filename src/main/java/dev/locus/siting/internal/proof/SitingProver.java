package dev.locus.siting.internal.proof;

import dev.locus.bound.Proof;
import dev.locus.bound.Prover;
import dev.locus.bound.internal.common.ProofContext;
import dev.locus.compute.Workers;
import dev.locus.search.Watch;
import dev.locus.siting.internal.model.SitingProblem;
import dev.locus.siting.internal.model.SitingSolution;
import dev.locus.siting.internal.proof.verify.Area;
import dev.locus.siting.internal.proof.verify.BidCertifier;
import dev.locus.siting.internal.proof.verify.CenterPlaces;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Raises a lower bound on the optimum of a siting problem, call by call. Used by one thread. Its results depend on neither
 * the number of threads nor the clock, unless it is interrupted, and then they are still valid.
 */
public final class SitingProver {
    /** At the usual effort, the most work that one survey of every client at every place may take: some ten seconds. */
    private static final double MOST_SURVEY_WORK = 2e10;

    /** The share of the effort for one of several fallbacks, as none of them will be tight. */
    private static final double FALLBACK_EFFORT = 0.05;

    /** Nor is a fallback worth sharpening by less than this share of the cost. */
    private static final double FALLBACK_GAP = 0.1;

    /** No smaller gap is aimed for, as the allowances for rounding are not far below it. */
    private static final double LEAST_GAP = 1e-6;

    /** The bids, duals and order of the clients, a view of four columns, and the shortlists and planes of the boxes. */
    private static final long BYTES_PER_CLIENT = 270;

    /** A site's gain and its place in the tree of boxes, for the clients and for their groups, and a view. */
    private static final long BYTES_PER_SITE = 110;

    private static final long BYTES_PER_SITE_AND_AXIS = 16;

    /** The tasks of one wave, while their shortlists are short. */
    private static final long MOST_WAVE_BYTES = 40_000_000;

    private static final long WAVE_BYTES_PER_CLIENT = 2400;

    /** Progress is reported in steps of this fraction. */
    private static final double PROGRESS_STEP = 0.002;

    private final SitingProblem problem;
    private final double effort;
    private final Workers workers;
    private final Watch watch;
    private final ProofContext context;
    private @Nullable Approaches approaches;
    private Proof best;
    private Runnable afterLoop = () -> {};
    private double reportedFraction;

    /** Each is null where it does not apply. */
    private record Approaches(
            @Nullable BidProver whole,
            @Nullable WidestColumns columns,
            @Nullable BidProver narrowed,
            @Nullable UnconstrainedSquares squares) {}

    private SitingProver(SitingProblem problem, double effort, Workers workers, Watch watch) {
        this.problem = problem;
        this.effort = effort;
        this.watch = watch;
        this.workers = (tasks, body) -> {
            workers.forEach(tasks, body);
            afterLoop.run();
        };
        context = new ProofContext(this.workers, watch::interrupted);
        best = BidCertifier.withoutBids(problem);
    }

    /**
     * The prover for a problem.
     *
     * @param effort the work that all calls together may do, as a multiple of the usual budget for such a problem
     */
    public static SitingProver of(SitingProblem problem, double effort, Workers workers, Watch watch) {
        return new SitingProver(problem, effort, workers, watch);
    }

    /**
     * The most heap that a prover takes, beyond the problem and the incumbent.
     *
     * @param sites 0 where centres may stand anywhere
     * @param centers of the first incumbent, fixed ones included
     * @param squared whether distances are squared, so that the bound without constraints may be computed too
     */
    public static long workingBytes(
            int clients, int dimensions, long sites, long centers, boolean squared, double effort) {
        long once = clients * BYTES_PER_CLIENT
                + (sites + centers)
                        * (BYTES_PER_SITE + BYTES_PER_SITE_AND_AXIS * Math.min(dimensions, Area.MOST_BOXED_DIMENSIONS))
                + ProofSize.of(clients, centers).bytes(dimensions);
        long wave = Math.min(MOST_WAVE_BYTES, WAVE_BYTES_PER_CLIENT * clients);
        return wave
                + (dimensions > CenterPlaces.MOST_SPATIAL_DIMENSIONS
                        ? 2 * once + (squared ? Prover.workingBytes(clients, dimensions, centers, effort) : 0)
                        : once);
    }

    /**
     * Works until the bound reaches the goal or stops rising, or the budget is spent. Returns the best so far.
     *
     * @param incumbent the best solution known. It guides the work, and no bound rests on it.
     */
    public Proof tighten(SitingSolution incumbent, double goal) {
        boolean guided = incumbent.cost() > 0 && Double.isFinite(incumbent.cost());
        if (best.lowerBound() < goal && guided) {
            context.untilInterrupted(() -> pursue(incumbent, goal));
        }
        if (approaches != null) {
            Stream.of(approaches.whole(), approaches.narrowed())
                    .filter(Objects::nonNull)
                    .forEach(prover -> consider(prover.proof()));
        }
        return best;
    }

    private void pursue(SitingSolution incumbent, double goal) {
        if (approaches == null) {
            approaches = choose();
        }
        BidProver whole = approaches.whole();
        BidProver narrowed = approaches.narrowed();
        long budget = (whole == null ? 0 : whole.budget(incumbent.size()))
                + (narrowed == null ? 0 : narrowed.budget(incumbent.size()));
        follow(incumbent, budget);
        if (approaches.squares() != null) {
            consider(approaches.squares().tighten(incumbent, goal));
        }
        if (whole != null && best.lowerBound() < goal) {
            whole.tighten(incumbent, goal);
            consider(whole.proof());
        }
        if (narrowed != null && approaches.columns() != null && best.lowerBound() < goal) {
            narrowed.tighten(approaches.columns().view(incumbent), goal);
        }
    }

    private Approaches choose() {
        double surveyWork = BidProver.fullSurveyWork(problem);
        boolean affordable = surveyWork <= effort * MOST_SURVEY_WORK;
        if (surveyWork == 0 || (problem.sites() != null && affordable)) {
            return new Approaches(new BidProver(problem, effort, LEAST_GAP, context), null, null, null);
        }
        var columns = new WidestColumns(problem.clients(), context);
        var squares = UnconstrainedSquares.of(problem, effort, workers, watch);
        // Halving distances quarters their squares, which only a radius can make up for.
        boolean halving = problem.sites() == null
                && (squares == null || problem.hasRadius())
                && surveyWork <= FALLBACK_EFFORT * effort * MOST_SURVEY_WORK;
        return new Approaches(
                halving ? new BidProver(problem, effort, FALLBACK_GAP, context) : null,
                columns,
                new BidProver(
                        columns.view(problem),
                        (halving || squares != null ? FALLBACK_EFFORT : 1) * effort,
                        FALLBACK_GAP,
                        context),
                squares);
    }

    /** Reports after parallel loops. The end of the work is not known, so the fraction only nears 1. */
    private void follow(SitingSolution incumbent, long budget) {
        long start = context.spent();
        reportedFraction = 0;
        watch.progressed(0, incumbent.cost(), incumbent.size());
        afterLoop = () -> {
            double done = context.spent() - start;
            double fraction = done / (done + 1 + budget / 4.0);
            if (fraction >= reportedFraction + PROGRESS_STEP) {
                reportedFraction = fraction;
                watch.progressed(fraction, incumbent.cost(), incumbent.size());
            }
        };
    }

    private void consider(Proof proof) {
        best = proof.lowerBound() > best.lowerBound() ? proof : best;
    }
}
