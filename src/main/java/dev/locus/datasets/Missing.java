package dev.locus.datasets;

/** What becomes of a row that lacks a value in a column that is read. */
public enum Missing {
    /** The row is left out, and labelled -1. */
    DROP,
    /** The column's mean stands in. */
    MEAN,
    /** The file is refused. */
    ERROR
}
