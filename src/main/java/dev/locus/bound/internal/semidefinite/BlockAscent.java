package dev.locus.bound.internal.semidefinite;

import dev.locus.bound.BlockCertificate;
import dev.locus.bound.internal.common.Rounding;
import dev.locus.bound.internal.verify.Tangent;
import dev.locus.compute.Workers;
import dev.locus.geometry.Points;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Raises the bound of one block until it reaches a target, stops rising, or has had its iterations. */
final class BlockAscent {
    /** The iterations between two estimates. An estimate costs about as much as one and a half. */
    private static final int ROUND = 10;

    /** Cuts come in after so many rounds, as the first iterates violate triangles that soon do not matter. */
    private static final int ROUNDS_WITHOUT_CUTS = 3;

    /** New cuts unsettle the multipliers, so the last rounds get none. */
    private static final int CALM_ROUNDS = 2;

    /** The ascent has stalled when so many rounds closed less than this share of the gap to the block's cost. */
    private static final int STALL_ROUNDS = 6;

    private static final double STALL_SHARE = 0.02;

    /** After so many rounds, a trial ends if this many times the gain of its last two would not reach the target. */
    private static final int HOPEFUL_ROUNDS = 5;

    private static final double HOPE = 1.5;

    /** The verifier may give up this share of the gap to the block's cost. */
    private static final double ALLOWANCE = 0.02;

    /** No allowance is a smaller share of the cost, as finding eigenvalues so exactly would take long. */
    private static final double LEAST_ALLOWANCE = 1e-7;

    private final int[] rows;
    private final Gram gram;
    private final CenterCharge charge;
    private final Admm admm;
    private final SplittableRandom random;
    private final double cost;
    private final double target;
    private final int maxIterations;
    private final boolean trial;
    private final List<Double> bestEstimates = new ArrayList<>();
    private Tangent tangent = new Tangent(0, 0);
    private @Nullable Multipliers multipliers;
    private int iterations;
    private boolean done;

    /**
     * What is asked of a block.
     *
     * @param labels of its rows in the solution
     * @param error of its rows in the solution
     * @param cost that error, and the block's share of the centres' cost
     * @param target a bound that is enough
     * @param trial whether a larger block follows if this one falls short, so that it may give up early
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Task(
            int[] rows,
            int[] labels,
            double error,
            double cost,
            CenterCharge charge,
            double target,
            int maxIterations,
            boolean trial) {}

    BlockAscent(Points points, Task task, Workers workers) {
        rows = task.rows();
        gram = Gram.of(points, rows, workers);
        charge = task.charge().scaled(1 / gram.unit());
        cost = task.cost() / gram.unit();
        target = task.target() / gram.unit();
        maxIterations = task.maxIterations();
        trial = task.trial();
        random = new SplittableRandom(rows[0]);
        int[] present = Arrays.stream(task.labels()).distinct().sorted().toArray();
        int[] labels = Arrays.stream(task.labels())
                .map(label -> Arrays.binarySearch(present, label))
                .toArray();
        admm = new Admm(
                gram, labels, (task.error() > 0 ? task.error() : task.cost()) / gram.unit(), charge, random, workers);
        done = !(gram.trace() > 0 && cost > 0) || rows.length <= charge.most();
    }

    boolean isDone() {
        return done;
    }

    /** One iteration, and an estimate when it is due. */
    void advance() {
        admm.iterate();
        if (++iterations % ROUND != 0) {
            return;
        }
        Proposal proposal = admm.proposal();
        double estimate = proposal.estimate();
        int round = bestEstimates.size();
        double best = round == 0 ? estimate : Math.max(estimate, bestEstimates.get(round - 1));
        bestEstimates.add(best);
        boolean stalled = round >= ROUNDS_WITHOUT_CUTS + STALL_ROUNDS
                && best - bestEstimates.get(round - STALL_ROUNDS) < STALL_SHARE * (cost - best);
        boolean hopeless =
                trial && round >= HOPEFUL_ROUNDS && best + HOPE * (best - bestEstimates.get(round - 2)) < target;
        done = stalled || hopeless || iterations >= maxIterations || !Double.isFinite(estimate);
        if (Double.isFinite(estimate) && (done || estimate - allowance(estimate) >= target)) {
            judge(proposal);
        }
        admm.adaptPenalty();
        if (!done && round + 1 >= ROUNDS_WITHOUT_CUTS && iterations + CALM_ROUNDS * ROUND < maxIterations) {
            admm.renewCuts(random);
        }
    }

    private double allowance(double estimate) {
        return Math.max(LEAST_ALLOWANCE * cost, ALLOWANCE * (cost - Math.min(estimate, target)));
    }

    private void judge(Proposal proposal) {
        proposal.settle(allowance(proposal.estimate()));
        double allowance = allowance(proposal.estimate());
        if (done || proposal.estimate() - allowance / 2 >= target) {
            proposal.verify(allowance)
                    .filter(found -> charge.bound(found) > charge.bound(tangent))
                    .ifPresent(found -> {
                        tangent = found;
                        multipliers = proposal.multipliers();
                    });
            done |= charge.bound(tangent) >= target;
        }
    }

    /** The share of its iterations that it has had. */
    double fraction() {
        return done ? 1 : (double) iterations / maxIterations;
    }

    /** The best that was verified, in the rows' own units. */
    Tangent tangent() {
        return new Tangent(
                Rounding.down(tangent.value() * gram.unit(), 0), Rounding.up(tangent.price() * gram.unit(), 0));
    }

    /** Empty if nothing was verified. */
    Optional<BlockCertificate.Block> certificate() {
        return Optional.ofNullable(multipliers)
                .map(found -> new BlockCertificate.Block(
                        rows,
                        tangent().price(),
                        gram.unit(),
                        found.pairs(),
                        found.triangles(),
                        Arrays.stream(found.triangleWeights())
                                .map(weight -> weight * gram.unit())
                                .toArray()));
    }
}
