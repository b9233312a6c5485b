package dev.locus.search.internal.loop;

import java.util.List;

/** A scratch copy of a few neighbouring clusters, in which a move is tried. One thread owns it and reuses it. */
public interface Region<C extends Cluster> {
    /** The most clusters that a move puts into one region, opening ones included. */
    int MAX_CLUSTERS = 2 * MoveShape.MAX_REGION + 3 * MoveShape.MAX_SWAP;

    /** Sets up the move that opens centres at some rows and closes some clusters. */
    void load(List<C> kept, List<Integer> openedRows, List<C> closed);

    /** Assigns every point and places every centre anew. Returns how many changes that made. */
    int coarseStep();

    /** A costlier step that finds what {@link #coarseStep} cannot, after at least one of those. */
    int fineStep();

    /** About the most that fine steps gain over coarse ones. */
    double fineGain();

    /** By how much the clusters' cost has risen since {@link #load}. */
    double costChange();

    /** By how many the centres have grown since {@link #load}. */
    int countChange();

    /** The clusters as they now stand, with their costs computed afresh. */
    List<C> clusters();

    /** All the {@link WorkUnits} that this region has spent. */
    long work();
}
