package dev.locus.geometry;

/**
 * The map from a user's rows to the Euclidean space in which they are clustered: each column is shifted and divided,
 * then the geometry applies.
 *
 * @param offsets what is subtracted from each column; empty without scaling
 * @param divisors what each column is then divided by; empty without scaling
 */
@SuppressWarnings("ArrayRecordComponent")
public record Space(Geometry geometry, double[] offsets, double[] divisors) {}
