package dev.locus.bound.internal.ascent;

import dev.locus.bound.Instance.Opening;
import dev.locus.bound.internal.ascent.Relaxation.Estimate;
import dev.locus.bound.internal.common.ProofContext;
import dev.locus.bound.internal.verify.Certifier;
import dev.locus.bound.internal.verify.DistinctRows;
import dev.locus.bound.internal.verify.Verifier;
import java.util.List;

/**
 * Steers the dual bound. Each round surveys the {@link Relaxation} and improves its duals. They go to the {@link
 * Certifier} when they look good enough, and now and then before that, so that an interrupted job has a bound.
 *
 * <p>Blur is the relaxation's resolution times the cost: about what a finer relaxation could still add to the bound.
 */
public final class DualAscent {
    /** The first resolution is the gap wanted, within these. Smaller gaps are quicker reached from a coarse start. */
    private static final double FINEST_START = 0.01;

    private static final double COARSEST_START = 0.2;

    /** No smaller gap is aimed for, as rounding allowances on many rows are of this size. */
    private static final double LEAST_GAP = 1e-7;

    /** A relaxation this many times finer than a gap has no more to give. */
    private static final int FINE_ENOUGH = 8;

    /** The share of the blur that sharpening recovers at best. */
    private static final double RECOVERABLE = 0.7;

    /** An estimate misleads when a check finds it too high by this share of the blur. */
    private static final double MISLEADING = 0.25;

    /** The verifier slows down as its allowance shrinks, so the estimate must pass the goal by this share of the gap. */
    private static final double LEAST_ROOM = 0.1;

    /** The share of that room that the verifier may use. The rest is for peaks that the constraints have missed. */
    private static final double ROOM_USED = 0.8;

    /** Giving up more of the cost than this would save the verifier little time. */
    private static final double MOST_ALLOWANCE = 0.05;

    /** The allowance of a check that cannot reach the goal but may be the last, as a share of the gap. */
    private static final double FINAL_ALLOWANCE = 0.1;

    /** Most proofs are done within this work per centre, and then need no interim check. */
    private static final long WORK_BEFORE_INTERIM = 150_000;

    /** A check of more rows takes seconds, so a quick one with this share of the cost as its allowance comes first. */
    private static final int MANY_ROWS = 200_000;

    private static final double ROUGH_ALLOWANCE = 0.3;

    /** Between interim checks, the optimiser gets so many times their work. */
    private static final int WORK_BETWEEN_CHECKS = 4;

    private final ProofContext context;
    private final Certifier certifier;
    private final Relaxation relaxation;
    private List<double[]> missedPeaks = List.of();

    /** By how much the cells overrated the bound at the last check. */
    private double optimism;

    /** The work after which a check settles for a looser price. */
    private long patience;

    private long interimCheckAt;
    private boolean stalled;

    /** A bound to reach, and the cost of a solution, which no bound can pass. */
    public record Target(double goal, double cost) {
        double gap() {
            return Math.max(LEAST_GAP, 1 - goal / cost);
        }
    }

    public DualAscent(DistinctRows rows, Opening opening, InitialDuals start, Target target, ProofContext context) {
        this.context = context;
        certifier = new Certifier(rows, opening, context);
        double resolution = Math.max(FINEST_START, Math.min(COARSEST_START, target.gap()));
        relaxation = new Relaxation(rows, opening, start, resolution, context);
        interimCheckAt = context.spent() + WORK_BEFORE_INTERIM * start.centers().size();
    }

    public Certifier certifier() {
        return certifier;
    }

    /** Ascends until the bound reaches the goal, or stalls short of it, or about so much work is done. */
    public void run(Target target, long work) {
        long workLimit = context.spent() + work;
        patience = work;
        if (stalled && certifier.lowerBound() < target.goal()) {
            if (FINE_ENOUGH * blur(target) < target.cost() - certifier.lowerBound()) {
                return;
            }
            sharpen(0);
        }
        var trend = new Trend();
        while (certifier.lowerBound() < target.goal()) {
            Estimate estimate = relaxation.survey(missedPeaks);
            missedPeaks = List.of();
            trend.add(estimate.bound(), blur(target));
            boolean spent = context.spent() >= workLimit;
            if (checkIfDue(estimate, target, spent || isStuck(trend, target)) > MISLEADING * blur(target)) {
                trend = new Trend();
            }
            stalled = isStuck(trend, target);
            if (spent || stalled || certifier.lowerBound() >= target.goal()) {
                return;
            }
            if (trend.isFlat() || optimism > MISLEADING * blur(target)) {
                sharpen(0);
                trend = new Trend();
            } else if (relaxation.resolution() > target.gap() && target.cost() - estimate.bound() < blur(target)) {
                sharpen(target.gap());
            }
            relaxation.ascend();
        }
    }

    /** Whether the estimates have stopped rising where no finer relaxation would take them to the goal. */
    private boolean isStuck(Trend trend, Target target) {
        return trend.isFlat()
                && (target.goal() - trend.best() > RECOVERABLE * blur(target)
                        || FINE_ENOUGH * relaxation.resolution() < target.gap());
    }

    private double blur(Target target) {
        return relaxation.resolution() * target.cost();
    }

    private void sharpen(double finest) {
        relaxation.sharpen(Math.max(finest, relaxation.resolution() / 2));
        optimism = 0;
        stalled = false;
    }

    /** Returns by how much a check found the estimate too high, or 0 without one. */
    private double checkIfDue(Estimate estimate, Target target, boolean last) {
        double wanted = target.gap() * target.cost();
        double room = estimate.bound() - optimism - target.goal();
        double gap = Math.max(wanted, target.cost() - estimate.bound());
        if (room > LEAST_ROOM * wanted) {
            if (relaxation.rowOrder().length > MANY_ROWS && certifier.lowerBound() == 0) {
                check(estimate, ROUGH_ALLOWANCE * target.cost());
            }
            return check(estimate, Math.min(ROOM_USED * room, MOST_ALLOWANCE * target.cost()));
        }
        if (last || context.spent() >= interimCheckAt) {
            return check(estimate, last ? FINAL_ALLOWANCE * gap : gap);
        }
        return 0;
    }

    /** Has the duals priced on all rows, giving up at most {@code allowance} of the bound to save time. */
    private double check(Estimate estimate, double allowance) {
        long before = context.spent();
        var hints = new Verifier.Hints(
                relaxation.rowOrder(), estimate.gain(), allowance / estimate.sensitivity(), patience);
        Verifier.Verdict verdict = certifier.offer(relaxation.rowDuals(estimate), hints);
        interimCheckAt = context.spent() + WORK_BETWEEN_CHECKS * (context.spent() - before);
        missedPeaks = verdict.peaks();
        double modelled = Math.max(estimate.gain(), relaxation.gainAt(missedPeaks, estimate));
        optimism = Math.max(0, verdict.highestGain() / modelled - 1) * estimate.sensitivity();
        return (verdict.highestGain() / estimate.gain() - 1) * estimate.sensitivity();
    }
}
