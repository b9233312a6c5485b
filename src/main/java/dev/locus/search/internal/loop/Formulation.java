package dev.locus.search.internal.loop;

import dev.locus.geometry.Points;
import java.util.List;
import java.util.SplittableRandom;

/**
 * What a problem supplies to the swap search. The cost of a row, the place of a centre and the assignment are all behind
 * it, mostly in its {@link Region}s, so that no hot loop asks which problem it serves. Thread-safe.
 */
public interface Formulation<C extends Cluster> {
    /** What {@link #drawMember} returns when no member is worth a centre. */
    int NO_ROW = -1;

    /** The points that clusters' members are numbers of. */
    Points points();

    Pricing pricing();

    /** The {@link WorkUnits} of an ordinary move among so many centres. */
    long moveWork(int centers);

    /** An estimate of what it costs to close a cluster and leave its members to a neighbour. */
    double removalCost(C cluster, C neighbour, double squaredDistance);

    /** A member on which a new centre might open, drawn by what it costs where it is. */
    int drawMember(C cluster, SplittableRandom random);

    /**
     * A centre joins a region only if its squared distance from the move is at most this many times that from its own
     * nearest neighbour. Infinite where regions keep their precision at any distance.
     */
    double resolution();

    /** The share of moves that open and close nothing, and only solve a region again. 0 where that cannot gain. */
    default double resolveShare() {
        return 0;
    }

    /** Whether a move has left a cluster as it was, but for rounding. False is always safe. */
    default boolean isUnchanged(C before, C after) {
        return false;
    }

    /** A workspace for each of the disjoint groups into which a round has carved a solution. */
    List<Workspace<C>> workspaces(List<List<C>> groups);
}
