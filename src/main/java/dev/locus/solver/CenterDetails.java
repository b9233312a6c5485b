package dev.locus.solver;

import org.jspecify.annotations.Nullable;

/**
 * What a planner asks of each centre. Distances are not squared, and on the globe they are great-circle kilometres.
 *
 * @param sites each centre's number among the candidates, or else among the rows, and -1 for a fixed centre; null where
 *     centres may stand anywhere
 * @param meanDistances weighted; 0 for a centre whose rows have no weight
 * @param maxDistances over all of a centre's rows, those of weight 0 included
 */
@SuppressWarnings("ArrayRecordComponent")
public record CenterDetails(int @Nullable [] sites, double[] loads, double[] meanDistances, double[] maxDistances) {}
