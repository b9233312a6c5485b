package dev.locus.bound;

import dev.locus.geometry.Points;

/**
 * The problem whose optimum is to be bounded.
 *
 * @param points at least one row, each of positive weight
 * @param fixedCenters in the same space; there may be none
 * @param radius of the sphere around the origin on which centres must lie, or 0 where they may lie anywhere
 */
public record Instance(Points points, Points fixedCenters, Opening opening, double radius) {
    /** An instance whose centres may lie anywhere. */
    public Instance(Points points, Points fixedCenters, Opening opening) {
        this(points, fixedCenters, opening, 0);
    }

    /** What limits the free centres. */
    public sealed interface Opening {}

    /** k-means: at most {@code centers} beside the fixed ones. */
    public record Limited(int centers) implements Opening {}

    /** Facility location: any number, each at {@code facilityCost}. */
    public record Priced(double facilityCost) implements Opening {}
}
