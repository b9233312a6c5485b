package dev.locus.solver;

/**
 * Each row's nearest centre.
 *
 * @param distances not squared, and in the units of the model's space
 */
@SuppressWarnings("ArrayRecordComponent")
public record Assignment(int[] labels, double[] distances) {}
