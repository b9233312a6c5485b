package dev.locus.bound;

import dev.locus.bound.Segmentation.Result;
import java.util.Arrays;

/** k-means on a line. The optimal error is convex in k there, so some price per centre makes exactly k optimal. */
final class PriceSearch {
    /** A guess that has not yet passed k overshoots by this factor, squared at each further try. */
    private static final double FIRST_OVERSHOOT = 1.02;

    /** Errors are summed with prices, so under a price much above the error their last digits are lost. */
    private static final double MAX_PRICE_RATIO = 100;

    private PriceSearch() {}

    /** The optimum with at most {@code k} free centres, for k of at least 1. */
    static Result withCenters(Segmentation segmentation, int k, double knownCost) {
        Result found = search(segmentation, k, knownCost);
        return found.price() > MAX_PRICE_RATIO * found.error() && found.error() > Double.MIN_NORMAL
                ? search(segmentation, k, found.error())
                : found;
    }

    private static Result search(Segmentation segmentation, int k, double knownCost) {
        // On evenly spread rows the error falls as 1 / k^2, and so the price as 1 / k^3.
        double price = Math.max(Double.MIN_NORMAL, 2 * knownCost / k);
        Result latest = segmentation.solve(price);
        Result previous = latest;
        boolean tooMany = latest.size() > k;
        double overshoot = FIRST_OVERSHOOT;
        while (tooMany ? latest.size() > k : latest.size() < k && price > 0) {
            double ratio = (latest.size() + 1.0) / (k + 1.0);
            // At a price above the optimum, no centre beyond k pays.
            double ceiling = price < knownCost ? 2 * knownCost : Double.MAX_VALUE / 4;
            price = Math.min(ceiling, price * ratio * ratio * ratio * (tooMany ? overshoot : 1 / overshoot));
            overshoot *= overshoot;
            previous = latest;
            latest = segmentation.solve(price);
        }
        if (latest.size() == k || (!tooMany && latest.size() < k)) {
            return latest;
        }
        return tooMany ? between(segmentation, k, latest, previous) : between(segmentation, k, previous, latest);
    }

    /** Closes in on k with the price at which the two ends cost the same. */
    private static Result between(Segmentation segmentation, int k, Result few, Result many) {
        Result fewer = few;
        Result more = many;
        while (true) {
            double price = Math.max(0, fewer.error() - more.error()) / (more.size() - fewer.size());
            Result found = segmentation.solve(price);
            if (found.size() == k) {
                return found;
            }
            if (found.size() <= fewer.size() || found.size() >= more.size()) {
                double error = more.error() + price * (more.size() - k);
                return new Result(splice(fewer.centers(), more.centers(), k), error, price);
            }
            fewer = found.size() < k ? found : fewer;
            more = found.size() > k ? found : more;
        }
    }

    /**
     * Two optima at one price give one of every size between: where two neighbours of the larger lie between two of the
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
