package dev.locus.siting.internal.model;

import dev.locus.geometry.Points;
import org.jspecify.annotations.Nullable;

/**
 * The only places where free centres may stand, each used at most once.
 *
 * @param costs of opening each; null where all cost the problem's {@code facilityCost}
 * @param capacities null where all have the problem's {@code capacity}
 */
@SuppressWarnings("ArrayRecordComponent")
public record SiteList(Points places, double @Nullable [] costs, double @Nullable [] capacities) {
    public int size() {
        return places.size();
    }
}
