package dev.locus.datasets;

/** A column of the file that is not part of the points, and why. */
public record IgnoredColumn(String name, String reason) {}
