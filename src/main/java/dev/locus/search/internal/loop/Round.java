package dev.locus.search.internal.loop;

import dev.locus.search.Watch;

/**
 * What all the walks of one round share.
 *
 * @param inLanes whether the moves of several walks in one group will be merged
 * @param meanCost the mean service cost of a cluster, in the whole solution
 * @param threshold a move is taken if it raises the cost by less than this
 */
record Round<C extends Cluster>(
        Formulation<C> formulation, MoveShape shape, boolean inLanes, double meanCost, double threshold, Watch watch) {}
