package dev.locus.geometry;

/** How the distance between two rows is measured. */
public enum Geometry {
    /** The straight line between the rows. */
    EUCLIDEAN,
    /** The chord between the rows' directions on the unit sphere: its square is twice the cosine distance. */
    COSINE,
    /** The chord through the Earth in kilometres, between rows of latitude and longitude in degrees. */
    GEOGRAPHIC
}
