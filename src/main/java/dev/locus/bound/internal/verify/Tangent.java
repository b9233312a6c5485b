package dev.locus.bound.internal.verify;

import dev.locus.bound.internal.common.Rounding;

/**
 * What priced duals prove. A row's squared distance to its centre is at least its dual less its surplus there. Summed
 * over the rows, any m free centres leave an error of at least value - m * price.
 *
 * @param value at most the sum of weight * dual
 * @param price at least the gain of a centre at any place
 */
public record Tangent(double value, double price) {
    public double errorBound(int centers) {
        return Rounding.down(value - Rounding.up(centers * price, 0), 0);
    }
}
