package dev.locus.siting.internal.place;

import dev.locus.search.internal.loop.Cluster;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A centre with its members and their costs.
 *
 * @param penalty 0 exactly if the cluster keeps every constraint
 */
public record SitingCluster(
        Center facility, Members served, double weight, double load, double serviceCost, double penalty)
        implements Cluster {
    public static double totalCost(List<SitingCluster> clusters) {
        double cost = 0;
        for (SitingCluster cluster : clusters) {
            cost += cluster.cost();
        }
        return cost;
    }

    /** By how much the second solution is cheaper. The terms are summed apart, so that the small ones keep their digits. */
    public static double gain(List<SitingCluster> first, List<SitingCluster> second) {
        return difference(first, second, SitingCluster::penalty)
                + difference(first, second, cluster -> cluster.facility.openingCost())
                + difference(first, second, SitingCluster::serviceCost);
    }

    private static double difference(
            List<SitingCluster> first, List<SitingCluster> second, ToDoubleFunction<SitingCluster> term) {
        return first.stream().mapToDouble(term).sum()
                - second.stream().mapToDouble(term).sum();
    }

    /** The first solution, unless the second is cheaper. */
    public static List<SitingCluster> cheaper(List<SitingCluster> first, List<SitingCluster> second) {
        return gain(first, second) > 0 ? second : first;
    }

    public static boolean allFeasible(List<SitingCluster> clusters) {
        return clusters.stream().allMatch(cluster -> cluster.penalty == 0);
    }

    @Override
    public double[] center() {
        return facility.place();
    }

    @Override
    public int[] members() {
        return served.rows();
    }

    @Override
    public boolean isFixed() {
        return facility.isFixed();
    }

    @Override
    public double cost() {
        return serviceCost + facility.openingCost() + penalty;
    }

    /** Compares term by term, so that a high opening cost or penalty cannot drown a gain in the service cost. */
    public boolean isCheaperThan(SitingCluster other) {
        return (penalty - other.penalty)
                        + (facility.openingCost() - other.facility.openingCost())
                        + (serviceCost - other.serviceCost)
                < 0;
    }

    public SitingCluster withSurcharge(double surcharge) {
        return new SitingCluster(facility.withSurcharge(surcharge), served, weight, load, serviceCost, penalty);
    }
}
