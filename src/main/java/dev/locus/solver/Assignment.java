package dev.locus.solver;

/**
 * Each row's centre: the nearest, unless limits on the loads send it to another.
 *
 * @param distances not squared, and in the units of the model's space
 */
@SuppressWarnings("ArrayRecordComponent")
public record Assignment(int[] labels, double[] distances) {}
