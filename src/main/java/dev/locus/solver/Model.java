package dev.locus.solver;

import dev.locus.geometry.Points;
import dev.locus.geometry.Space;

/**
 * All that is needed to label rows.
 *
 * @param centers in the input's units, fixed ones first
 */
public record Model(Points centers, Space space) {}
