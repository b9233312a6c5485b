package dev.locus.bound.internal.semidefinite;

import dev.locus.bound.internal.common.Rounding;
import dev.locus.bound.internal.verify.Tangent;

/**
 * How a block pays for its centres: there are at most so many, or each has a cost.
 *
 * @param most 0 where each has a cost
 */
record CenterCharge(int most, double cost) {
    boolean isPriced() {
        return most == 0;
    }

    CenterCharge scaled(double factor) {
        return new CenterCharge(most, factor * cost);
    }

    /** The least that a solution can cost, if no c clusters have an error below value - c price. */
    double bound(Tangent tangent) {
        if (!isPriced()) {
            return tangent.errorBound(most);
        }
        // An error is also at least any share of that, which makes the price the cost.
        return tangent.price() <= cost
                ? Rounding.down(tangent.errorBound(1) + cost, 0)
                : Rounding.down(Math.max(0, tangent.value()) * (cost / tangent.price()), 0);
    }
}
