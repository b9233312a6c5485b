package dev.locus.siting.internal.model;

import dev.locus.geometry.Points;
import dev.locus.geometry.internal.Metric;
import org.jspecify.annotations.Nullable;

/**
 * Where to put centres and which centre serves each client, at the least sum of weight times {@link Metric#cost} and of
 * opening costs. Every client goes whole to one centre. Fixed centres are always open and cost nothing.
 *
 * @param clients the rows that take part; a weight may be 0, but not all
 * @param sphereRadius of the sphere around the origin on which all places lie, or 0 where they may lie anywhere
 * @param fixed there may be none
 * @param freeCount exactly so many free centres, or {@link #ANY_COUNT}
 * @param facilityCost of a free centre without a cost of its own; 0 or more
 * @param sites null where free centres may stand anywhere
 * @param limits null where no load is limited
 * @param squaredReach no client's squared distance from its centre is greater; infinite without a radius
 */
public record SitingProblem(
        Points clients,
        Metric metric,
        double sphereRadius,
        Points fixed,
        int freeCount,
        double facilityCost,
        @Nullable SiteList sites,
        @Nullable LoadLimits limits,
        double squaredReach) {

    /** As many free centres as pay for themselves. */
    public static final int ANY_COUNT = -1;

    /** The site of a centre that stands on none. */
    public static final int NO_SITE = -1;

    /** The same problem for other clients, or with their loads in other units. */
    public SitingProblem with(Points otherClients, @Nullable LoadLimits otherLimits) {
        return new SitingProblem(
                otherClients, metric, sphereRadius, fixed, freeCount, facilityCost, sites, otherLimits, squaredReach);
    }

    public boolean countIsFree() {
        return freeCount == ANY_COUNT;
    }

    public boolean hasRadius() {
        return squaredReach < Double.POSITIVE_INFINITY;
    }

    /** Of a free centre on the given site, or on {@link #NO_SITE}. */
    public double openingCost(int site) {
        double[] costs = sites == null ? null : sites.costs();
        return costs == null ? facilityCost : costs[site];
    }

    /** Of a free centre on the given site, or on {@link #NO_SITE}. */
    public double capacity(int site) {
        double[] capacities = sites == null ? null : sites.capacities();
        if (capacities != null) {
            return capacities[site];
        }
        return limits == null ? Double.POSITIVE_INFINITY : limits.capacity();
    }

    public double fixedCapacity(int center) {
        return limits == null ? Double.POSITIVE_INFINITY : limits.fixedCapacities()[center];
    }

    public double load(int client) {
        return limits == null ? 0 : limits.loads()[client];
    }

    public double loadViolation(double load, double capacity) {
        return limits == null ? 0 : limits.violation(load, capacity);
    }

    /** What a client pays at the given squared distance from its centre. */
    public double serviceCost(int client, double squaredDistance) {
        return clients.weight(client) * metric.cost(squaredDistance);
    }
}
