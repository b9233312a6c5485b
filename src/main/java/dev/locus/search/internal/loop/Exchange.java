package dev.locus.search.internal.loop;

import java.util.ArrayList;
import java.util.List;

/**
 * What a move did. Both lists hold the same points, so it changes the cost by the same amount in any solution that still
 * has the replaced clusters.
 */
record Exchange<C extends Cluster>(List<C> replaced, List<C> replacements, double change) {
    /** About half of a region only looks on, and need not stand in the way of other moves. */
    Exchange<C> withoutUnchanged(Formulation<C> formulation) {
        var before = new ArrayList<C>();
        var after = new ArrayList<>(replacements);
        for (C cluster : replaced) {
            if (!after.removeIf(replacement -> formulation.isUnchanged(cluster, replacement))) {
                before.add(cluster);
            }
        }
        return new Exchange<>(before, after, change);
    }
}
