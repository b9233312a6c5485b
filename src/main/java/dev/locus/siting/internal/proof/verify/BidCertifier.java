package dev.locus.siting.internal.proof.verify;

import dev.locus.bound.Proof;
import dev.locus.bound.internal.common.ProofContext;
import dev.locus.bound.internal.common.Rounding;
import dev.locus.geometry.Indices;
import dev.locus.geometry.Points;
import dev.locus.siting.internal.model.SiteList;
import dev.locus.siting.internal.model.SitingProblem;
import dev.locus.siting.internal.proof.verify.GainSurvey.Peak;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns any bids into a valid bound, and keeps the best.
 *
 * <p>A solution costs the sum of all bids, less the profit that each centre takes from its clients, plus its opening
 * costs. No centre takes more than the gain of its place.
 */
public final class BidCertifier {
    private final SitingProblem problem;
    private final CenterPlaces free;
    private final @Nullable CenterPlaces fixed;
    private final ProofContext context;
    private Proof best;

    /** The bound that some bids prove, and the places that keep it from being higher. */
    public record Verdict(double bound, List<Peak> peaks) {}

    /** What is taken off for the free centres, after all bids have been multiplied by {@code scale}. */
    private record Deduction(double scale, double price, double amount, double magnitude) {}

    public BidCertifier(SitingProblem problem, CenterPlaces free, ProofContext context) {
        this.problem = problem;
        this.free = free;
        this.context = context;
        fixed = problem.fixed().size() > 0 ? CenterPlaces.listing(problem, problem.fixed()) : null;
        best = withoutBids(problem);
    }

    /** What bids of 0 prove: that the cheapest centres must be paid for. */
    public static Proof withoutBids(SitingProblem problem) {
        SiteList sites = problem.sites();
        Deduction deduction = problem.countIsFree()
                ? new Deduction(1, 0, 0, 0)
                : underCount(problem, new double[sites == null ? 1 : sites.size()]);
        return new Proof(
                Math.max(0, bound(problem, 0, 0, deduction)),
                Proof.Method.DUAL,
                new Proof.Certificate(
                        deduction.price(), new double[problem.clients().size()]));
    }

    public Proof proof() {
        return best;
    }

    public Verdict offer(double[] amounts, GainSurvey.Hints hints) {
        var bids = new Bids(amounts, null);
        double value = 0;
        double magnitude = 0;
        for (double amount : amounts) {
            value += amount;
            magnitude += Math.abs(amount);
        }
        for (double gain : fixedGains(bids, hints.whole())) {
            value -= gain;
            magnitude += Math.abs(gain);
        }
        GainSurvey.Result survey = surveyFree(bids, hints);
        double[] gains = problem.sites() == null
                ? new double[] {Arrays.stream(survey.gains()).max().orElse(0)}
                : survey.gains();
        Deduction deduction = problem.countIsFree() ? underAnyCount(gains, value) : underCount(problem, gains);
        boolean spoilt = Arrays.stream(gains).anyMatch(Double::isNaN);
        double bound = spoilt ? Double.NaN : bound(problem, value, magnitude, deduction);
        if (bound > best.lowerBound() && Double.isFinite(bound)) {
            keep(bound, amounts, deduction);
        }
        return new Verdict(bound, survey.peaks());
    }

    private double[] fixedGains(Bids bids, boolean whole) {
        if (fixed == null) {
            return new double[0];
        }
        var exactly = new GainSurvey.Hints(Double.NEGATIVE_INFINITY, 0, Long.MAX_VALUE, 0, whole);
        return new GainSurvey(fixed, center -> 0, problem::fixedCapacity, false, bids, exactly, context)
                .run()
                .gains();
    }

    private GainSurvey.Result surveyFree(Bids bids, GainSurvey.Hints hints) {
        if (problem.freeCount() == 0) {
            return new GainSurvey.Result(new double[0], List.of());
        }
        SiteList sites = problem.sites();
        boolean alike = sites == null || (isConstant(sites.costs()) && isConstant(sites.capacities()));
        return new GainSurvey(free, problem::openingCost, problem::capacity, alike, bids, hints, context).run();
    }

    private static boolean isConstant(double @Nullable [] values) {
        return values == null || Arrays.stream(values).allMatch(value -> value == values[0]);
    }

    /** The free centres take the best places: the best of all if it may be shared, or else the best sites once each. */
    private static Deduction underCount(SitingProblem problem, double[] gains) {
        int count = problem.freeCount();
        if (count == 0 || gains.length == 0) {
            return new Deduction(1, 0, 0, 0);
        }
        if (problem.sites() == null) {
            double amount = count * (gains[0] - problem.facilityCost());
            return new Deduction(1, gains[0], amount, Math.abs(amount));
        }
        var netGains = new double[gains.length];
        Arrays.setAll(netGains, site -> gains[site] - problem.openingCost(site));
        int first = Math.max(0, gains.length - count);
        Indices.select(Indices.range(0, gains.length), netGains, 0, gains.length, first);
        double amount = 0;
        double magnitude = 0;
        for (int rank = first; rank < gains.length; rank++) {
            amount += netGains[rank];
            magnitude += Math.abs(netGains[rank]);
        }
        return new Deduction(1, netGains[first], amount, magnitude);
    }

    /** Scaling the bids down scales every gain down at least as much, which pays where many places gain too much. */
    private Deduction underAnyCount(double[] gains, double value) {
        if (problem.sites() == null) {
            double cost = problem.facilityCost();
            return gains[0] > cost
                    ? new Deduction(Rounding.down(cost / gains[0], 0), cost, 0, 0)
                    : new Deduction(1, Math.max(0, gains[0]), 0, 0);
        }
        var excesses = new double[gains.length];
        var positiveGains = new double[gains.length];
        Arrays.setAll(positiveGains, site -> Math.max(0, gains[site]));
        Arrays.setAll(excesses, site -> positiveGains[site] - problem.openingCost(site));
        // The best scale is that at which the gains of the sites still in excess add up to the value.
        double cut = new Knapsack(0).surcharge(excesses, positiveGains, gains.length, Math.max(0, value), 0);
        double scale = Math.max(0, 1 - cut);
        double amount = 0;
        for (int site = 0; site < gains.length; site++) {
            amount += Math.max(0, Rounding.up(scale * positiveGains[site], 0) - problem.openingCost(site));
        }
        return new Deduction(scale, 0, amount, amount);
    }

    private static double bound(SitingProblem problem, double value, double magnitude, Deduction deduction) {
        SiteList sites = problem.sites();
        double terms = (double) problem.clients().size() + problem.fixed().size() + (sites == null ? 0 : sites.size());
        double allowance = Rounding.error(terms) * (deduction.scale() * magnitude + deduction.magnitude());
        return deduction.scale() * value - deduction.amount() - allowance - Double.MIN_NORMAL;
    }

    private void keep(double bound, double[] amounts, Deduction deduction) {
        Points clients = problem.clients();
        var duals = new double[amounts.length];
        Arrays.setAll(duals, i -> deduction.scale() * amounts[i] / (clients.weight(i) > 0 ? clients.weight(i) : 1));
        if (Arrays.stream(duals).allMatch(Double::isFinite)) {
            best = new Proof(bound, Proof.Method.DUAL, new Proof.Certificate(deduction.price(), duals));
        }
    }
}
