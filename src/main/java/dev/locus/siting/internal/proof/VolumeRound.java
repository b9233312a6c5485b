package dev.locus.siting.internal.proof;

import dev.locus.bound.internal.common.ProofContext;
import dev.locus.geometry.Indices;
import dev.locus.siting.internal.model.LoadLimits;
import dev.locus.siting.internal.model.SitingProblem;
import dev.locus.siting.internal.proof.verify.WholeKnapsack;
import java.util.Arrays;
import java.util.List;

/**
 * Improves bids against gains in which every client is served whole. Those gains cannot be smoothed, so this takes steps
 * along an average of subgradients: the volume algorithm of Barahona and Anbil. It needs listed sites and no least load.
 */
final class VolumeRound {
    /** The steps between two surveys. */
    private static final int STEPS = 60;

    /** The weight of the newest subgradient in the average. */
    private static final double FRESHNESS = 0.1;

    /** A step's length is a share of that which would reach the incumbent's cost. It grows on success, and else shrinks. */
    private static final double FIRST_LENGTH = 0.1;

    private static final double LONGER = 1.15;
    private static final double SHORTER = 0.97;

    /** The band with which a place of too many clients is smoothed, over the scale of a bid. */
    private static final double SMOOTHING = 0.01;

    /** A place whose average opening has fallen below this counts as closed. */
    private static final double FORGOTTEN = 1e-4;

    private static final int PLACES_PER_TASK = 256;
    private static final long WORK_PER_PLACE = 40;

    private final SitingProblem problem;
    private final LoadLimits limits;
    private final ProofContext context;

    /** For each client, the average by which its service falls short of 1. */
    private final double[] shortfalls;

    private double length = FIRST_LENGTH;

    VolumeRound(SitingProblem problem, LoadLimits limits, ProofContext context) {
        this.problem = problem;
        this.limits = limits;
        this.context = context;
        shortfalls = new double[problem.clients().size()];
    }

    /** Whether clients are so few to a centre that serving them whole can matter. */
    static boolean suits(SitingProblem problem, int centers) {
        LoadLimits limits = problem.limits();
        return limits != null
                && limits.minLoad() == 0
                && (problem.sites() != null || problem.freeCount() == 0)
                && problem.clients().size() <= (long) WholeKnapsack.MOST_CLIENTS * centers;
    }

    /** No bid moves by more than the stride times its scale. */
    PricedBids run(List<PooledPlace> places, double[] start, double[] scales, double cost) {
        var trial = PooledPlace.Trial.of(problem, scales, SMOOTHING);
        System.arraycopy(start, 0, trial.bids(), 0, start.length);
        PricedBids best = evaluate(places, trial);
        for (int step = 0; step < STEPS; step++) {
            double squaredNorm = 0;
            for (int client = 0; client < start.length; client++) {
                squaredNorm += scales[client] * shortfalls[client] * shortfalls[client];
            }
            double factor = squaredNorm > 0 ? length * Math.max(0, cost - best.estimate()) / squaredNorm : 0;
            for (int client = 0; client < start.length; client++) {
                double stride = MultiplierRound.STRIDE * scales[client];
                double change = best.bids()[client] + factor * scales[client] * shortfalls[client] - start[client];
                trial.bids()[client] = start[client] + Math.max(-stride, Math.min(stride, change));
            }
            PricedBids tried = evaluate(places, trial);
            boolean better = tried.estimate() > best.estimate();
            length = Math.min(1, length * (better ? LONGER : SHORTER));
            best = better ? tried : best;
        }
        return best;
    }

    /** Opens the best places, and adds what they serve to the averages. */
    private PricedBids evaluate(List<PooledPlace> places, PooledPlace.Trial trial) {
        var shares = new double[places.size()][];
        context.workers().forRanges(places.size(), PLACES_PER_TASK, (from, to) -> {
            var knapsack = new WholeKnapsack();
            for (int index = from; index < to; index++) {
                PooledPlace place = places.get(index);
                shares[index] = new double[place.clients.length];
                place.excess = gain(place, trial, knapsack, shares[index]) - place.openingCost;
            }
            context.spend(2 * knapsack.work() + WORK_PER_PLACE * (to - from));
        });
        context.spend(shortfalls.length);
        int fixedCount = problem.fixed().size();
        var negatedGains = new double[places.size() - fixedCount];
        Arrays.setAll(negatedGains, index -> -places.get(fixedCount + index).excess);
        int[] ranking = Indices.range(fixedCount, places.size());
        int opened = problem.countIsFree()
                ? (int) Arrays.stream(negatedGains).filter(gain -> gain < 0).count()
                : Math.min(problem.freeCount(), ranking.length);
        if (opened > 0) {
            Indices.select(ranking, negatedGains, 0, ranking.length, opened - 1);
        }
        double price = problem.countIsFree() || opened == 0 ? 0 : -negatedGains[opened - 1];
        double value = Arrays.stream(trial.bids()).sum();
        Arrays.setAll(shortfalls, client -> (1 - FRESHNESS) * shortfalls[client] + FRESHNESS);
        places.forEach(place -> place.opening = place.opening > FORGOTTEN ? (1 - FRESHNESS) * place.opening : 0);
        for (int rank = 0; rank < fixedCount + opened; rank++) {
            int index = rank < fixedCount ? rank : ranking[rank - fixedCount];
            value -= places.get(index).excess;
            places.get(index).opening += FRESHNESS;
            places.get(index).cover(-FRESHNESS, shares[index], shortfalls);
        }
        places.forEach(place -> place.excess -= price);
        return new PricedBids(trial.bids().clone(), price, price, value, opened);
    }

    private double gain(PooledPlace place, PooledPlace.Trial trial, WholeKnapsack knapsack, double[] shares) {
        var profits = new double[shares.length];
        var loads = new double[shares.length];
        for (int i = 0; i < shares.length; i++) {
            profits[i] = trial.bids()[place.clients[i]] - place.costs[i];
            loads[i] = limits.loads()[place.clients[i]];
        }
        double gain = knapsack.gain(profits, loads, shares.length, place.capacity * (1 + LoadLimits.TOLERANCE));
        if (Double.isInfinite(gain)) {
            return place.gain(trial, Double.NEGATIVE_INFINITY, shares);
        }
        knapsack.markServed(shares);
        return gain;
    }
}
