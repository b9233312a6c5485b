package dev.locus.search.internal.loop;

/**
 * How long and how boldly one swap search runs.
 *
 * @param budget in {@link WorkUnits}
 * @param heat the first threshold for taking a worse solution, as a share of the mean cluster's service cost
 * @param swapSize the most centres that one move closes, and the most that it opens
 */
public record Schedule(long budget, double heat, int swapSize) {}
