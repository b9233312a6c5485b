package dev.locus.search.internal.loop;

import java.util.List;

/**
 * How the number of centres counts.
 *
 * @param countIsFree whether a move may change the number of centres
 * @param facilityCost added for each centre that is not fixed
 */
public record Pricing(boolean countIsFree, double facilityCost, int fixedCount) {
    double total(List<? extends Cluster> clusters) {
        double cost = 0;
        for (Cluster cluster : clusters) {
            cost += cluster.cost();
        }
        return cost + facilityCost * (clusters.size() - fixedCount);
    }
}
