package dev.locus.siting.internal.proof;

import dev.locus.bound.internal.common.ProofContext;
import dev.locus.siting.internal.model.SitingProblem;
import java.util.List;

/**
 * Lowers bids around each place that gains more than the price. That costs the bound the place's excess once, whereas the
 * highest peak would otherwise raise the price of every centre.
 */
final class Trimming {
    /** Clients drop out as their bids fall, so the depth of a cut takes a few of Newton's steps. */
    private static final int NEWTON_STEPS = 3;

    private Trimming() {}

    /** The places must have been listed under the given bids. The result's estimate has the cuts taken off. */
    static PricedBids of(
            SitingProblem problem, List<PooledPlace> places, PricedBids start, double[] scales, ProofContext context) {
        double[] bids = start.bids().clone();
        double loss = 0;
        for (PooledPlace place : places) {
            context.checkpoint();
            context.spend((long) NEWTON_STEPS * place.clients.length);
            // A site that is open in full may rightly gain more.
            if (place.fixed || (problem.sites() != null && place.opening >= 1)) {
                continue;
            }
            double depth = depth(problem, place, start, scales);
            for (int i = 0; i < place.clients.length && depth > 0; i++) {
                int client = place.clients[i];
                double cut = Math.min(depth * scales[client], profit(problem, place, start, i));
                double lowered = Math.min(bids[client], start.bids()[client] - cut);
                loss += bids[client] - lowered;
                bids[client] = lowered;
            }
        }
        return new PricedBids(bids, start.price(), start.sharpPrice(), start.estimate() - loss, start.opened());
    }

    /** The share of their scales by which its clients' bids must fall for a place to gain no more than the price. */
    private static double depth(SitingProblem problem, PooledPlace place, PricedBids start, double[] scales) {
        double minLoad = problem.limits() == null ? 0 : problem.limits().minLoad();
        double depth = 0;
        for (int step = 0; step < NEWTON_STEPS; step++) {
            double excess = place.refund(minLoad) - place.openingCost - start.sharpPrice();
            double mass = 0;
            for (int i = 0; i < place.clients.length; i++) {
                double left = profit(problem, place, start, i) - depth * scales[place.clients[i]];
                excess += left > 0 ? left : 0;
                mass += left > 0 ? scales[place.clients[i]] : 0;
            }
            if (excess <= 0 || mass == 0) {
                break;
            }
            depth += excess / mass;
        }
        return depth;
    }

    private static double profit(SitingProblem problem, PooledPlace place, PricedBids start, int index) {
        int client = place.clients[index];
        return start.bids()[client] - place.costs[index] - place.surcharge * problem.load(client);
    }
}
