package dev.locus.bound;

/**
 * The best solution so far. It guides a prover, and no bound rests on it.
 *
 * @param labels each row's cluster, counting those of the fixed centres first
 * @param cost with the cost of opening its centres
 */
@SuppressWarnings("ArrayRecordComponent")
public record Incumbent(int[] labels, int clusters, double cost) {}
