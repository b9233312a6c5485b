package dev.locus.datasets;

/** What a double quote means in a text table. */
public enum Quote {
    /** It may enclose a field, as in RFC 4180. */
    DOUBLE,
    /** It is a character like any other. */
    NONE
}
