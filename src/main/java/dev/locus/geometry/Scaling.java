package dev.locus.geometry;

/** What is done to the columns before distances are measured. */
public enum Scaling {
    NONE,
    /** Each column gets a weighted mean of 0 and a weighted standard deviation of 1. */
    STANDARDIZE
}
