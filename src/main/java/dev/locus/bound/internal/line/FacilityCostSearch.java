package dev.locus.bound.internal.line;

import dev.locus.bound.internal.line.Segmentation.Result;
import java.util.Arrays;

/** k-means on a line. The optimal error is convex in k there, so some facility cost makes exactly k optimal. */
public final class FacilityCostSearch {
    /** A guess that has not yet passed k overshoots by this factor, squared at each further try. */
    private static final double FIRST_OVERSHOOT = 1.02;

    /** Errors are summed with facility costs, so under one much above the error their last digits are lost. */
    private static final double MAX_COST_RATIO = 100;

    private FacilityCostSearch() {}

    /** The optimum with at most {@code k} free centres, for k of at least 1. */
    public static Result withCenters(Segmentation segmentation, int k, double knownCost) {
        Result found = search(segmentation, k, knownCost);
        return found.facilityCost() > MAX_COST_RATIO * found.error() && found.error() > Double.MIN_NORMAL
                ? search(segmentation, k, found.error())
                : found;
    }

    private static Result search(Segmentation segmentation, int k, double knownCost) {
        // On evenly spread rows the error falls as 1 / k^2, and so the facility cost as 1 / k^3.
        double facilityCost = Math.max(Double.MIN_NORMAL, 2 * knownCost / k);
        Result latest = segmentation.solve(facilityCost);
        Result previous = latest;
        boolean tooMany = latest.size() > k;
        double overshoot = FIRST_OVERSHOOT;
        while (tooMany ? latest.size() > k : latest.size() < k && facilityCost > 0) {
            double ratio = (latest.size() + 1.0) / (k + 1.0);
            // At a facility cost above the optimum, no centre beyond k pays.
            double ceiling = facilityCost < knownCost ? 2 * knownCost : Double.MAX_VALUE / 4;
            facilityCost =
                    Math.min(ceiling, facilityCost * ratio * ratio * ratio * (tooMany ? overshoot : 1 / overshoot));
            overshoot *= overshoot;
            previous = latest;
            latest = segmentation.solve(facilityCost);
        }
        if (latest.size() == k || (!tooMany && latest.size() < k)) {
            return latest;
        }
        return tooMany ? between(segmentation, k, latest, previous) : between(segmentation, k, previous, latest);
    }

    /** Closes in on k with the facility cost at which the two ends cost the same. */
    private static Result between(Segmentation segmentation, int k, Result few, Result many) {
        Result fewer = few;
        Result more = many;
        while (true) {
            double facilityCost = Math.max(0, fewer.error() - more.error()) / (more.size() - fewer.size());
            Result found = segmentation.solve(facilityCost);
            if (found.size() == k) {
                return found;
            }
            if (found.size() <= fewer.size() || found.size() >= more.size()) {
                double error = more.error() + facilityCost * (more.size() - k);
                return new Result(splice(fewer.centers(), more.centers(), k), error, facilityCost);
            }
            fewer = found.size() < k ? found : fewer;
            more = found.size() > k ? found : more;
        }
    }

    /**
     * Two optima at one facility cost give one of every size between: where two neighbours of the larger lie between two of the
     * smaller, crossing over costs nothing.
     */
    private static double[] splice(double[] fewer, double[] more, int k) {
        int surplus = k - fewer.length;
        int cut = 0;
        while (cut < fewer.length && more[cut + surplus] > fewer[cut]) {
            cut++;
        }
        double[] spliced = Arrays.copyOf(more, k);
        System.arraycopy(fewer, cut, spliced, cut + surplus, fewer.length - cut);
        return spliced;
    }
}
