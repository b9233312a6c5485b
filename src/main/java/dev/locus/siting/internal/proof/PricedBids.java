package dev.locus.siting.internal.proof;

/**
 * Bids, and what the optimiser expects of them.
 *
 * @param price in the smoothed problem, and with the opening costs taken off
 * @param sharpPrice the same without smoothing
 * @param estimate the bound to expect if no place outside the pool gains more; 0 before the first round
 * @param opened how many free centres the relaxed problem opens
 */
@SuppressWarnings("ArrayRecordComponent")
record PricedBids(double[] bids, double price, double sharpPrice, double estimate, double opened) {}
