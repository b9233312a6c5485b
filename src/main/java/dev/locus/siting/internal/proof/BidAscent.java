package dev.locus.siting.internal.proof;

import dev.locus.bound.Proof;
import dev.locus.bound.internal.common.ProofContext;
import dev.locus.siting.internal.model.LoadLimits;
import dev.locus.siting.internal.model.SitingProblem;
import dev.locus.siting.internal.model.SitingSolution;
import dev.locus.siting.internal.proof.verify.BidCertifier;
import dev.locus.siting.internal.proof.verify.Bids;
import dev.locus.siting.internal.proof.verify.CenterPlaces;
import dev.locus.siting.internal.proof.verify.GainSurvey;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Raises the bound of one problem. In turn the verifier surveys all places, and the bids are improved against a pool of
 * the best. The gains are smoothed, and less so each time that the bound stops rising. Nothing here needs trust.
 */
final class BidAscent {
    /** The width of a client's band over its bid at first. */
    private static final double FIRST_SMOOTHING = 0.3;

    /** Smoothing costs at most about this share of the bound times the smoothing. */
    private static final double SMOOTHING_LOSS = 0.1;

    /** Less smoothing is only tried while it may close this share of the way to the goal. */
    private static final double WORTHWHILE = 0.1;

    /** Whole clients need no smoothing, but progress is judged as if they had this. */
    private static final double WHOLE_SMOOTHING = 0.005;

    /** A rise of less than this share of the bound times the smoothing is no progress. */
    private static final double PROGRESS = 0.02;

    private static final int IDLE_ROUNDS = 3;

    /** The share of the gap to be proven that a survey may give up to save time. */
    private static final double GAP_GIVEN_UP = 0.15;

    /** It may also give up this share of what the last survey fell short of the estimate. */
    private static final double SHORTFALL_GIVEN_UP = 0.3;

    /** And, while the goal is out of reach, this share of the bound times the smoothing. */
    private static final double SMOOTHING_GIVEN_UP = 0.02;

    /** Under any count, a gain that is too high scales all bids down, and they add up to about so many gains a centre. */
    private static final int BIDS_PER_GAIN = 3;

    /** New places in each round: some for each centre, and some more. */
    private static final int PEAKS_PER_CENTER = 6;

    private static final int BASE_PEAKS = 60;

    /** A costly survey is followed by up to this many rounds, until they have cost half as much. */
    private static final int MOST_ROUNDS_PER_SURVEY = 2;

    /** A survey of trimmed bids finds further peaks, which may be trimmed in turn. */
    private static final int MOST_TRIMMINGS = 2;

    private final SitingProblem problem;
    private final ProofContext context;
    private final BidCertifier certifier;
    private final PlacePool pool;
    private final double[] leastScales;
    private final Aims aims;
    private @Nullable VolumeRound volume;
    private PricedBids latest;
    private PricedBids best;
    private double smoothing;
    private double shortfall;
    private double record = Double.NEGATIVE_INFINITY;
    private int idleRounds;
    private int roundsSinceSurvey;

    /**
     * How far to go.
     *
     * @param leastGap no smaller share of the cost is worth a survey's time
     * @param wholeClients whether to go on with whole clients once the smoothed gains have no more to give
     * @param patience the work after which a survey settles for looser bounds
     */
    record Aims(double leastSmoothing, double leastGap, boolean wholeClients, long patience) {}

    BidAscent(
            SitingProblem problem,
            CenterPlaces free,
            SitingSolution start,
            ProofSize size,
            Aims aims,
            ProofContext context) {
        this.problem = problem;
        this.context = context;
        this.aims = aims;
        smoothing = Math.max(FIRST_SMOOTHING, aims.leastSmoothing());
        certifier = new BidCertifier(problem, free, context);
        pool = new PlacePool(problem, free, size, context);
        pool.seed(start);
        var initial = InitialBids.of(problem, start, context);
        leastScales = initial.leastScales();
        int opened = start.size() - problem.fixed().size();
        latest = new PricedBids(initial.bids(), initial.price(), initial.price(), 0, opened);
        best = latest;
        shortfall = Arrays.stream(initial.bids()).sum() * smoothing;
    }

    Proof proof() {
        return certifier.proof();
    }

    /** The bids behind the best bound so far. */
    PricedBids best() {
        return best;
    }

    List<PooledPlace> places() {
        return pool.all();
    }

    /** Ascends until the bound reaches the goal, or stalls short of it, or the work spent passes the limit. */
    void run(double goal, double cost, long workLimit) {
        while (proof().lowerBound() < goal && context.spent() < workLimit) {
            if (idleRounds >= IDLE_ROUNDS && !sharpen(goal) && !turnToWholeClients()) {
                return;
            }
            long before = context.spent();
            judge(survey(latest, goal, cost), cost);
            long surveyWork = context.spent() - before;
            if (proof().lowerBound() >= goal) {
                return;
            }
            double[] scales = relist(latest);
            if (volume == null && latest.estimate() != 0) {
                boolean last = idleRounds >= IDLE_ROUNDS || context.spent() + 2 * surveyWork >= workLimit;
                scales = trim(scales, goal, cost, last) ? relist(latest) : scales;
            }
            long due = context.spent() + surveyWork / 2;
            while (proof().lowerBound() < goal
                    && roundsSinceSurvey < MOST_ROUNDS_PER_SURVEY
                    && context.spent() <= due) {
                improve(roundsSinceSurvey++ == 0 ? scales : relist(latest), cost);
            }
        }
    }

    /** Surveys trimmed bids while they promise the goal, or at the last a good step towards it. Says if it did. */
    private boolean trim(double[] scales, double goal, double cost, boolean last) {
        PricedBids trimmed = latest;
        for (int pass = 0; pass < MOST_TRIMMINGS; pass++) {
            double bound = proof().lowerBound();
            trimmed = Trimming.of(problem, pool.all(), trimmed, pass == 0 ? scales : relist(trimmed), context);
            double wanted = last ? bound + WORTHWHILE * (goal - bound) : goal + GAP_GIVEN_UP * Math.max(0, cost - goal);
            if (bound >= goal || trimmed.estimate() < wanted) {
                return pass > 0;
            }
            shortfall = Math.min(shortfall / 2, trimmed.estimate() - bound);
            survey(trimmed, goal, cost);
        }
        return true;
    }

    private boolean sharpen(double goal) {
        double bound = proof().lowerBound();
        boolean hopeless = shortfall + SMOOTHING_LOSS * smoothing * bound < WORTHWHILE * (goal - bound) && bound > 0;
        if (smoothing <= aims.leastSmoothing() || hopeless || volume != null) {
            return false;
        }
        smoothing = Math.max(aims.leastSmoothing(), smoothing / 2);
        idleRounds = 0;
        return true;
    }

    private boolean turnToWholeClients() {
        LoadLimits limits = problem.limits();
        if (volume != null || limits == null || !aims.wholeClients()) {
            return false;
        }
        volume = new VolumeRound(problem, limits, context);
        smoothing = WHOLE_SMOOTHING;
        latest = best;
        idleRounds = -IDLE_ROUNDS;
        return true;
    }

    /** Returns the bound that the bids prove. */
    private double survey(PricedBids bids, double goal, double cost) {
        double gap = Math.max(cost - goal, aims.leastGap() * cost);
        double allowance = Math.max(GAP_GIVEN_UP * gap, SHORTFALL_GIVEN_UP * shortfall);
        if (bids.estimate() < goal) {
            double missing = Math.min(goal - bids.estimate(), bids.estimate());
            allowance = Math.max(allowance, SMOOTHING_GIVEN_UP * smoothing * bids.estimate());
            allowance = Math.max(allowance, WORTHWHILE / 3 * missing);
        }
        int peaks = (int) Math.min(problem.clients().size(), PEAKS_PER_CENTER * bids.opened()) + BASE_PEAKS;
        var hints = new GainSurvey.Hints(
                bids.sharpPrice(), tolerance(problem, bids, allowance), aims.patience(), peaks, volume != null);
        double before = proof().lowerBound();
        BidCertifier.Verdict verdict = certifier.offer(offered(bids.bids()), hints);
        pool.admit(verdict.peaks());
        best = proof().lowerBound() > before ? bids : best;
        return verdict.bound();
    }

    /** Notes how the latest bids have done. */
    private void judge(double bound, double cost) {
        if (latest.estimate() != 0 && Double.isFinite(bound)) {
            shortfall = Math.min(cost, Math.max(0, latest.estimate() - bound));
        }
        if (bound > record + PROGRESS * smoothing * Math.abs(bound)) {
            record = bound;
            idleRounds = Math.min(0, idleRounds);
        } else {
            idleRounds += Math.max(1, roundsSinceSurvey);
        }
        roundsSinceSurvey = 0;
    }

    /** For a survey that gives up at most about {@code allowance} of the bound. */
    static double tolerance(SitingProblem problem, PricedBids bids, double allowance) {
        return allowance / Math.max(1, problem.countIsFree() ? BIDS_PER_GAIN * bids.opened() : problem.freeCount());
    }

    /** Without a least load, no centre takes a negative bid, so raising it to 0 is pure gain. */
    private double[] offered(double[] bids) {
        LoadLimits limits = problem.limits();
        return limits != null && limits.minLoad() > 0
                ? bids
                : Arrays.stream(bids).map(bid -> Math.max(0, bid)).toArray();
    }

    /** Renews the pool's lists for the given bids, and returns the scales of those. */
    private double[] relist(PricedBids priced) {
        double[] bids = priced.bids();
        var scales = new double[bids.length];
        Arrays.setAll(scales, client -> Math.max(Math.abs(bids[client]), leastScales[client]));
        double margin = MultiplierRound.STRIDE + smoothing / 2;
        double[] margins = Arrays.stream(scales).map(scale -> margin * scale).toArray();
        pool.renew(new Bids(bids, margins), scales, volume != null);
        return scales;
    }

    private void improve(double[] scales, double cost) {
        latest = volume == null
                ? new MultiplierRound(problem, pool.all(), latest, scales, smoothing, context).run()
                : volume.run(pool.all(), latest.bids(), scales, cost);
    }
}
