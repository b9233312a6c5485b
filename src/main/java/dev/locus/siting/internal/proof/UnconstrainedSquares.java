package dev.locus.siting.internal.proof;

import dev.locus.bound.Incumbent;
import dev.locus.bound.Instance;
import dev.locus.bound.Proof;
import dev.locus.bound.Prover;
import dev.locus.bound.internal.common.Rounding;
import dev.locus.compute.Workers;
import dev.locus.geometry.Points;
import dev.locus.geometry.internal.Metric;
import dev.locus.search.Watch;
import dev.locus.siting.internal.model.SiteList;
import dev.locus.siting.internal.model.SitingProblem;
import dev.locus.siting.internal.model.SitingSolution;
import dev.locus.siting.internal.proof.verify.BidCertifier;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Bounds squared distances as if there were no sites, loads or radius, which can only make a problem cheaper. */
final class UnconstrainedSquares {
    private final int[] weighted;
    private final double openingCosts;
    private final Prover prover;

    private UnconstrainedSquares(
            SitingProblem problem, Instance.Opening opening, double effort, Workers workers, Watch watch) {
        Points clients = problem.clients();
        weighted = IntStream.range(0, clients.size())
                .filter(client -> clients.weight(client) > 0)
                .toArray();
        Points points = weighted.length == clients.size() ? clients : clients.select(weighted);
        openingCosts = BidCertifier.withoutBids(problem).lowerBound();
        var instance = new Instance(points, problem.fixed(), opening, problem.sphereRadius());
        prover = Prover.of(instance, effort, workers, watch::interrupted);
    }

    /** Null for other metrics, and where a centre for every client would cost nothing. */
    static @Nullable UnconstrainedSquares of(SitingProblem problem, double effort, Workers workers, Watch watch) {
        SiteList sites = problem.sites();
        double cheapest = IntStream.range(0, sites == null ? 1 : sites.size())
                .mapToDouble(problem::openingCost)
                .min()
                .orElse(0);
        if (problem.metric() != Metric.SQUARED || (problem.countIsFree() ? cheapest == 0 : problem.freeCount() == 0)) {
            return null;
        }
        Instance.Opening opening =
                problem.countIsFree() ? new Instance.Priced(cheapest) : new Instance.Limited(problem.freeCount());
        return new UnconstrainedSquares(problem, opening, effort, workers, watch);
    }

    /** The result has no certificate. */
    Proof tighten(SitingSolution incumbent, double goal) {
        int[] labels = Arrays.stream(weighted)
                .map(client -> incumbent.labels()[client])
                .toArray();
        Proof proof = prover.tighten(
                new Incumbent(labels, incumbent.size(), incumbent.cost() - openingCosts), goal - openingCosts);
        return new Proof(
                Rounding.down(proof.lowerBound() + openingCosts, 0),
                proof.method() == Proof.Method.DUAL ? Proof.Method.SUBSPACES : proof.method(),
                null);
    }
}
