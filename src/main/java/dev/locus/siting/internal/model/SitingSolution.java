package dev.locus.siting.internal.model;

import dev.locus.geometry.Points;

/**
 * Centres, and the centre of each client.
 *
 * @param centers the fixed ones first
 * @param sites of each centre, its number in the {@link SiteList}, or {@link SitingProblem#NO_SITE}
 * @param cost of service and of opening
 * @param feasible whether it keeps every constraint
 */
@SuppressWarnings("ArrayRecordComponent")
public record SitingSolution(Points centers, int[] sites, int[] labels, double cost, boolean feasible) {
    public int size() {
        return centers.size();
    }
}
