package dev.locus.solver;

import org.jspecify.annotations.Nullable;

/**
 * The best solution found for one k.
 *
 * @param silhouette null for a single cluster, and where the error is only that of a smaller k
 * @param minFacilityCost the least price per centre at which this k is the cheapest; null if it never is
 * @param maxFacilityCost the greatest such price; null if it never is the cheapest, or stays so at any price
 */
public record CurvePoint(
        int k,
        double sse,
        @Nullable Double silhouette,
        @Nullable Double minFacilityCost,
        @Nullable Double maxFacilityCost) {}
